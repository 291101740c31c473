import { Command, Option } from 'commander';
import { readModel, SHIPPED_MODELS, writeModel } from '../models/model-files.ts';
import { Analyser } from '../pipeline/morphology/analyser.ts';
import { Phonetizer } from '../pipeline/phonetics/phonetizer.ts';
import type { Models } from '../pipeline/pipeline.ts';
import { dataOption, runScript } from './arguments.ts';
import { Corpus } from './corpus.ts';
import { trainDetector } from './detect/train.ts';
import { trainAnalyser } from './morphology/train.ts';
import { trainPhonetizer } from './phonetics/train.ts';
import { trainTransliterator } from './transliterate/train.ts';

type Stage = keyof Models;

/** In order: later stages read the models of earlier ones back from `folder`. */
const TRAINERS: Record<Stage, (corpus: Corpus, folder: string) => object> = {
  phonetics: trainPhonetizer,
  morphology: trainAnalyser,
  detect: (corpus, folder) => trainDetector(corpus, new Phonetizer(readModel('phonetics', folder))),
  transliterate: (corpus, folder) =>
    trainTransliterator(
      corpus,
      new Phonetizer(readModel('phonetics', folder)),
      new Analyser(readModel('morphology', folder)),
    ),
};
const STAGES = Object.keys(TRAINERS) as Stage[];

await runScript(
  new Command('npm run train --')
    .description('Trains the models. The same data gives the same bytes.')
    .addOption(dataOption('training corpora'))
    .addOption(new Option('--only <stages...>', 'train these models alone').choices(STAGES))
    .option('--models <folder>', 'where to write the models', SHIPPED_MODELS)
    .action(({ data, only = STAGES, models }: { data: string; only?: Stage[]; models: string }) => {
      for (const stage of STAGES.filter((name) => only.includes(name))) {
        const started = performance.now();
        const bytes = writeModel(stage, TRAINERS[stage](new Corpus(data), models), models);
        const seconds = (performance.now() - started) / 1000;
        console.log(`${stage}: ${Math.round(bytes / 1024)} KB in ${Math.round(seconds)} s`);
      }
    }),
);
