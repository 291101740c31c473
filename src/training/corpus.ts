import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../user-error.ts';

export class CorpusError extends UserError {
  override name = 'CorpusError';
}

export type Row<Column extends string> = Record<Column, string>;

export const TOKEN_COLUMNS = ['text', 'lang', 'arabic', 'segments', 'pos', 'lemma'] as const;
export type LabelledToken = Row<(typeof TOKEN_COLUMNS)[number]>;

/** A folder of UTF-8 TSV files, each with a header and no quoting. */
export class Corpus {
  readonly #folder: string;

  constructor(folder: string) {
    this.#folder = folder;
  }

  /** The file's rows, grouped as blank lines divide them. */
  blocks<Column extends string>(name: string, columns: readonly Column[]): Row<Column>[][] {
    const path = join(this.#folder, `${name}.tsv`);
    if (!existsSync(path)) throw new CorpusError(`${path} is missing; pass the folder that holds it with --data.`);
    const [header, ...lines] = readFileSync(path, 'utf8')
      .replace(/^\ufeff/, '')
      .split(/\r?\n/);
    const positions = columns.map((column) => {
      const position = header.split('\t').indexOf(column);
      if (position < 0) throw new CorpusError(`${path} has no "${column}" column; save it as UTF-8 TSV with a header.`);
      return position;
    });
    const blocks: Row<Column>[][] = [[]];
    for (const line of lines) {
      if (line === '') {
        blocks.push([]);
        continue;
      }
      const cells = line.split('\t');
      const row = {} as Row<Column>;
      for (const [index, column] of columns.entries()) row[column] = cells[positions[index]] ?? '';
      blocks[blocks.length - 1].push(row);
    }
    return blocks.filter((block) => block.length > 0);
  }

  rows<Column extends string>(name: string, columns: readonly Column[]): Row<Column>[] {
    return this.blocks(name, columns).flat();
  }

  /** The messages of `tokens.<variety>`, each a list of labelled tokens. */
  messages(variety: string): LabelledToken[][] {
    return this.blocks(`tokens.${variety}`, TOKEN_COLUMNS);
  }

  counts(variety: string): Map<string, number> {
    return new Map(this.rows(`counts.${variety}`, ['word', 'count']).map(({ word, count }) => [word, Number(count)]));
  }
}
