import type { Random } from '@polystrata/tracker';
import { addMultiple, dot, largest, moduli, over, randomPhase, range, splitVectors } from './complex.ts';
import type { Equations } from './equations.ts';
import { evaluate } from './evaluate.ts';

/** Generic equations on one list of monomials, as many as the dimension that they cut down to points. */
export interface Slice {
  /** The exponents of each monomial. A linear slice has the constant and each unknown. */
  readonly monomials: Int32Array;
  /** For each equation, a complex number for each monomial. */
  readonly coefficients: Float64Array;
}

/** The coefficients of a slice, on monomials that are known from elsewhere. */
export interface Cut {
  readonly coefficients: Float64Array;
  readonly low?: Float64Array;
}

/** All slices of one dimension on one list of monomials. */
export interface SliceFamily {
  readonly variables: number;
  readonly monomials: Int32Array;
  /** The number of monomials. */
  readonly width: number;
  readonly dimension: number;
  /** Where the constant stands among the monomials of linear slices; null for toric ones. */
  readonly constant: number | null;
}

export function familyOf({ monomials, coefficients }: Slice, variables: number): SliceFamily {
  const width = monomials.length / variables;
  const degrees = range(width).map((b) =>
    monomials.subarray(b * variables, (b + 1) * variables).reduce((sum, e) => sum + Math.abs(e), 0),
  );
  const linear = width === variables + 1 && largest(degrees) === 1 && monomials.every((e) => e >= 0);
  const dimension = coefficients.length / (2 * width);
  return { variables, monomials, width, dimension, constant: linear ? degrees.indexOf(0) : null };
}

export function linearFamily(variables: number, dimension: number): SliceFamily {
  const monomials = new Int32Array((variables + 1) * variables);
  for (let j = 0; j < variables; j++) monomials[(j + 1) * variables + j] = 1;
  return { variables, monomials, width: variables + 1, dimension, constant: 0 };
}

export function sliceEquations(slice: Slice, variables: number): Equations {
  const { width, dimension } = familyOf(slice, variables);
  const exponents = new Int32Array(dimension * slice.monomials.length);
  for (let i = 0; i < dimension; i++) exponents.set(slice.monomials, i * slice.monomials.length);
  const termStarts = Int32Array.from(range(dimension + 1), (i) => i * width);
  return { variables, termStarts, exponents, coefficients: slice.coefficients };
}

export function monomialValues(
  { variables, monomials, width }: SliceFamily,
  point: Float64Array,
): Float64Array {
  const coefficients = new Float64Array(2 * width).map((_, k) => 1 - (k & 1));
  const termStarts = Int32Array.from(range(width + 1));
  return evaluate({ variables, termStarts, exponents: monomials, coefficients }, point).values;
}

/** A random slice whose coefficients have about the size that `sizeOf` gives for their monomial. */
export function randomCut(
  { width, dimension }: SliceFamily,
  random: Random,
  sizeOf: (monomial: number) => number = () => 1,
): Cut {
  const coefficients = new Float64Array(2 * width * dimension);
  for (let k = 0; k < width * dimension; k++) {
    coefficients.set(randomPhase(random, sizeOf(k % width) * (0.5 + random.next())), 2 * k);
  }
  return { coefficients };
}

/** The nearest slice through a point; for a linear slice, the parallel one. */
export function cutThrough(family: SliceFamily, cut: Cut, point: Float64Array): Cut {
  const values = monomialValues(family, point);
  const top = largest(moduli(values));
  const direction =
    family.constant === null
      ? values.map((part, k) => (k & 1 ? -part : part) / top)
      : values.map((_, k) => (k / 2 === family.constant ? 1 : 0));
  const coefficients = cut.coefficients.slice();
  for (const row of splitVectors(coefficients, family.width)) {
    if (family.constant !== null) row.fill(0, 2 * family.constant, 2 * family.constant + 2);
    const [re, im] = over(dot(row, values), dot(direction, values));
    addMultiple(row, direction, [-re, -im]);
  }
  return { coefficients };
}

/** A random slice through a point, in general position when each coordinate is measured against itself or `floor`. */
export function randomCutThrough(
  family: SliceFamily,
  point: Float64Array,
  floor: number,
  random: Random,
): Cut {
  const scales = new Float64Array(point.length);
  moduli(point, floor).forEach((size, j) => (scales[2 * j] = size));
  const sizes = moduli(monomialValues(family, scales));
  const top = largest(sizes);
  return cutThrough(
    family,
    randomCut(family, random, (b) => top / sizes[b]),
    point,
  );
}
