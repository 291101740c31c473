const UNSTORABLE = /[\0\p{Surrogate}]/gu;

/** PostgreSQL holds neither NUL nor half a surrogate pair. Each becomes U+FFFD, so offsets into the text hold. */
export function storable(text: string): string {
  return text.replace(UNSTORABLE, '\ufffd');
}
