import { Command, Option } from 'commander';
import { loadPipeline } from '../models/load-pipeline.ts';
import { SHIPPED_MODELS } from '../models/model-files.ts';
import type { Pipeline } from '../pipeline/pipeline.ts';
import { dataOption, runScript } from './arguments.ts';
import { Corpus } from './corpus.ts';
import type { Figure } from './figures.ts';

const EVALUATORS: Record<string, (corpus: Corpus, pipeline: Pipeline) => Promise<Iterable<Figure>>> = {
  translit: async (corpus, pipeline) =>
    (await import('./transliterate/evaluate.ts')).evaluateTransliteration(corpus, pipeline),
  detect: async (corpus, pipeline) => (await import('./detect/evaluate.ts')).evaluateDetection(corpus, pipeline),
  morph: async (corpus, pipeline) => (await import('./morphology/evaluate.ts')).evaluateMorphology(corpus, pipeline),
  keywords: async (corpus, pipeline) => (await import('./match/evaluate.ts')).evaluateKeywords(corpus, pipeline),
  g2p: async (corpus, pipeline) => (await import('./phonetics/evaluate.ts')).evaluatePhonetics(corpus, pipeline),
};
const GROUPS = Object.keys(EVALUATORS);

await runScript(
  new Command('npm run eval --')
    .description('Prints accuracy figures, in percent.')
    .addOption(dataOption('labelled data that training never saw'))
    .addOption(new Option('--only <groups...>', 'print these figures alone').choices(GROUPS))
    .option('--models <folder>', 'the models to measure', SHIPPED_MODELS)
    .action(async ({ data, only = GROUPS, models }: { data: string; only?: string[]; models: string }) => {
      const pipeline = loadPipeline(models);
      for (const group of only) {
        for (const { name, value } of await EVALUATORS[group](new Corpus(data), pipeline)) {
          console.log(`${name.padEnd(52)}${value.toFixed(1).padStart(6)}`);
        }
      }
    }),
);
