import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gunzipSync, gzipSync } from 'node:zlib';
import { decodeModel, encodeModel } from '../pipeline/model-format.ts';
import { UserError } from '../user-error.ts';

export const SHIPPED_MODELS: string = fileURLToPath(new URL('../../models', import.meta.url));

export class ModelError extends UserError {
  override name = 'ModelError';
}

export function readModel<Model>(name: string, folder: string = SHIPPED_MODELS): Model {
  const path = join(folder, `${name}.model`);
  try {
    return decodeModel<Model>(gunzipSync(readFileSync(path)));
  } catch (cause) {
    const why = cause instanceof Error ? cause.message : String(cause);
    throw new ModelError(`Cannot load the model ${path} (${why}); reinstall Rasid to restore it.`, { cause });
  }
}

/** Returns the file's size in bytes. A process that is loading models never sees half a file. */
export function writeModel(name: string, model: object, folder: string = SHIPPED_MODELS): number {
  const path = join(folder, `${name}.model`);
  const bytes = gzipSync(encodeModel(model), { level: 9 });
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${path}.partial`, bytes);
  renameSync(`${path}.partial`, path);
  return bytes.length;
}
