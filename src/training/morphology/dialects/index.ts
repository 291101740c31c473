import type { Dialect } from '../../../pipeline/dialect.ts';
import { ALGERIAN } from './dz.ts';
import { EGYPTIAN } from './eg.ts';
import { GULF } from './gulf.ts';
import { LEVANTINE } from './lev.ts';
import { MOROCCAN } from './ma.ts';
import { MSA } from './msa.ts';
import type { DialectTable } from './table.ts';
import { TUNISIAN } from './tn.ts';

export const DIALECT_TABLES: Record<Dialect, DialectTable> = {
  tn: TUNISIAN,
  dz: ALGERIAN,
  ma: MOROCCAN,
  eg: EGYPTIAN,
  lev: LEVANTINE,
  gulf: GULF,
  msa: MSA,
};
