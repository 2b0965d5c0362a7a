import type { Polynomial } from '@polystrata/polynomial';
import { type Equation, magnitudeOf } from './equation.ts';

/** The range that trackers accept. */
const COARSEST = 1e-13;
const FINEST = 1e-24;

/** How much further the endgames look than the coefficients suggest. */
const MARGIN = 1e-4;

/** A whole number without its factors 2 and 5, which only place the point. */
function significand(value: bigint): number {
  let rest = value;
  for (const prime of [2n, 5n]) while (rest !== 0n && rest % prime === 0n) rest /= prime;
  return Number(rest);
}

/**
 * The smallest relative change of the coefficients that may matter. A determinant or discriminant of
 * coefficients with k digits can be 10^-2k of its terms and not zero. Terms of very different sizes act alike.
 */
export function resolutionFor(polynomials: readonly Polynomial[], scaled: readonly Equation[]): number {
  let height = 1;
  for (const { coefficient } of polynomials.flatMap(({ terms }) => terms)) {
    for (const { n, d } of [coefficient.re, coefficient.im]) {
      height = Math.max(height, significand(n), significand(d));
    }
  }
  for (const equation of scaled) {
    const sizes = Float64Array.from(equation, magnitudeOf).sort();
    height = Math.max(height, sizes[sizes.length - 1] / sizes[0]);
  }
  return Math.min(COARSEST, Math.max(FINEST, MARGIN / height ** 2));
}
