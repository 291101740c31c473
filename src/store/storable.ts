const UNSTORABLE = /[\0\p{Surrogate}]/gu;

/** PostgreSQL holds neither NUL nor half a surrogate pair. Each becomes U+FFFD, so offsets into the text hold. */
export function storable(text: string): string {
  return text.replace(UNSTORABLE, '\ufffd');
}

// JSON.stringify escapes both kinds. An escaped backslash is matched too, so that it cannot start an escape.
const ESCAPES = /\\(?:\\|u0000|ud[89a-f][\da-f]{2})/g;

/** JSON that PostgreSQL will parse, whatever strings the value holds. */
export function storableJson(value: unknown): string {
  return JSON.stringify(value).replace(ESCAPES, (found) => (found === '\\\\' ? found : '\ufffd'));
}
