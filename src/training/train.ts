import { Command, Option } from 'commander';
import { readModel, SHIPPED_MODELS, writeModel } from '../models/model-files.ts';
import type { Models } from '../pipeline/pipeline.ts';
import { dataOption, runScript } from './arguments.ts';
import { Corpus } from './corpus.ts';

type Stage = keyof Models;

/** In order: later stages read the models of earlier ones back from `folder`. */
const TRAINERS: Record<Stage, (corpus: Corpus, folder: string) => Promise<object>> = {
  phonetics: async (corpus) => (await import('./phonetics/train.ts')).trainPhonetizer(corpus),
  morphology: async (corpus) => (await import('./morphology/train.ts')).trainAnalyser(corpus),
  detect: async (corpus, folder) =>
    (await import('./detect/train.ts')).trainDetector(
      corpus,
      new (await import('../pipeline/phonetics/phonetizer.ts')).Phonetizer(readModel('phonetics', folder)),
    ),
  transliterate: async (corpus, folder) =>
    (await import('./transliterate/train.ts')).trainTransliterator(
      corpus,
      new (await import('../pipeline/phonetics/phonetizer.ts')).Phonetizer(readModel('phonetics', folder)),
      new (await import('../pipeline/morphology/analyser.ts')).Analyser(readModel('morphology', folder)),
    ),
};
const STAGES = Object.keys(TRAINERS) as Stage[];

await runScript(
  new Command('npm run train --')
    .description('Trains the models. The same data gives the same bytes.')
    .addOption(dataOption('training corpora'))
    .addOption(new Option('--only <stages...>', 'train these models alone').choices(STAGES))
    .option('--models <folder>', 'where to write the models', SHIPPED_MODELS)
    .action(async ({ data, only = STAGES, models }: { data: string; only?: Stage[]; models: string }) => {
      for (const stage of STAGES.filter((name) => only.includes(name))) {
        const started = performance.now();
        const bytes = writeModel(stage, await TRAINERS[stage](new Corpus(data), models), models);
        console.log(
          `${stage}: ${Math.round(bytes / 1024)} KB in ${Math.round((performance.now() - started) / 1000)} s`,
        );
      }
    }),
);
