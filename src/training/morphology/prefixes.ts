import type { StemCategory } from '../../pipeline/morphology/model.ts';
import { Affix, IMPERFECTIVE_STEMS, NOUN_STEMS, PERFECTIVE_STEMS } from './affix.ts';
import { type Choices, type Morph, morph, morphsOf } from './morphs.ts';

const NONE = morph('');
/** Passives look like verbs of forms V and VII, which must keep their own lemmas. */
const MOST_PASSIVES = 0.004;

/** Every prefix of every dialect: conjunction, then negation or preposition, then tense and person or article. */
export function buildPrefixes(choices: Choices): Affix[] {
  const joined = (stems: readonly StemCategory[]): Affix[] =>
    [NONE, ...morphsOf('conjunctions', 0.08)].map((conjunction) =>
      new Affix(choices, stems).withClitic('conjunction', conjunction),
    );
  const negatable = (context: string, stems: readonly StemCategory[]): Affix[] =>
    joined(stems).flatMap((prefix) =>
      [NONE, ...morphsOf('negations', 0.04)].map((negation) =>
        prefix.withClitic(`negation of ${context}`, negation, { negated: negation !== NONE }),
      ),
    );
  return [
    ...negatable('perfective', PERFECTIVE_STEMS).flatMap(perfective),
    ...negatable('imperfective', IMPERFECTIVE_STEMS).flatMap(imperfective),
    ...joined(NOUN_STEMS).flatMap((prefix) => nominal('noun', prefix, 0.4)),
    ...joined(['name']).flatMap((prefix) => nominal('name', prefix, 0.02)),
    ...joined(['particle']).flatMap((prefix) => prepositions('particle', prefix, 0.01)),
    ...negatable('host', ['host', 'boundHost']),
  ];
}

function perfective(prefix: Affix): Affix[] {
  const passives = morphsOf('passives', MOST_PASSIVES).flatMap((passive) => [
    passive,
    { ...passive, written: `ا${passive.written}`, cited: `ا${passive.cited}` },
  ]);
  return [
    prefix.withInflection('perfective voice', morph('', 'P')),
    ...passives.map((passive) =>
      prefix.withInflection('perfective voice', { ...passive, features: 'P' }, {}, MOST_PASSIVES),
    ),
  ];
}

function imperfective(prefix: Affix): Affix[] {
  const prefixes: Affix[] = [];
  for (const marker of [NONE, ...morphsOf('tenseMarkers', 0.15)]) {
    const marked = prefix.withClitic('tense', marker);
    const context = marker === NONE ? 'person' : 'person after a marker';
    for (const person of morphsOf('personPrefixes', 1).filter((candidate) => mayFollow(marker, candidate))) {
      const conjugated = marked.withInflection(context, person, { agreement: agreementOf(person) });
      prefixes.push(conjugated.withInflection('imperfective voice', morph('', 'I')));
      if (person.written === '') continue;
      for (const passive of morphsOf('passives', MOST_PASSIVES)) {
        prefixes.push(
          conjugated.withInflection('imperfective voice', { ...passive, features: 'I' }, {}, MOST_PASSIVES),
        );
      }
    }
    if (marker !== NONE || prefix.category.negated) continue;
    for (const imperative of [morph('ا', '2msC', 0.2), morph('', '2msC', 0.2)]) {
      prefixes.push(marked.withInflection(context, imperative, { agreement: '2' }));
    }
  }
  return prefixes;
}

function mayFollow(marker: Morph, person: Morph): boolean {
  // بعرف has lost its أ to the marker; منعرف has م for ب, before ن alone.
  if (person.written === '') return /[بحه]ا?$/.test(marker.written);
  return marker.written !== 'م' || person.features === '1p';
}

function agreementOf({ written, features }: Morph): string {
  // The Maghreb's ن is singular until وا follows; the east's أ and ن take no ending.
  if (features.startsWith('1')) return written === 'ن' && features === '1s' ? '1' : '1p';
  return features === '3fs' ? '3f' : features[0];
}

function prepositions(context: string, prefix: Affix, weight: number): Affix[] {
  return [NONE, ...morphsOf('prepositions', weight)].map((preposition) =>
    prefix.withClitic(`preposition before ${context}`, preposition),
  );
}

function nominal(context: string, prefix: Affix, articleWeight: number): Affix[] {
  return prepositions(context, prefix, 0.06).flatMap((governed) => {
    const preposition = governed.written.slice(prefix.written.length);
    const articles = morphsOf('articles', articleWeight).flatMap((article) => {
      const { written, priors } = article;
      if (written === 'ل') return /[لا]$/.test(preposition) ? [] : [{ ...article, priors: priors.map((p) => p / 8) }];
      // After ل or an alef, the article's own alef is seldom written: للدار, يالكلب.
      if (written !== 'ال' || !/[لا]$/.test(preposition)) return [article];
      return [{ ...article, written: 'ل' }, morph('ال', '', 0.01)];
    });
    // These prepositions are one letter of a longer word, and seldom lean on a bare noun.
    const bare = morph('', '', /^(ع|م|ها)$/.test(preposition) ? 0.02 : 1);
    const articleContext = `article of ${context} after ${preposition}`;
    return [
      governed.withInflection(articleContext, bare, {}, bare.priors[0]),
      ...articles.map((article) => governed.withClitic(articleContext, article, { definite: true })),
    ];
  });
}
