/** Arabic SAMPA as Harrat and Cherifi write it, then X-SAMPA for the sounds that it lacks. */
const SAMPA: Record<string, string> = {
  ʔ: '?',
  θ: 'T',
  ʒ: 'Z',
  ħ: 'x',
  x: 'X',
  ð: 'D',
  ʃ: 'S',
  ˤ: "'",
  ʕ: "?'",
  ɣ: 'G',
  ː: ':',
  ɡ: 'g',
  ə: '@',
  ɛ: 'E',
  ɔ: 'O',
  œ: '9',
  ŋ: 'N',
  ɴ: 'N\\',
  ɲ: 'J',
  ɱ: 'F',
  '\u0303': '~',
};

export function toSampa(ipa: string): string {
  return ipa.replace(/./g, (symbol) => SAMPA[symbol] ?? symbol);
}
