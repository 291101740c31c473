import { type Command, Option } from 'commander';
import { PHONETIZE_METHODS, type PhonetizeMethod } from '../../pipeline/phonetics/types.ts';
import { type TextOptions, textCommand } from '../text/options.ts';

export function registerPhonetize(program: Command): void {
  textCommand(program, 'phonetize', 'give the IPA, SAMPA and likely Arabizi spellings of Arabic script')
    .addOption(
      new Option('--method <method>', 'the learned converter or the rules').choices(PHONETIZE_METHODS).default('crf'),
    )
    .action(async (file: string | undefined, options: TextOptions & { method: PhonetizeMethod }) => {
      const { runPhonetize } = await import('../text/run.ts');
      await runPhonetize(file, options);
    });
}
