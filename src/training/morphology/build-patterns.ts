import { costOf, type Pattern, type RootRows, STEM_CATEGORIES, TAGS } from '../../pipeline/morphology/model.ts';
import { foldArabic } from '../../pipeline/text/fold-arabic.ts';
import { classOf, type Lexeme } from './lexicon.ts';
import { classTemplate, patternName, rootTemplate } from './templates.ts';

const LEAST_ROOTS = 4;

/**
 * The patterns of the lexicon's stems, for each class of root. Since the stems include the dialects' forms, so do
 * the patterns. Each one's probability is that of a new word of its root's class having it.
 */
export function buildPatterns(lexemes: readonly Lexeme[]): Pattern[] {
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

/** Patterns for nouns of sound roots, masculine and feminine. */
export function nounPatterns(template: string, probability: number): Pattern[] {
  const isFeminine = template.endsWith('ة');
  const name = template.replace('1', 'ف').replace('2', 'ع').replace('3', 'ل');
  const category = STEM_CATEGORIES.indexOf(isFeminine ? 'feminine' : 'noun');
  const stem = foldArabic(isFeminine ? template.slice(0, -1) : template);
  return ['123', '12و', '1و3', '1ي3'].map((root) => ({
    stem: stem.replace(/\d/g, (digit) => root[Number(digit) - 1]),
    lemma: template.replace(/\d/g, (digit) => root[Number(digit) - 1]),
    root,
    name,
    category,
    tag: TAGS.indexOf('NOUN'),
    cost: costOf(probability),
  }));
}

export function rootRows(weights: ReadonlyMap<string, number>): RootRows {
  let total = 0;
  for (const weight of weights.values()) total += weight;
  return {
    keys: [...weights.keys()].map((root) => `${root} `).join(''),
    costs: Uint8Array.from(weights.values(), (weight) => costOf(weight / total)),
  };
}
