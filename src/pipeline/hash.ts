export function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x9e3779b1);
  return product ^ (product >>> 15);
}

export function hashText(seed: number, text: string, start = 0, end: number = text.length): number {
  let hash = seed;
  for (let index = Math.max(0, start); index < Math.min(end, text.length); index++) {
    hash = mix(hash, text.charCodeAt(index));
  }
  return hash;
}
