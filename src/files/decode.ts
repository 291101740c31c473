import { UserError } from '../user-error.ts';
import { decodeAs, likelyCodePage, looksLikeUtf8, markedEncoding } from './encoding.ts';
import { FileError } from './file-error.ts';

const LINE_FEED = 10;
/** Enough to tell an encoding by, when no line ends sooner. */
const SAMPLE_BYTES = 64 * 1024;

export interface DecodeOptions {
  /** A name that `TextDecoder` knows. A byte-order mark overrules it. */
  encoding?: string;
  /** Told, in a sentence, of a code page that was inferred and of the first bytes that were lost. */
  onNotice?: (notice: string) => void;
}

/**
 * Bytes to text, as people save it: UTF-8, UTF-16, or the Arabic or Western Windows code page. It commits to an
 * encoding only at the first bytes that tell them apart, which may be deep in a file.
 */
class Decoder {
  readonly #options: DecodeOptions;
  #decoder?: InstanceType<typeof TextDecoder>;
  #held: Buffer = Buffer.alloc(0);
  #hasStarted = false;
  #hasLostBytes = false;
  #line = 1;

  constructor(options: DecodeOptions) {
    this.#options = options;
  }

  push(bytes: Uint8Array, isLast: boolean): string {
    let text = this.#decoder ? this.#decoder.decode(bytes, { stream: true }) : this.#pushUndecided(bytes, isLast);
    if (isLast && this.#decoder) text += this.#decoder.decode();
    const lost = this.#hasLostBytes ? -1 : text.indexOf('\ufffd');
    if (lost >= 0) {
      this.#hasLostBytes = true;
      const line = this.#line + lineEndsIn(text.slice(0, lost));
      this.#options.onNotice?.(
        `Line ${line} has bytes that are not ${this.#decoder?.encoding}; they are read as \ufffd.`,
      );
    }
    this.#line += lineEndsIn(text);
    return text;
  }

  #pushUndecided(bytes: Uint8Array, isLast: boolean): string {
    const held = Buffer.concat([this.#held, bytes]);
    const wholeLines = held.lastIndexOf(LINE_FEED) + 1;
    const sample = isLast || (wholeLines === 0 && held.length >= SAMPLE_BYTES) ? held : held.subarray(0, wholeLines);
    this.#held = held.subarray(sample.length);
    if (sample.length === 0) return '';
    const declared = this.#hasStarted ? undefined : (markedEncoding(held) ?? this.#options.encoding);
    const encoding = declared ?? this.#infer(sample);
    this.#hasStarted = true;
    if (encoding === undefined) return decodeAs('windows-1252', sample);
    this.#decoder = decoderFor(encoding);
    return this.#decoder.decode(held, { stream: true });
  }

  /** Undefined while the bytes read the same either way. */
  #infer(sample: Buffer): string | undefined {
    if (looksLikeUtf8(sample)) return 'utf-8';
    const [arabic, western] = [decodeAs('windows-1256', sample), decodeAs('windows-1252', sample)];
    if (arabic === western) return undefined;
    const codePage = likelyCodePage(arabic, western);
    if (codePage === undefined) {
      const differs = arabic.split('').findIndex((character, index) => character !== western[index]);
      throw new FileError('unknownEncoding', this.#line + lineEndsIn(arabic.slice(0, differs)));
    }
    this.#options.onNotice?.(`The file is not UTF-8, and is read as ${codePage}.`);
    return codePage;
  }
}

function decoderFor(encoding: string): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(encoding);
  } catch {
    throw new UserError(`“${encoding}” is not an encoding; name one such as utf-8, windows-1256 or iso-8859-6.`);
  }
}

function lineEndsIn(text: string): number {
  return text.match(/\r\n?|\n/g)?.length ?? 0;
}

/** A whole file's text, without its byte-order mark. */
export function decodeText(bytes: Uint8Array, options: DecodeOptions = {}): string {
  return new Decoder(options).push(bytes, true);
}

/** The same, a chunk at a time, in constant memory. */
export async function* decodeChunks(
  source: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  options: DecodeOptions = {},
): AsyncGenerator<string> {
  const decoder = new Decoder(options);
  for await (const bytes of source) {
    const text = decoder.push(bytes, false);
    if (text !== '') yield text;
  }
  const rest = decoder.push(new Uint8Array(0), true);
  if (rest !== '') yield rest;
}
