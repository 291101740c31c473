import { costOf, type Pattern, type RootRows, STEM_CATEGORIES, TAGS } from '../../pipeline/morphology/model.ts';
import { fillTemplate } from '../../pipeline/morphology/patterns.ts';
import { packWords } from '../../pipeline/morphology/word-list.ts';
import { foldArabic } from '../../pipeline/text/fold-arabic.ts';
import { DIALECT_TABLES } from './dialects/index.ts';
import { entriesOf } from './dialects/table.ts';
import { classOf, type Lexeme } from './lexicon.ts';
import { PLURAL_PATTERNS } from './noun-stems.ts';
import { classTemplate, patternName, rootTemplate } from './templates.ts';

const LEAST_ROOTS = 4;

/**
 * The patterns of the lexicon's stems, for each class of root. Since the stems include the dialects' forms, so do
 * the patterns. Each one's probability is that of a new word of its root's class having it.
 */
function buildPatterns(lexemes: readonly Lexeme[]): Pattern[] {
  const tallies = new Map<string, { pattern: Omit<Pattern, 'cost'>; roots: number; weight: number }>();
  const classSizes = new Map<string, number>();
  for (const { lemma, root, tag, stems } of lexemes) {
    const lemmaTemplate = root && classOf(tag) !== 'function' && classTemplate(lemma, root);
    if (!root || !lemmaTemplate) continue;
    const rootClass = rootTemplate(root);
    classSizes.set(rootClass, (classSizes.get(rootClass) ?? 0) + 1);
    for (const { letters, category, share, features } of stems) {
      const template = features ? undefined : classTemplate(letters, root);
      if (!template) continue;
      const stem = foldArabic(template);
      const key = `${stem} ${lemmaTemplate} ${rootClass} ${category}`;
      const tally = tallies.get(key) ?? {
        pattern: {
          stem,
          lemma: lemmaTemplate,
          root: rootClass,
          name: patternName(lemma, root) ?? '',
          category: STEM_CATEGORIES.indexOf(category),
          tag: TAGS.indexOf(category === 'gendered' ? 'ADJ' : tag === 'VERB' ? 'VERB' : 'NOUN'),
        },
        roots: 0,
        weight: 0,
      };
      tally.roots++;
      tally.weight += share;
      tallies.set(key, tally);
    }
  }
  return [...tallies.values()]
    .filter(({ pattern, roots, weight }) => roots >= LEAST_ROOTS && weight > 1 && showsItsRoot(pattern))
    .map(({ pattern, weight }) => ({ ...pattern, cost: costOf(weight / ((classSizes.get(pattern.root) ?? 0) + 20)) }));
}

/** Fewer than two strong letters fit too many words to say anything. */
function showsItsRoot({ stem }: Pick<Pattern, 'stem'>): boolean {
  return stem.replace(/\D/g, '').length >= 2;
}

/** A noun pattern that the lexicon's singulars do not show, for each class of root that fills it plainly. */
function nounPatterns(template: string, probability: number, isPlural = false): Pattern[] {
  const isFeminine = template.endsWith('ة');
  const category = STEM_CATEGORIES.indexOf(isFeminine ? 'feminine' : isPlural ? 'plural' : 'noun');
  return (template.includes('4') ? ['1234'] : ['123', '12و', '1و3', '1ي3', 'و23']).map((root) => ({
    stem: foldArabic(fillTemplate(isFeminine ? template.slice(0, -1) : template, root)),
    lemma: fillTemplate(template, root),
    root,
    name: fillTemplate(template, 'فعلل'),
    category,
    tag: TAGS.indexOf('NOUN'),
    cost: costOf(probability),
  }));
}

const DIALECT_PATTERN_PROBABILITY = 0.003;
const PLURAL_PATTERN_PROBABILITY = 0.01;

/** Every pattern: the lexicon's, the broken plurals', the dialect tables' and `induced`. */
export function allPatterns(lexemes: readonly Lexeme[], induced: readonly string[] = []): Pattern[] {
  const listed = Object.values(DIALECT_TABLES).flatMap(({ patterns }) => entriesOf(patterns));
  return [
    ...buildPatterns(lexemes),
    // The shorter ones are patterns of singulars too.
    ...PLURAL_PATTERNS.filter((template) => template.length > 4).flatMap((template) =>
      nounPatterns(template, PLURAL_PATTERN_PROBABILITY, true),
    ),
    ...[...new Set([...listed, ...induced])].flatMap((template) => nounPatterns(template, DIALECT_PATTERN_PROBABILITY)),
  ];
}

export function rootRows(weights: ReadonlyMap<string, number>): RootRows {
  let total = 0;
  for (const weight of weights.values()) total += weight;
  return {
    keys: packWords(weights.keys()),
    costs: Uint8Array.from(weights.values(), (weight) => costOf(weight / total)),
  };
}
