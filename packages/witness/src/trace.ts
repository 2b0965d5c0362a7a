/**
 * The trace test. Let the slice's first equation move in the pencil L + tM, and let m be one of its
 * monomials. On a component, m/M has poles only where t has, and of no higher order, so its sum over
 * the component's points is linear in t. On a proper part it is not, provided the monomials tell the
 * points apart. This needs M to have no zero where the component leaves the domain, unless every
 * monomial has it too. That holds for a random M on any monomials, and for M = 1 on linear slices.
 */
import {
  addMultiple,
  dot,
  entry,
  joinVectors,
  largest,
  moduli,
  modulus,
  modulusAt,
  over,
  randomPhase,
  range,
  times,
} from './complex.ts';
import { addWide } from './double-double.ts';
import type { Care } from '@polystrata/tracker';
import { coordinatesOf, move, type Mover, randomRoute, type Sample } from './moving.ts';
import { type Cut, monomialValues, randomCut } from './slice.ts';

/** A sum passes within this many times its estimated error. */
const TRACE_MARGIN = 8;
/** The error that rounding a refined point and evaluating at it leaves. */
const ROUNDING = 2 ** -52;
/** A point less accurate than this proves nothing. */
const WORST_ACCURACY = 1e-9;
/**
 * Of the parallel slices, one passes this much nearer to the origin and one about five times as far.
 * A curve of high degree has branches that look like lines to every digit, but not at both scales.
 */
const NEAR_THE_ORIGIN = 1 / 32;

/** Each narrowing of a pencil costs the test a factor of 16 in sharpness. */
const MOST_NARROWINGS = 3;

/** The slices of a pencil beside t = 0, and the weights of all three in a sum that is zero on linear functions. */
export const TIMES = [1, -4];
export const WEIGHTS = [-5, 4, 1];

/** The second differences in t of each m/M, with their errors. The traces of points add up. */
export interface Trace {
  readonly values: Float64Array;
  readonly errors: Float64Array;
}

export function sumTraces(traces: readonly Trace[]): Trace {
  const values = new Float64Array(traces[0].values.length);
  const errors = new Float64Array(traces[0].errors.length);
  for (const trace of traces) {
    addMultiple(values, trace.values, [1, 0]);
    trace.errors.forEach((error, k) => (errors[k] += error));
  }
  return { values, errors };
}

/** The worst entry over what it may be: at most 1 for a union of whole components. */
export function defectOf({ values, errors }: Trace): number {
  return errors.reduce(
    (worst, error, k) => Math.max(worst, error === 0 ? 0 : modulusAt(values, k) / error),
    0,
  );
}

/** The slice at one of the times, without rounding: a rounded one would not be in the pencil. */
export function pencilCut(base: Cut, direction: Float64Array, t: number): Cut {
  const coefficients = base.coefficients.slice();
  const low = new Float64Array(coefficients.length);
  for (let k = 0; k < direction.length; k += 2) {
    const sum = addWide(
      [coefficients[k], coefficients[k + 1], 0, 0],
      [t * direction[k], t * direction[k + 1], 0, 0],
    );
    [coefficients[k], coefficients[k + 1], low[k], low[k + 1]] = sum;
  }
  return { coefficients, low };
}

function sizeOf({ family }: Mover, base: Cut): number {
  return largest(moduli(base.coefficients.subarray(0, 2 * family.width)));
}

/** A random M, about `width` times as large as the slice's first equation. */
export function genericDirection(mover: Mover, base: Cut, width = 1): Float64Array {
  const size = width * sizeOf(mover, base);
  return randomCut({ ...mover.family, dimension: 1 }, mover.random, () => size).coefficients;
}

/**
 * Near the origin or far out, branches may draw too close together to be tracked, and at a high degree
 * a slice far from the first may meet the curve beyond the range of a double. So after each setback
 * the random pencils are narrower, and the parallel one is left out every other time.
 */
function directionsOf(mover: Mover, base: Cut, setbacks: number): Float64Array[] {
  const { family, random } = mover;
  const generic = (): Float64Array =>
    genericDirection(mover, base, 4 ** -Math.min(setbacks, MOST_NARROWINGS));
  if (family.constant === null || setbacks % 2 === 1) return [generic(), generic()];
  const parallel = new Float64Array(2 * family.width);
  const [re, im] = randomPhase(random, NEAR_THE_ORIGIN);
  parallel.set(times(entry(base.coefficients, family.constant), [re - 1, im]), 2 * family.constant);
  return [generic(), parallel];
}

/** Adds `weight * m/M` at a sample for each monomial m. */
function accumulate(
  mover: Mover,
  trace: Trace,
  direction: Float64Array,
  sample: Sample,
  weight: number,
): void {
  const { monomials, variables } = mover.family;
  const values = monomialValues(mover.family, coordinatesOf(mover, sample));
  const errors = moduli(values).map((size, b) => {
    const degree = monomials
      .subarray(b * variables, (b + 1) * variables)
      .reduce((sum, e) => sum + Math.abs(e), 0);
    return size * (ROUNDING + degree * Math.max(sample.accuracy, ROUNDING));
  });
  const denominator = dot(direction, values);
  const size = modulus(...denominator);
  const denominatorError = errors.reduce((sum, error, b) => sum + error * modulusAt(direction, b), 0) / size;
  addMultiple(trace.values, values, over([weight, 0], denominator));
  errors.forEach((error, b) => {
    trace.errors[b] +=
      (TRACE_MARGIN * Math.abs(weight) * (error + denominatorError * modulus(...entry(values, b)))) / size;
  });
}

/** The trace of one path in one pencil, from its points on the three slices. */
export function traceInPencil(mover: Mover, direction: Float64Array, samples: readonly Sample[]): Trace {
  const trace = {
    values: new Float64Array(direction.length),
    errors: new Float64Array(direction.length / 2),
  };
  samples.forEach((sample, k) => accumulate(mover, trace, direction, sample, WEIGHTS[k]));
  return trace;
}

/** The trace of each sample on the slice `base`, in fresh pencils; null where a path failed. */
export async function measureTraces(
  mover: Mover,
  samples: readonly Sample[],
  base: Cut,
  { setbacks = 0, care = 0 }: { readonly setbacks?: number; readonly care?: Care } = {},
): Promise<(Trace | null)[]> {
  const directions = directionsOf(mover, base, setbacks);
  const routes = directions.flatMap((direction) =>
    TIMES.map((t) => randomRoute(mover, base, pencilCut(base, direction, t))),
  );
  const moved = await Promise.all(routes.map((route) => move(mover, samples, route, care)));
  return range(samples.length).map((k) => {
    const ends = moved.map((all) => all[k]);
    if (![samples[k], ...ends].every((end) => end && end.accuracy <= WORST_ACCURACY)) return null;
    const parts = directions.map((direction, pencil) =>
      traceInPencil(mover, direction, [samples[k], ...(ends.slice(2 * pencil, 2 * pencil + 2) as Sample[])]),
    );
    const trace = {
      values: joinVectors(parts.map((part) => part.values)),
      errors: joinVectors(parts.map((part) => part.errors)),
    };
    return trace.errors.every(Number.isFinite) ? trace : null;
  });
}
