import { type Dialect, isMaghrebi } from '../dialect.ts';
import { isSunLetter } from './letters.ts';
import type { WordClass } from './lexicon.ts';
import { fromIpa, isSilent, type Segment } from './segment.ts';

interface Clitic {
  written: string;
  ipa: string;
}

export interface Split {
  prefix: Clitic;
  stem: string;
  suffix: Clitic;
}

const NONE: Clitic = { written: '', ipa: '' };

function clitics(table: string): Clitic[] {
  return table.split(/\s+/).map((entry) => {
    const [written, ipa] = entry.split(':');
    return { written, ipa };
  });
}

function inventory(and: string, prefixes: string, suffixes: string): { prefixes: Clitic[]; suffixes: Clitic[] } {
  const single = [NONE, ...clitics(prefixes)];
  const afterAnd = single.map(({ written, ipa }) => ({
    written: `و${written}`,
    ipa: and + ipa.replace(/^[aei]/, and === 'w' ? '$&' : ''),
  }));
  return { prefixes: [...single, ...afterAnd], suffixes: [NONE, ...clitics(suffixes)] };
}

// Model-written. A suffix's short first vowel is dropped after a vowel.
const EASTERN_SUFFIXES = `ي:i ى:i ني:ni ك:ak كي:ki ها:ha نا:na هم:hum كم:kum كو:ku وا:u ت:t تي:ti تو:tu توا:tu ات:aːt ين:iːn ة:a ية:ijja
  يه:ijja لي:li لك:lak له:lo لو:lo لها:laha لنا:lna لهم:lhum لكم:lkum وه:uːh وها:uːha وني:uːni وك:uːk وهم:uːhum ولي:uːli ته:to تها:tha
  تك:tak تني:tni تلك:tillak تلي:tli اتي:aːti اتك:aːtak اتها:aːtha اتهم:aːthum اتنا:aːtna`;
const MAGHREBI = inventory(
  'w',
  'ال:el بال:bel فال:fel لل:lel عال:ʕal هال:hal ب:b ل:l ف:f ما:ma كا:ka ك:ka غا:ɣa',
  `ي:i ني:ni ك:ek ه:u و:u وا:u ها:ha نا:na هم:hom كم:kom ت:t تي:ti تو:tu ات:aːt ين:iːn ة:a ش:eʃ وش:uːʃ تش:teʃ لي:li لك:lek لو:lu
  لها:lha لنا:lna لهم:lhom وه:uːh وها:uːha`,
);

const CLITICS: Record<Dialect, { prefixes: Clitic[]; suffixes: Clitic[] }> = {
  msa: inventory(
    'wa',
    'ال:al بال:bil فال:fal كال:kal لل:lil ب:bi ل:li ف:fa ك:ka س:sa',
    'ي:iː ني:niː ك:uka ه:uhu ها:uhaː نا:naː هم:uhum كم:ukum هما:uhumaː وا:uː ون:uːn ين:iːn ات:aːt ة:a ت:tu تم:tum ا:an',
  ),
  lev: inventory(
    'w',
    'ال:il بال:bil فال:fil لل:lal عال:ʕal هال:hal بهال:bhal ب:b ل:la ع:ʕa ف:fa ح:ħa ما:ma يا:ja عم:ʕam',
    `${EASTERN_SUFFIXES} ه:o و:o هن:hin كن:kon ش:iʃ`,
  ),
  eg: inventory(
    'we',
    'ال:il بال:bil فال:fil لل:lil عال:ʕal ب:bi ل:li ف:fa ه:ha ح:ħa ما:ma يا:ja',
    `${EASTERN_SUFFIXES} ه:o و:u ش:iʃ وش:uːʃ تش:tiʃ هاش:haːʃ ناش:naːʃ كش:akʃ`,
  ),
  gulf: inventory(
    'w',
    'ال:al بال:bil فال:fil لل:lil عال:ʕal هال:hal ب:b ل:li ف:fa ما:ma يا:ja',
    `${EASTERN_SUFFIXES.replace('ك:ak', 'ك:ik')} ه:ah و:u ون:uːn ج:idʒ`,
  ),
  tn: MAGHREBI,
  dz: MAGHREBI,
  ma: MAGHREBI,
};

export function endsInArticle({ written }: Clitic): boolean {
  return written.endsWith('ال') || written.endsWith('لل');
}

/** Whether the clitics belong on a noun or on a verb. */
export function suggestedClass({ prefix, stem, suffix }: Split, dialect: Dialect): WordClass {
  if (endsInArticle(prefix) || /^(?:ات|ة|ي[ةه])/.test(suffix.written)) return 'noun';
  const particle = prefix.written.replace(/^و/, '');
  if (/^(?:[سحهم]|كا|غا|عم)$/.test(particle) || /^(?:ني|ت|ل|و[^ن])|ش$/.test(suffix.written)) return 'verb';
  if (particle === 'ك' && isMaghrebi(dialect)) return 'verb';
  if (particle === 'ب' && dialect !== 'msa' && !isMaghrebi(dialect) && 'يتن'.includes(stem[0])) return 'verb';
  return /^(?:[بلعك]|يا)$/.test(particle) && stem[0] !== 'ي' ? 'noun' : 'unknown';
}

/** Every way to take clitics off a word, the word whole first and then the longest stems. */
export function splitClitics(word: string, dialect: Dialect): Split[] {
  const { prefixes, suffixes } = CLITICS[dialect];
  const endings = suffixes.filter(({ written }) => word.endsWith(written));
  const beginnings = prefixes.filter(({ written }) => word.startsWith(written));
  // Negation wraps the verb: م only counts as a prefix where ش closes it.
  if (dialect !== 'msa' && /^م.+ش$/.test(word)) beginnings.push({ written: 'م', ipa: 'ma' });
  const splits = beginnings.flatMap((prefix) =>
    endings
      .filter(({ written }) => !endsInArticle(prefix) || /^(?:|ات|ين|ون|ة|ي[ةه]?)$/.test(written))
      .map((suffix) => ({
        prefix,
        stem: word.slice(prefix.written.length, word.length - suffix.written.length),
        suffix,
      })),
  );
  return splits.filter(({ stem }) => stem.length > 1 || stem === word).sort((a, b) => b.stem.length - a.stem.length);
}

/** Joins the stem's sounds, which it changes, to those of its clitics. */
export function attachClitics({ prefix, suffix }: Split, stem: Segment[], dialect: Dialect): Segment[] {
  const before = fromIpa(prefix.ipa, dialect);
  const after = fromIpa(suffix.ipa, dialect);
  if (before.length > 0) joinPrefix(before, stem, endsInArticle(prefix), dialect);
  if (after.length > 0) joinSuffix(stem, after, suffix, dialect);
  return [...before, ...stem, ...after];
}

function joinPrefix(prefix: Segment[], stem: Segment[], isArticle: boolean, dialect: Dialect): void {
  const last = prefix[prefix.length - 1];
  if (isArticle && (isSunLetter(stem[0].letter) || (stem[0].letter === 'ج' && isMaghrebi(dialect)))) {
    last.consonant = '';
    stem[0].doubled = true;
    return;
  }
  if (stem[0].letter === 'ا' && stem[1]?.vowel === '') {
    stem[0].consonant = '';
    if (last.vowel) stem[0].vowel = '';
    return;
  }
  // The i of a verb's person drops out of an open syllable: bi + tiquːl is bitquːl.
  const isOpenPerson = 'يتن'.includes(stem[0].letter) && stem[0].vowel === 'i' && !stem[1]?.doubled;
  if (dialect !== 'msa' && !isArticle && isOpenPerson && (stem[1]?.vowel || stem[2]?.consonant === ''))
    stem[0].vowel = '';
  if (!last.vowel && !isArticle && !stem[0].vowel && stem[1]?.consonant) {
    // Three consonants cannot start a word: b + tħibb is bitħibb, and b + jħibb is biħibb.
    if (stem[0].letter === 'ي') Object.assign(stem[0], { consonant: '', vowel: 'i' });
    else last.vowel = isMaghrebi(dialect) ? 'e' : 'i';
  }
}

function joinSuffix(stem: Segment[], suffix: Segment[], { written }: Clitic, dialect: Dialect): void {
  const last = stem.findLast((segment) => !isSilent(segment)) ?? stem[0];
  const [first] = suffix;
  if (written === 'ة') first.letter = 'ة';
  const isVerbEnding = dialect === 'msa' && last.consonant && last.vowel.length === 1;
  if (isVerbEnding && !/^(?:[كه]|ني)/.test(written)) last.vowel = '';
  // After a long or doubled stem ت is "she": sˤaːr + t is sˤaːrit.
  const isHeavy = last.doubled || stem.at(-2)?.vowel.endsWith('ː');
  if (written === 'ت' && !last.vowel && (isHeavy || dialect === 'msa')) {
    last.vowel = dialect === 'lev' || dialect === 'eg' || isMaghrebi(dialect) ? 'e' : 'a';
    first.vowel = '';
  } else if (last.vowel && written[0] === 'و' && !isMaghrebi(dialect) && dialect !== 'msa') {
    // The plural's u takes the place of a verb's last vowel, where the Maghreb adds a w.
    last.vowel = '';
  } else if (last.vowel) {
    if (!last.consonant && last.vowel.length === 1 && !last.coda) last.vowel += 'ː';
    if (first.consonant) return;
    if (written === 'ه' && dialect !== 'msa') Object.assign(first, { letter: 'ه', consonant: 'h', vowel: '' });
    else if (/^[كهشج]/.test(written)) first.vowel = '';
    else if (written[0] === 'ي')
      Object.assign(first, { letter: 'ي', consonant: 'j', vowel: written === 'ي' ? 'a' : first.vowel });
    else if (written[0] === 'و') Object.assign(first, { letter: 'و', consonant: 'w', vowel: '' });
  } else if (!first.consonant && dialect !== 'msa' && stem.length > 2) {
    // A short vowel drops out of an open syllable: saːħib + ak is saːħbak. Only the Maghreb drops an a.
    const [third, second] = stem.slice(-3);
    const drops = isMaghrebi(dialect) ? /^[aeiou]$/ : /^[ieu]$/;
    const leavesCluster = !third.vowel || second.doubled;
    const canDrop = !leavesCluster || (dialect !== 'eg' && stem.length > 3);
    if (canDrop && second.consonant && drops.test(second.vowel)) second.vowel = '';
  }
}
