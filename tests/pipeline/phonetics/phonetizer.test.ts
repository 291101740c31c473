import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readModel } from '../../../src/models/model-files.ts';
import { DIALECT_CHOICES, DIALECTS } from '../../../src/pipeline/dialect.ts';
import { Phonetizer } from '../../../src/pipeline/phonetics/phonetizer.ts';
import { PHONETIZE_METHODS } from '../../../src/pipeline/phonetics/types.ts';

const phonetizer = new Phonetizer(readModel('phonetics'));
const ipaOf = (text, dialect?) => phonetizer.phonetize(text, { dialect }).ipa;

describe('pronunciation', () => {
  it('gives IPA, SAMPA and spellings', () => {
    expect(phonetizer.phonetize('كَلْب')).toEqual({
      text: 'كَلْب',
      ipa: 'kalb',
      sampa: 'kalb',
      spellings: expect.arrayContaining(['kalb', 'kelb', 'klb']),
    });
  });

  it.each([
    ['msa', 'يكتب', 'jaktub'],
    ['msa', 'والمدرسة', 'walmadrasa'],
    ['msa', 'الكتب', 'alkutub'],
    ['lev', 'بتحكي', 'btiħki'],
    ['lev', 'اختك', 'ʔuxtak'],
    ['lev', 'يكون', 'jikuːn'],
    ['eg', 'بيقول', 'bijʔuːl'],
    ['eg', 'جامد', 'ɡaːmid'],
    ['eg', 'غبي', 'ɣabi'],
    ['gulf', 'قلبي', 'ɡalbi'],
  ])('supplies the vowels of %s %s', (dialect, text, ipa) => {
    expect(ipaOf(text, dialect)).toBe(ipa);
  });

  it.each([
    ['مبرغط', 'lev', /^mbarɣ[ai]tˤ$/],
    ['استغلوجة', 'msa', /^ʔist[ai]ɣ.*uːdʒa$/],
  ])('reads %s, which no dictionary has, by its pattern', (text, dialect, ipa) => {
    expect(ipaOf(text, dialect)).toMatch(ipa);
  });

  it.each([
    ['درّس', 'darrasa'],
    ['شكراً', 'ʃukran'],
    ['حقاً', 'ħaqqan'],
    ['مدرسةٌ', 'madrasatun'],
    ['لكِ', 'laki'],
  ])('obeys the one mark on %s', (text, ipa) => {
    expect(ipaOf(text)).toBe(ipa);
  });

  it.each([
    ['a tatweel', 'كـــلب'],
    ['a stretched letter', 'كلبببب'],
    ['presentation forms', 'ﻛﻠﺐ'],
    ['a Persian keyboard', 'کلب'],
    ['a direction mark', 'كلب\u200f'],
  ])('sees through %s', (_kind, text) => {
    expect(ipaOf(text)).toBe('kalb');
  });

  it('keeps what is not Arabic script', () => {
    expect(ipaOf('lol كلب 42!')).toBe('lol kalb 42!');
    expect(phonetizer.phonetize('hello')).toEqual({ text: 'hello', ipa: 'hello', sampa: 'hello', spellings: [] });
    expect(phonetizer.phonetize('')).toEqual({ text: '', ipa: '', sampa: '', spellings: [] });
  });
});

describe('spellings', () => {
  it.each([
    ['tn', 'سرق', 'sra9'],
    ['tn', 'ما سرقوش', 'ma sra9ouch'],
    ['dz', 'بزاف', 'bezzaf'],
    ['ma', 'حمار', '7mar'],
    ['eg', 'حمار', '7omar'],
    ['eg', 'حاجة', '7aga'],
    ['lev', 'سرق', 'sara2'],
    ['lev', 'شو', 'sho'],
    ['gulf', 'قلبي', 'galbi'],
  ])('are those of %s for %s', (dialect, arabic, first) => {
    expect(phonetizer.spellings(arabic, dialect)[0]).toBe(first);
  });

  it('come from east and west when no dialect is named', () => {
    expect(phonetizer.spellings('سرق', 'auto')).toEqual(expect.arrayContaining(['sara2', 'sra9', 'sarag']));
  });

  it('keep one habit through a phrase', () => {
    const spellings = phonetizer.spellings('خبز وخيار', 'tn', 12);
    expect(spellings.some((spelling) => spelling.includes('5'))).toBe(true);
    expect(spellings.filter((spelling) => spelling.includes('5') && spelling.includes('kh'))).toEqual([]);
  });
});

describe('any text', () => {
  const letters = [...'ءآأؤإئابةتثجحخدذرزسشصضطظعغفقكلمنهوىيڨپ'];
  const marks = [...'\u064b\u064c\u064d\u064e\u064f\u0650\u0651\u0652\u0670\u0640'];
  const clitics = ['ال', 'و', 'ب', 'لل', 'ما', 'وا', 'ها', 'ش', 'ت', 'ه', 'ي', 'الله', 'هذا', ' '];
  const arabic = fc.string({ unit: fc.constantFrom(...letters, ...marks, ...clitics), maxLength: 8 });
  const options = fc.record({
    dialect: fc.constantFrom(...DIALECT_CHOICES),
    method: fc.constantFrom(...PHONETIZE_METHODS),
  });

  it('leaves no Arabic letter unread', () => {
    const property = fc.property(arabic, options, (text, chosen) => {
      const { ipa, sampa, spellings } = phonetizer.phonetize(text, chosen);
      expect([ipa, sampa, ...spellings].join()).not.toMatch(/[ء-غف-يڨپ]|undefined/);
      expect(new Set(spellings).size).toBe(spellings.length);
    });
    fc.assert(property, { seed: 4, numRuns: 1500 });
  });

  it('survives lone surrogates and control characters', () => {
    const noise = fc.string({ unit: fc.constantFrom('\0', '\ud800', '\u200d', '\n', 'ﷺ', '😀', 'ب', 'َ') });
    const property = fc.property(noise, options, (text, chosen) => phonetizer.phonetize(text, chosen).text === text);
    fc.assert(property, { seed: 4 });
  });

  it.each(DIALECTS)('reads a word of 4,000 letters in %s', (dialect) => {
    expect(ipaOf('كتب'.repeat(1333), dialect).match(/k+/g)).toHaveLength(1333);
  });
});
