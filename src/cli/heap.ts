import { setFlagsFromString } from 'node:v8';

export function limitHeapGrowth(): void {
  // On a machine with memory to spare, V8 lets garbage reach three times the live data before it collects.
  setFlagsFromString('--heap-growing-percent=40');
  // While the caches fill, V8 concludes that the pipeline's objects live long, and then allocates them all as old.
  setFlagsFromString('--no-allocation-site-pretenuring');
}
