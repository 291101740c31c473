import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readModel } from '../../../src/models/model-files.ts';
import { Detector } from '../../../src/pipeline/detect/detector.ts';
import { DIALECTS, isMaghrebi } from '../../../src/pipeline/dialect.ts';
import { tokenize } from '../../../src/pipeline/text/tokenize.ts';

const detector = new Detector(readModel('detect'));
const detect = (text) => detector.detect(tokenize(text));

function wordsTagged(text, language) {
  const { languages } = detect(text);
  return tokenize(text).flatMap((token, index) => (languages[index] === language ? [token.text] : []));
}

function dialectOf(text, prior = undefined) {
  return detector.chooseDialect(tokenize(text), detect(text).languages, prior);
}

describe('detect', () => {
  it.each([
    'ya 7mar',
    'hedha sra9 flousi',
    'ya kalb lol',
    'YA KALB',
    'kaaaalb',
    'chnowa el jaw lyoum',
    'wach rak khoya',
    'fin ghadi daba',
    'ana mesh fahem haga',
    'shu baddak menne',
    'shlonak ya rayal',
    'n9otlek',
    'you are a 7mar',
  ])('finds Arabizi in %j', (text) => {
    expect(detect(text).isArabizi).toBe(true);
  });

  it.each([
    ['game chat', ['gg wp', '1v1', '1v1 me noob', 'ez', 'brb 5min', 'rush b', 'hahaha', 'asdfghjkl', 'nooooo']],
    ['English with digits', ['2day', 'h264', 'see u 2moro m8', 'i got 3k on ps5', 'the 7th of may at 9pm']],
    ['English with Arabic names', ['Mohamed Salah scored again', 'I met Khalid in Rabat last year']],
    ['misspelt English', ['i definately recieved teh mesage']],
    ['French', ['mdr', 'tkt jsp', 'salut ça va', "j'ai pas vu l'heure", 'ya un bug dans le jeu']],
    ['Hindi and Urdu', ['kya haal hai bhai', 'yaar kal milte hain', 'ap ki tabiyat kaisi hai']],
    ['Turkish', ['merhaba nasılsın', 'tamam kanka', 'ne yapiyorsun']],
    ['other languages', ['hola que tal', 'apa kabar', 'habari yako', 'hoe gaat het met jou', 'privet kak dela']],
  ])('finds none in %s', (_kind, texts) => {
    expect(texts.filter((text) => detect(text).languages.includes('arabizi'))).toEqual([]);
  });

  it.each([
    ['mais ba3d ma5rejt', ['mais']],
    ['ya kalb lol', ['lol']],
    ['franchement ma 3jebnich el film', ['franchement'], 'film'],
    ['ana ta3ban because of the exam', ['because', 'of', 'the', 'exam']],
  ])('keeps the foreign words of %j', (text, foreign, either = undefined) => {
    expect(wordsTagged(text, 'foreign').filter((word) => word !== either)).toEqual(foreign);
  });

  it('reads a word that two languages share by its neighbours', () => {
    expect(wordsTagged('the men went to bed', 'arabizi')).toEqual([]);
    expect(wordsTagged('rja3t men el 5edma', 'arabizi')).toContain('men');
  });

  it('labels what is not a Latin word by its script', () => {
    const { languages, arabiziProbabilities } = detect('3aslema يا привет <@123> https://a.io/7mar `ya 7mar` 37 😂');
    expect(languages).toEqual(['arabizi', 'arabic', 'foreign', 'other', 'other', 'other', 'other', 'other']);
    expect(arabiziProbabilities.slice(1)).toEqual([0, 0, 0, 0, 0, 0, 0]);
  });

  it.each([
    ['English', 'we should really talk about the plan for next week. '],
    ['Spanish', 'no sé por qué dices eso de mis amigos. '],
  ])('finds a line of Arabizi after a page of %s', (_language, sentence) => {
    expect(wordsTagged(`${sentence.repeat(70)}ya weld el 9a7ba`, 'arabizi')).toEqual(['ya', 'weld', 'el', '9a7ba']);
  });

  it('leaves a long English message English for one Arabizi word, which it still tags', () => {
    const text = 'I told you three times that the server was down and you never listen, 7ayawan';
    expect([detect(text).isArabizi, wordsTagged(text, 'arabizi')]).toEqual([false, ['7ayawan']]);
  });

  it('ranks lone words by how surely they are Arabizi', () => {
    const [sure, shared, english] = ['3aslema', 'men', 'window'].map((word) => detect(word).arabiziProbabilities[0]);
    expect(sure).toBeGreaterThan(0.95);
    expect(shared).toBeGreaterThan(0.05);
    expect(shared).toBeLessThan(0.8);
    expect(english).toBeLessThan(0.01);
  });

  it('gives every token a probability and a dialect, whatever the text and the cache', () => {
    const letters = fc.string({ unit: fc.constantFrom(..."aehq379'$xÉİßỹǂ \0\ud800ب"), maxLength: 80, size: 'max' });
    const property = fc.property(fc.oneof(letters, fc.string({ unit: 'binary' })), (text) => {
      const warm = detect(text);
      expect(warm.languages).toHaveLength(tokenize(text).length);
      expect(warm.arabiziProbabilities.filter((value) => !(value >= 0 && value <= 1 + 1e-9))).toEqual([]);
      expect(DIALECTS).toContain(dialectOf(text));
      detector.clearCaches();
      expect(detect(text)).toEqual(warm);
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });

  it.each(['', 'q7'.repeat(2000), 'w '.repeat(2000), '3la the '.repeat(500)])(
    'stays finite on extreme text %#',
    (text) => {
      expect(detect(text).arabiziProbabilities.filter((value) => !Number.isFinite(value))).toEqual([]);
    },
  );
});

describe('chooseDialect', () => {
  it.each([
    ['chnowa a7welek 9olli barcha', 'tn'],
    ['wach rak rani mli7 bezaf', 'dz'],
    ['bghit nmchi daba dyali', 'ma'],
    ['ana 3ayez aroo7 delwa2ty', 'eg'],
    ['shu baddak halla2', 'lev'],
    ['9ba7 el5air shlonich', 'gulf'],
    ['برشا باهي توا', 'tn'],
    ['انا عايز اروح دلوقتي', 'eg'],
    ['شو بدك هلق', 'lev'],
    ['سوف أذهب إلى هناك لأنني أريد ذلك', 'msa'],
  ])('reads %j as %s', (text, dialect) => {
    expect(dialectOf(text)).toBe(dialect);
  });

  it.each(DIALECTS)('follows a server that speaks %s where the words leave it open', (prior) => {
    expect([dialectOf('ya 7mar', prior), dialectOf('good morning', prior)]).toEqual([prior, prior]);
  });

  it("lets clear words overrule the server's region", () => {
    expect(isMaghrebi(dialectOf('chnowa t7eb n9ollek barcha', 'eg'))).toBe(true);
    expect(isMaghrebi(dialectOf('ana mesh 3ayez 7aga delwa2ty', 'tn'))).toBe(false);
  });

  it('does not lose count in a very long message', () => {
    expect(dialectOf('bghit nmchi daba dyali '.repeat(170), 'gulf')).toBe('ma');
  });
});

describe('foreign words', () => {
  it('knows the everyday ones of English and French', () => {
    const words = ['the', 'door', 'bonjour', 'ete', 'été', 'kalb', 'sra9', 'zzqx'];
    expect(words.filter((word) => detector.isCommonForeignWord(word))).toEqual(words.slice(0, 5));
  });

  it('knows how common they are', () => {
    expect(detector.foreignFrequency('the')).toBeGreaterThan(0.01);
    expect(detector.foreignFrequency('door')).toBeLessThan(0.001);
    expect(detector.foreignFrequency('zzqx')).toBe(0);
  });
});
