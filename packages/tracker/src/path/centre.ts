import type { Leg } from '../contract.ts';

/** A monomial may be this many octaves from 1 in the new units. */
const SLACK_OCTAVES = 100;
/** Fractions of an octave lie on this grid, so that their sums are exact. */
const GRID = 2 ** 20;

/** A change of units. It is in powers of two, and so exact, unless the degree makes those too coarse. */
export interface Centre {
  /** What the unknowns are multiplied by. */
  readonly pointScale: Float64Array;
  /** The base-2 logarithm of what each coefficient is multiplied by. */
  readonly termOctaves: Float64Array;
}

/** Units in which a point of these sizes, and each equation's largest term there, are near 1. */
export function chooseCentre(
  leg: Leg,
  sizes: Float64Array,
  weights: Float64Array | undefined,
  tau: number,
  largestDegree: number,
): Centre {
  const { variables: n, termStarts, exponents } = leg.supports;
  const octaves = sizes.map(Math.log2).map((exact) => {
    const whole = Math.round(exact);
    return Math.abs(exact - whole) * largestDegree <= SLACK_OCTAVES ? whole : Math.round(exact * GRID) / GRID;
  });
  const termOctaves = new Float64Array(termStarts[n]);
  for (let row = 0; row < n; row++) {
    let largest = -Infinity;
    for (let term = termStarts[row]; term < termStarts[row + 1]; term++) {
      for (let j = 0; j < n; j++) termOctaves[term] += exponents[term * n + j] * octaves[j];
      const [re, im] = [2 * term, 2 * term + 1];
      const coefficient = Math.hypot(leg.from[re], leg.from[im], leg.to[re], leg.to[im]);
      const decay = (weights?.[term] ?? 0) * tau * Math.LOG2E;
      if (coefficient === 0) termOctaves[term] = -Infinity;
      largest = Math.max(largest, termOctaves[term] + Math.log2(coefficient) - decay);
    }
    for (let term = termStarts[row]; term < termStarts[row + 1]; term++)
      termOctaves[term] -= Math.round(largest);
  }
  return { pointScale: octaves.map((octave) => 2 ** -octave), termOctaves };
}
