import { setFlagsFromString } from 'node:v8';

/** On a machine with memory to spare, V8 lets garbage reach three times the live data before it collects. */
export function limitHeapGrowth(): void {
  setFlagsFromString('--heap-growing-percent=70');
}
