import { FileError } from './file-error.ts';

/** Zip (xlsx, docx), old Office, gzip, PDF, RTF, PNG and JPEG. */
const BINARY_STARTS = ['504b0304', 'd0cf11e0', '1f8b08', '255044462d', '7b5c727466', '89504e47', 'ffd8ff'];
const BYTE_ORDER_MARKS = [
  ['efbbbf', 'utf-8'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];
const UTF_32_MARKS = ['fffe0000', '0000feff'];
/** Encoded surrogates are not valid, but only something that meant UTF-8 writes them. */
const UTF_8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;

/** The encoding that a file's first bytes give away, if they do. */
export function markedEncoding(start: Buffer): string | undefined {
  const hex = start.toString('hex', 0, 8);
  if (BINARY_STARTS.some((mark) => hex.startsWith(mark))) throw new FileError('notText');
  if (UTF_32_MARKS.some((mark) => hex.startsWith(mark))) throw new FileError('unknownEncoding');
  return BYTE_ORDER_MARKS.find(([mark]) => hex.startsWith(mark))?.[1] ?? unmarkedUtf16(start.subarray(0, 512));
}

/** In UTF-16, every other byte of Latin text is 0 and of Arabic text 6. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const counts = [0, 0];
  for (const [index, byte] of bytes.entries()) if (byte === 0 || byte === 6) counts[index % 2]++;
  const most = Math.max(...counts);
  if (most < 2 || most < 0.3 * bytes.length || Math.min(...counts) > most / 4) return undefined;
  return counts[1] > counts[0] ? 'utf-16le' : 'utf-16be';
}

export function looksLikeUtf8(bytes: Buffer): boolean {
  let sequences = 0;
  const rest = bytes.toString('latin1').replace(UTF_8_SEQUENCE, () => {
    sequences++;
    return '';
  });
  return sequences > (rest.match(/[\x80-\xff]/g)?.length ?? 0);
}

/** Node 20 reads Windows-1252 as Latin-1 unless it streams. */
export function decodeAs(encoding: string, bytes: Buffer): string {
  return new TextDecoder(encoding).decode(bytes, { stream: true });
}

/**
 * The Windows code page, Arabic or Western, in which nearly all the words that differ look right. Undefined if
 * neither does, as with Cyrillic or ISO 8859-6.
 */
export function likelyCodePage(arabic: string, western: string): string | undefined {
  let asArabic = 0;
  let asWestern = 0;
  let neither = 0;
  for (const { 0: word, index } of arabic.matchAll(/[\p{L}\p{M}]+/gu)) {
    const other = western.slice(index, index + word.length);
    if (word === other || word.length === 1) continue;
    if (/^[\u0621-\u0652پچگ]+$/.test(word)) asArabic++;
    else if (/^(?=.*[a-z])(?!.*[^a-z]{3})\p{L}+$/iu.test(other)) asWestern++;
    else neither++;
  }
  const total = asArabic + asWestern + neither;
  if (total === 0) return undefined;
  return asArabic >= 0.9 * total ? 'windows-1256' : asWestern >= 0.9 * total ? 'windows-1252' : undefined;
}
