/**
 * The trace test. Let the slice's first equation move in the pencil L + tM, and let m be one of its
 * monomials. On a component, m/M has poles only where t has, and of no higher order, so its sum over
 * the component's points is linear in t. On a proper part it is not, provided the monomials tell the
 * points apart. This needs M to have no zero where the component leaves the domain, unless every
 * monomial has it too. That holds for a random M on any monomials, and for M = 1 on linear slices.
 */
import { addMultiple, dot, entry, moduli, modulus, modulusAt, over, randomPhase, range } from './complex.ts';
import { addWide } from './double-double.ts';
import { coordinatesOf, move, type Mover, randomRoute, type Sample } from './moving.ts';
import { type Cut, monomialValues, randomCut } from './slice.ts';

/** A sum passes within this many times its estimated error. */
const TRACE_MARGIN = 8;
/** The error that rounding a refined point and evaluating at it leaves. */
const ROUNDING = 2 ** -52;
/** A point less accurate than this proves nothing. */
const WORST_ACCURACY = 1e-9;
/**
 * Parallel slices are this far apart, in scaled coordinates. Near the origin a branch of y = x^200
 * looks like a line to every digit; this takes it to where it does not.
 */
export const PARALLEL_SPREAD = 4;

/** The second differences in t of each m/M in two pencils, with their errors. The traces of points add up. */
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

/** The slice at t = 1 or t = -1, without rounding: a rounded one would not be in the pencil. */
function pencilCut(base: Cut, direction: Float64Array, t: number): Cut {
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

function directionsOf({ family, random }: Mover, base: Cut, spread: number): Float64Array[] {
  const size =
    Math.hypot(...moduli(base.coefficients.subarray(0, 2 * family.width))) / Math.sqrt(family.width);
  const generic = (): Float64Array => randomCut({ ...family, dimension: 1 }, random, () => size).coefficients;
  if (family.constant === null) return [generic(), generic()];
  const parallel = new Float64Array(2 * family.width);
  parallel.set(randomPhase(random, spread * size), 2 * family.constant);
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

/** The trace of each sample on the slice `base`, in fresh pencils; null where a path failed. */
export async function measureTraces(
  mover: Mover,
  samples: readonly Sample[],
  base: Cut,
  spread = PARALLEL_SPREAD,
): Promise<(Trace | null)[]> {
  const { width } = mover.family;
  const directions = directionsOf(mover, base, spread);
  const routes = directions.flatMap((direction) =>
    [1, -1].map((t) => randomRoute(mover, base, pencilCut(base, direction, t))),
  );
  const moved = await Promise.all(routes.map((route) => move(mover, samples, route)));
  return range(samples.length).map((k) => {
    const ends = moved.map((all) => all[k]);
    if (![samples[k], ...ends].every((end) => end && end.accuracy <= WORST_ACCURACY)) return null;
    const trace = { values: new Float64Array(4 * width), errors: new Float64Array(2 * width) };
    directions.forEach((direction, pencil) => {
      const part = {
        values: trace.values.subarray(2 * width * pencil, 2 * width * (pencil + 1)),
        errors: trace.errors.subarray(width * pencil, width * (pencil + 1)),
      };
      accumulate(mover, part, direction, samples[k], -2);
      for (const end of ends.slice(2 * pencil, 2 * pencil + 2))
        accumulate(mover, part, direction, end as Sample, 1);
    });
    return trace.errors.every(Number.isFinite) ? trace : null;
  });
}
