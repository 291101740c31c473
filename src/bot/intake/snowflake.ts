const DISCORD_EPOCH = 1_420_070_400_000;
const TIME_SHIFT = 22n;

/** When Discord made this id, in milliseconds since 1970. */
export function timeOf(id: bigint | string): number {
  return Number(BigInt(id) >> TIME_SHIFT) + DISCORD_EPOCH;
}

/** The least id that Discord could make at this time. */
export function idAt(time: number): bigint {
  return BigInt(Math.max(0, Math.floor(time) - DISCORD_EPOCH)) << TIME_SHIFT;
}

export function later(first: bigint, second: bigint): bigint {
  return first > second ? first : second;
}
