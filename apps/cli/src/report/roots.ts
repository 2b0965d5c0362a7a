import type { IsolatedRoot } from '@polystrata/stratified';
import type { RootList } from '@polystrata/stratified/internal';

export interface RootCounts {
  readonly real: number;
  readonly multiple: number;
}

export function countRoots(roots: RootList): RootCounts {
  const counts = { real: 0, multiple: 0 };
  for (const { real, multiplicity } of roots) {
    if (real) counts.real++;
    if (multiplicity > 1) counts.multiple++;
  }
  return counts;
}

/** The first `length` roots that are real, or that are not. There must be as many. */
export function firstRoots(roots: RootList, real: boolean, length: number): RootList {
  return {
    length,
    *[Symbol.iterator](): Generator<IsolatedRoot> {
      let left = length;
      for (const root of roots) {
        if (left === 0) return;
        if (root.real !== real) continue;
        left--;
        yield root;
      }
    },
  };
}
