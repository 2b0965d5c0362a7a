import Fraction from 'fraction.js';
import { gaussian } from '../coefficient.ts';
import type { Coefficient } from '../system.ts';

/** Room for the denominators of some small fractions that have no factor in common. */
const SLACK = 1n << 64n;

/**
 * The least common denominator, if it is little larger than the largest one, as it is for decimals.
 * Otherwise 1, since clearing it would make every number long.
 */
export function sharedDenominator(terms: readonly { coefficient: Coefficient }[]): bigint {
  let common = 1n;
  let largest = 1n;
  for (const { coefficient } of terms) {
    for (const { d } of [coefficient.re, coefficient.im]) {
      if (d === 1n || common % d === 0n) continue;
      common *= new Fraction(common, d).d;
      if (d > largest) largest = d;
      if (common > largest * SLACK) return 1n;
    }
  }
  return common;
}

/** A coefficient times a multiple of both its denominators. */
export function clearDenominator({ re, im }: Coefficient, multiple: bigint): Coefficient {
  const cleared = ({ s, n, d }: Fraction): bigint => s * n * (multiple / d);
  return gaussian(cleared(re), cleared(im));
}
