import { Command, Option } from 'commander';
import { loadPipeline } from '../models/load-pipeline.ts';
import { readModel, SHIPPED_MODELS } from '../models/model-files.ts';
import type { Pipeline } from '../pipeline/pipeline.ts';
import { dataOption, runScript } from './arguments.ts';
import { Corpus } from './corpus.ts';
import { evaluateDetection } from './detect/evaluate.ts';
import type { Figure } from './figures.ts';
import { evaluateKeywords } from './match/evaluate.ts';
import { evaluateMorphology } from './morphology/evaluate.ts';
import { pronunciationAblations } from './phonetics/ablations.ts';
import { evaluatePhonetics } from './phonetics/evaluate.ts';
import { transliterationAblations } from './transliterate/ablations.ts';
import { evaluateTransliteration } from './transliterate/evaluate.ts';

interface Group {
  measure(dev: Corpus, pipeline: Pipeline): Iterable<Figure>;
  /** Figures that need a simpler model to be trained first. */
  ablate?(train: Corpus, dev: Corpus, pipeline: Pipeline, modelFolder: string): Iterable<Figure>;
}

interface Options {
  data: string;
  only?: string[];
  models: string;
  ablate?: string;
}

const GROUPS: Record<string, Group> = {
  translit: {
    measure: evaluateTransliteration,
    ablate: (train, dev, pipeline, folder) =>
      transliterationAblations(train, dev, pipeline, readModel('transliterate', folder)),
  },
  detect: { measure: evaluateDetection },
  morph: { measure: evaluateMorphology },
  keywords: { measure: evaluateKeywords },
  g2p: { measure: evaluatePhonetics, ablate: pronunciationAblations },
};

function print(figures: Iterable<Figure> = []): void {
  for (const { name, value } of figures) console.log(`${name.padEnd(52)}${value.toFixed(1).padStart(6)}`);
}

await runScript(
  new Command('npm run eval --')
    .description('Prints accuracy figures, in percent.')
    .addOption(dataOption('labelled data that training never saw'))
    .addOption(new Option('--only <groups...>', 'print these figures alone').choices(Object.keys(GROUPS)))
    .option('--models <folder>', 'the models to measure', SHIPPED_MODELS)
    .option('--ablate <folder>', 'also train simpler models on these corpora, to show what each part adds')
    .action(({ data, only = Object.keys(GROUPS), models, ablate }: Options) => {
      const pipeline = loadPipeline(models);
      const dev = new Corpus(data);
      for (const name of only) {
        print(GROUPS[name].measure(dev, pipeline));
        if (ablate) print(GROUPS[name].ablate?.(new Corpus(ablate), dev, pipeline, models));
      }
    }),
);
