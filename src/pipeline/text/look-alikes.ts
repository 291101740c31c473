const ALPHABET = 'abcdefghijklmnopqrstuvwxyz';

/** Alphabets that Unicode gives no compatibility form: in brackets, white on black, and the letters of flags. */
const DECORATED_ALPHABETS = [0x249c, 0x1f110, 0x1f150, 0x1f170, 0x1f1e6];

/** Latin letters that only ever decorate chat: small capitals, hooks and strokes. */
const ORNATE_LATIN = tableOf({
  a: 'ᴀɑȺⱥɐ',
  b: 'ʙƀɓƁƄƅɃᵬ',
  c: 'ᴄƈƇȼȻ',
  d: 'ᴅɗƊɖđĐ',
  e: 'ᴇɇɆɛƐɘ',
  f: 'ꜰƒƑғ',
  g: 'ɢɡɠƓǥ',
  h: 'ʜɦⱧⱨ',
  i: 'ɪɩɨƗ',
  j: 'ᴊɉʝȷ',
  k: 'ᴋƙƘĸⱩⱪ',
  l: 'ʟłŁƚȽɫɭǀⱠ',
  m: 'ᴍɱⱮ',
  n: 'ɴƞɲɳŋ',
  o: 'ᴏøØǿɵ',
  p: 'ᴘƥƤⱣ',
  q: 'ꞯʠɋ',
  r: 'ʀɍɌɽɾⱤ',
  s: 'ꜱʂȿ',
  t: 'ᴛŧŦƭƬʈȾ',
  u: 'ᴜʉɄʊ',
  v: 'ᴠʋƲ',
  w: 'ᴡⱳⱲ',
  y: 'ʏƴƳɏɎ',
  z: 'ᴢƶƵȥʐʑ',
});

/** Cyrillic, Greek, Armenian, Cherokee and Lisu letters that pass for Latin ones. */
const FOREIGN_DOUBLES = tableOf({
  a: 'аαд',
  A: 'АΑᎪꓮΛД',
  b: 'вьъбβЬ',
  B: 'ВΒᏴꓐБ',
  c: 'сϲς',
  C: 'СϹᏟꓚ',
  d: 'ԁδ',
  D: 'Ꭰꓓ',
  e: 'еёєεэ',
  E: 'ЕЁЄΕᎬꓰΣ',
  F: 'Ϝꓝ',
  g: 'ց',
  G: 'ԌᏀꓖ',
  h: 'һнհ',
  H: 'НҺΗᎻꓧ',
  i: 'іїιί',
  I: 'ІЇΙꓲ',
  j: 'јϳ',
  J: 'ЈᎫꓙ',
  k: 'кκќқ',
  K: 'КΚЌҚᏦꓗ',
  l: 'ӏӀ',
  L: 'Ꮮꓡ',
  m: 'м',
  M: 'МΜᎷꓟ',
  n: 'пηոи',
  N: 'ΝꓠИ',
  o: 'оοσόօ',
  O: 'ОΟՕꓳΘ',
  p: 'рρ',
  P: 'РΡᏢꓑ',
  q: 'ԛզ',
  r: 'гя',
  R: 'ᏒꓣЯ',
  s: 'ѕ',
  S: 'ЅՏᏚꓢ',
  t: 'тτ',
  T: 'ТΤᎢꓔ',
  u: 'υμսц',
  U: 'Սꓴ',
  v: 'νѵ',
  V: 'Ꮩꓦ',
  w: 'ԝωшщ',
  W: 'ԜᎳꓪ',
  x: 'хχ',
  X: 'ХΧꓫ',
  y: 'уγү',
  Y: 'УΥҮꓬ',
  Z: 'ΖᏃꓜ',
});

/** Persian, Urdu, Kurdish and ornamental forms of Arabic letters. The dialects' own پ چ ڤ ڨ گ ڭ stay. */
const ARABIC_DOUBLES = tableOf({
  ا: 'ٱٲٳٵ',
  ب: 'ٮٻڀ',
  ت: 'ٺټٹ',
  ث: 'ٽٿ',
  ج: 'ڄڃ',
  ح: 'ځ',
  خ: 'ڂڅ',
  د: 'ډڊڈڍ',
  ذ: 'ڌڎ',
  ر: 'ڕړڔڑڒږ',
  ز: 'ڗژڙ',
  س: 'ښڛ',
  ش: 'ڜۺ',
  ص: 'ڝ',
  ض: 'ڞۻ',
  ظ: 'ڟ',
  غ: 'ڠۼ',
  ف: 'ڡڢڣ',
  ق: 'ٯڧ',
  ك: 'کڪګڬڮػؼ',
  ل: 'ڵڶڷڸ',
  م: 'ݥݦ',
  ن: 'ںڻڼڽڹ',
  ه: 'ہھەۀۂۿ',
  ة: 'ۃ',
  و: 'ۆۇۈۉۊۋۄۅۏ',
  ي: 'یےېۍێۑۓ',
});

function tableOf(doublesByLetter: Record<string, string>): ReadonlyMap<string, string> {
  return new Map(
    Object.entries(doublesByLetter).flatMap(([letter, doubles]) => [...doubles].map((double) => [double, letter])),
  );
}

/** A character without its styling: 𝐤, ⓚ, 🅺 and ᴋ are k, ﻛ and ک are ك, ٧ is 7. */
export function unstyled(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  const alphabet = DECORATED_ALPHABETS.find((first) => code >= first && code < first + ALPHABET.length);
  if (alphabet !== undefined) return ALPHABET[code - alphabet];
  if ((code >= 0x660 && code <= 0x669) || (code >= 0x6f0 && code <= 0x6f9)) return String(code & 0xf);
  const compatible = character.normalize('NFKC');
  // Signs such as ™, ½ and ﷺ spell out whole words, and are not letters in disguise.
  const isLetter = compatible.length === 1 || (compatible.length <= 3 && /\p{L}/u.test(character));
  return [...(isLetter ? compatible : character)]
    .map((letter) => ORNATE_LATIN.get(letter) ?? ARABIC_DOUBLES.get(letter) ?? letter)
    .join('');
}

/** The word in Latin letters, if every letter of another script in it passes for one. */
export function asLatin(word: string): string | undefined {
  let latin = '';
  for (const character of word) {
    const double = FOREIGN_DOUBLES.get(character);
    if (double === undefined && !/[\p{sc=Latin}\p{M}\d'$]/u.test(character)) return undefined;
    latin += double ?? character;
  }
  return latin;
}
