import type { Dialect } from '../../pipeline/dialect.ts';
import { canRead, LABELS, toSegment } from '../../pipeline/phonetics/segment.ts';

const VOWEL = /^[aeiou]/;
const MAY_BE_SILENT = 'الةهىيء';
const SKIP_COST = 1;
/** Past this the transcription is of another word, or has a slip in it. */
const WORST_COST = 0.95;

/** An affricate, and a sound with its length or emphasis, is one phoneme. */
export function phonemes(ipa: string): string[] {
  return ipa.replace(/ |\u0361/g, '').match(/dʒ|.[ˤː]*/g) ?? [];
}

function substitutionCost(read: string, heard: string): number {
  if (read === heard) return 0;
  if (VOWEL.test(read) !== VOWEL.test(heard)) return Number.POSITIVE_INFINITY;
  if (read[0] === heard[0]) return 0.05;
  return VOWEL.test(read) ? 0.5 : 0.3;
}

const readingsOfLetter = new Map<string, { label: string; sounds: string[]; cost: number }[]>();

function readings(letter: string, dialect: Dialect): { label: string; sounds: string[]; cost: number }[] {
  const known = readingsOfLetter.get(letter + dialect);
  if (known) return known;
  const all = LABELS.filter((label) => canRead(letter, label)).map((label) => {
    const { consonant, doubled, vowel, coda } = toSegment(letter, label, dialect);
    const sounds = [consonant, doubled ? consonant : '', vowel, coda].filter(Boolean);
    // In a final وا it is the alef that is silent.
    const silence = letter === 'و' ? 0.3 : MAY_BE_SILENT.includes(letter) ? 0.2 : SKIP_COST;
    return { label, sounds, cost: label === '' ? silence : label === 'Caː' && letter !== 'آ' ? 0.1 : 0 };
  });
  readingsOfLetter.set(letter + dialect, all);
  return all;
}

function isRootLam(word: string, index: number): boolean {
  return word[index] === 'ل' && !'ال'.includes(word[index - 1]);
}

/** Gives each letter the label that brings the word closest to its phonemes, or nothing if they do not fit. */
export function alignLabels(word: string, heard: readonly string[], dialect: Dialect): string[] | undefined {
  const width = heard.length + 1;
  const costs = new Float32Array((word.length + 1) * width).fill(WORST_COST);
  const steps: { label: string; from: number }[] = [];
  costs[0] = 0;
  for (let index = 0; index < word.length; index++) {
    for (let start = 0; start < width; start++) {
      const from = index * width + start;
      if (costs[from] >= WORST_COST - 0.01) continue;
      for (const { label, sounds, cost } of readings(word[index], dialect)) {
        if (start + sounds.length >= width) continue;
        let total = costs[from] + cost + (label === '' && isRootLam(word, index) ? SKIP_COST : 0);
        for (let offset = 0; offset < sounds.length; offset++)
          total += substitutionCost(sounds[offset], heard[start + offset]);
        const to = from + width + sounds.length;
        if (total >= costs[to] - 0.01) continue;
        costs[to] = total;
        steps[to] = { label, from };
      }
    }
  }
  const labels: string[] = [];
  for (let at = costs.length - 1; steps[at]; at = steps[at].from) labels.unshift(steps[at].label);
  return labels.length === word.length ? labels : undefined;
}
