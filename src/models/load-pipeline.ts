import { Pipeline } from '../pipeline/pipeline.ts';
import { readModel } from './model-files.ts';

/** Loads the shipped models, or those in `folder`. It takes a moment, so make one pipeline and keep it. */
export function loadPipeline(folder?: string): Pipeline {
  return new Pipeline({
    detect: readModel('detect', folder),
    transliterate: readModel('transliterate', folder),
    morphology: readModel('morphology', folder),
    phonetics: readModel('phonetics', folder),
  });
}
