import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LATIN_SYMBOLS, readLaughter, shapeLatin } from '../../../src/pipeline/transliterate/latin-word.ts';

describe('shapeLatin', () => {
  it.each([
    ['7maaaar', '7mar', 'a stretched vowel'],
    ['kalbbbb', 'kalbb', 'a stretched consonant'],
    ['mokhkhi', 'mokhi', 'a doubled digraph'],
    ['KAAALB', 'kalb', 'shouting'],
    ['SA7BI', 'sa7bi', 'shouted emphatics'],
    ['maTar', 'maTar', 'an emphatic'],
    ['Kalb', 'kalb', 'a sentence capital'],
    ['3’ali', "3'ali", 'a curly apostrophe'],
    ['klèm', 'klém', 'an accented e'],
    ['ça7bï', 'sa7bi', 'other accents'],
    ['sh0kran', 'shokran', 'a zero for o'],
  ])('%s -> %s (%s)', (word, shaped) => {
    expect(shapeLatin(word)).toBe(shaped);
  });

  it('leaves only symbols that the transducer reads, never three alike in a row', () => {
    const anyText = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: fc.constantFrom(..."aAéhHT3'$0_") }));
    fc.assert(
      fc.property(anyText, (text) => {
        const shaped = shapeLatin(text);
        expect([...shaped].filter((symbol) => !LATIN_SYMBOLS.includes(symbol))).toEqual([]);
        expect(shaped).not.toMatch(/(.)\1\1/);
      }),
      { seed: 1 },
    );
  });
});

describe('readLaughter', () => {
  it.each(['hhh', 'HHHHHHH', 'hahaha', 'ahahah', 'hehehe', 'h'.repeat(300)])('reads %s', (word) => {
    expect(readLaughter(word)).toBe('هههه');
  });

  it.each(['ha', 'hia', 'hah', 'khkam', 'houhou'])('leaves %s to the transducer', (word) => {
    expect(readLaughter(word)).toBeUndefined();
  });
});
