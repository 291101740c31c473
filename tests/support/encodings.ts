/** Text as a program would save it, in UTF-8, UTF-16 or any one-byte code page. */
export function encodeAs(encoding: string, text: string): Buffer {
  if (encoding === 'utf-8') return Buffer.from(text);
  if (encoding === 'utf-16le') return Buffer.from(text, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16();
  const characters = new TextDecoder(encoding).decode(Uint8Array.from(Array(256).keys()), { stream: true });
  return Buffer.from(
    [...text].map((character) => {
      if (!characters.includes(character)) throw new Error(`${encoding} has no ${character}`);
      return characters.indexOf(character);
    }),
  );
}
