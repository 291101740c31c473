// A model is a JSON value that may hold typed arrays. The arrays follow the JSON as raw little-endian bytes, so
// loading makes views of them and parses nothing.

const ARRAY_TYPES = { Int8Array, Uint8Array, Int16Array, Uint16Array, Int32Array, Uint32Array, Float32Array };
type ArrayName = keyof typeof ARRAY_TYPES;

interface ArrayReference {
  $array: ArrayName;
  offset: number;
  length: number;
}

const MAGIC = 0x31_44_53_52; // "RSD1"
const PREAMBLE_BYTES = 8;

function aligned(bytes: number): number {
  return (bytes + 3) & ~3;
}

export function encodeModel(model: object): Uint8Array {
  const arrays: { offset: number; bytes: Uint8Array }[] = [];
  let arrayBytes = 0;
  const json = JSON.stringify(model, (_key, value: unknown) => {
    if (!ArrayBuffer.isView(value)) return value;
    const name = value.constructor.name as ArrayName;
    if (!(name in ARRAY_TYPES)) throw new Error(`A model cannot hold a ${name}.`);
    const offset = arrayBytes;
    arrays.push({ offset, bytes: new Uint8Array(value.buffer, value.byteOffset, value.byteLength) });
    arrayBytes += aligned(value.byteLength);
    const length = value.byteLength / ARRAY_TYPES[name].BYTES_PER_ELEMENT;
    return { $array: name, offset, length } satisfies ArrayReference;
  });
  const header = new TextEncoder().encode(json);
  const arraysStart = PREAMBLE_BYTES + aligned(header.length);
  const encoded = new Uint8Array(arraysStart + arrayBytes);
  new Uint32Array(encoded.buffer, 0, 2).set([MAGIC, header.length]);
  encoded.set(header, PREAMBLE_BYTES);
  for (const { offset, bytes } of arrays) encoded.set(bytes, arraysStart + offset);
  return encoded;
}

export function decodeModel<Model>(encoded: Uint8Array): Model {
  const bytes = encoded.byteOffset % 4 === 0 ? encoded : new Uint8Array(encoded);
  const buffer = bytes.buffer as ArrayBuffer;
  const [magic, headerBytes] = bytes.length < PREAMBLE_BYTES ? [] : new Uint32Array(buffer, bytes.byteOffset, 2);
  if (magic !== MAGIC) throw new Error('not a Rasid model');
  const arraysStart = bytes.byteOffset + PREAMBLE_BYTES + aligned(headerBytes);

  // A walk after parsing is several times faster than a reviver on long word lists.
  const withArrays = (value: unknown): unknown => {
    if (typeof value !== 'object' || value === null) return value;
    if ('$array' in value) {
      const { $array, offset, length } = value as ArrayReference;
      return new ARRAY_TYPES[$array](buffer, arraysStart + offset, length);
    }
    if (Array.isArray(value)) return typeof value[0] === 'object' ? value.map(withArrays) : value;
    const record = value as Record<string, unknown>;
    for (const key in record) record[key] = withArrays(record[key]);
    return record;
  };
  const json = new TextDecoder().decode(bytes.subarray(PREAMBLE_BYTES, PREAMBLE_BYTES + headerBytes));
  return withArrays(JSON.parse(json)) as Model;
}
