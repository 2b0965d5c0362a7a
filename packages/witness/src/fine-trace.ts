/**
 * The trace test again, in double-double. To sixteen digits a circle of radius 1e-8 is two lines,
 * and no loop would ever pass between its branch points.
 */
import { legOf, liveUnknowns } from './carrier.ts';
import { entry, largest, moduli, modulus, range } from './complex.ts';
import { addWide, invertWide, multiplyWide, powerWide, scaleWide, type Wide } from './double-double.ts';
import { jacobian } from './evaluate.ts';
import { cancellingStep } from './linear.ts';
import { move, type Mover, randomRoute, type Sample } from './moving.ts';
import type { Cut } from './slice.ts';
import {
  defectOf,
  genericDirection,
  pencilCut,
  sumTraces,
  TIMES,
  type Trace,
  traceInPencil,
  WEIGHTS,
} from './trace.ts';
import { failsClearly, minimalZeroSums } from './zero-sums.ts';

const WIDE_ROUNDING = 2 ** -104;
/** The last Newton step is one draw of the rounding error, and may be a small one. */
const FINE_MARGIN = 100;
const MOST_ITERATIONS = 4;
/** A step this small is rounding error, unless the point is ill-conditioned. */
const SETTLED = 1e-27;

const ZERO: Wide = [0, 0, 0, 0];

function monomialAt(point: readonly Wide[], exponents: Int32Array, index: number, factor: Wide): Wide {
  let product = factor;
  for (let j = 0; j < point.length; j++) {
    const exponent = exponents[index * point.length + j];
    if (exponent !== 0) product = multiplyWide(product, powerWide(point[j], exponent));
  }
  return product;
}

/** A refined sample to about thirty digits, and its relative error. */
function widen({ family }: Mover, { carrier, point }: Sample, cut: Cut): { point: Wide[]; error: number } {
  const { supports, to, toLow } = legOf(carrier, family, { from: cut, to: cut, gamma: [1, 0] }, 'regular');
  const { termStarts, exponents, variables } = supports;
  const live = liveUnknowns(carrier);
  const start = Float64Array.from(live.flatMap((j) => entry(point, j)));
  const matrix = jacobian({ ...supports, coefficients: to }, start).values;
  const all = range(variables);
  let wide = all.map((j): Wide => [...entry(start, j), 0, 0]);
  let error = Infinity;
  for (let count = 0; count < MOST_ITERATIONS && (count < 2 || error > SETTLED); count++) {
    const values = all.flatMap((i) => {
      let sum = ZERO;
      for (let t = termStarts[i]; t < termStarts[i + 1]; t++) {
        sum = addWide(
          sum,
          monomialAt(wide, exponents, t, [...entry(to, t), ...entry(toLow as Float64Array, t)]),
        );
      }
      return [sum[0], sum[1]];
    });
    const step = cancellingStep(matrix, variables, { rows: all, columns: all }, Float64Array.from(values));
    wide = wide.map((z, j) => addWide(z, [...entry(step, j), 0, 0]));
    error = largest(moduli(step).map((size, j) => size / modulus(wide[j][0], wide[j][1])));
  }
  return {
    point: range(family.variables).map((j) => wide[live.indexOf(j)] ?? ZERO),
    error: error + WIDE_ROUNDING,
  };
}

/** A group's trace, from its samples on the three slices. */
function fineTrace(
  mover: Mover,
  direction: Float64Array,
  cuts: readonly Cut[],
  group: readonly Sample[][],
): Trace {
  const { width, monomials } = mover.family;
  const sums = range(width).map(() => ZERO);
  const errors = new Float64Array(width);
  for (const samples of group) {
    const widened = samples.map((sample, k) => widen(mover, sample, cuts[k]));
    widened.forEach(({ point }, k) => {
      const values = range(width).map((b) => monomialAt(point, monomials, b, [1, 0, 0, 0]));
      const denominator = values.reduce(
        (sum, value, b) => addWide(sum, scaleWide(value, ...entry(direction, b))),
        ZERO,
      );
      const weight = scaleWide(invertWide(denominator), WEIGHTS[k], 0);
      values.forEach((value, b) => (sums[b] = addWide(sums[b], multiplyWide(value, weight))));
    });
    const error = FINE_MARGIN * largest(widened.map((own) => own.error));
    const exact = samples.map((sample) => ({ ...sample, accuracy: 0 }));
    traceInPencil(mover, direction, exact).errors.forEach(
      (own, b) => (errors[b] += (own / Number.EPSILON) * error),
    );
  }
  const values = Float64Array.from(sums.flatMap(([re, im]) => [re, im]));
  return { values, errors: errors.map((error, b) => error + Number.EPSILON * modulus(...entry(values, b))) };
}

/** Indices of groups that passed the trace test in doubles, but do not in double-double. */
export interface Parts {
  /** Sets that pass only together. */
  readonly components: number[][];
  /** Others that pass together, but are too many to tell how. */
  readonly unplaced: number[];
}

export async function nearlyReducible(
  mover: Mover,
  groups: readonly (readonly Sample[])[],
  base: Cut,
): Promise<Parts> {
  if (groups.length < 2) return { components: [], unplaced: [] };
  const direction = genericDirection(mover, base);
  const cuts = TIMES.map((t) => pencilCut(base, direction, t));
  const samples = groups.flat();
  const moved = await Promise.all(cuts.map((cut) => move(mover, samples, randomRoute(mover, base, cut))));
  let next = 0;
  const measured = groups.flatMap((group, index) => {
    const triples = group.map(() => [samples[next], moved[0][next], moved[1][next++]]);
    if (triples.flat().includes(null)) return [];
    // A failure that doubles can see comes from paths that swapped.
    const coarse = sumTraces(triples.map((triple) => traceInPencil(mover, direction, triple as Sample[])));
    if (defectOf(coarse) > FINE_MARGIN) return [];
    const trace = fineTrace(mover, direction, [base, ...cuts], triples as Sample[][]);
    return trace.errors.every(Number.isFinite) ? [{ index, trace }] : [];
  });
  const sums = minimalZeroSums(measured.map(({ trace }) => trace));
  const placed = new Set(sums.flat());
  const rest = measured.filter(({ trace }, k) => !placed.has(k) && failsClearly(trace));
  // Where rounded coefficients leave the components only nearly there, nothing passes, and doubles have the last word.
  const restPasses = rest.length > 1 && !failsClearly(sumTraces(rest.map(({ trace }) => trace)));
  return {
    components: sums.map((pieces) => pieces.map((k) => measured[k].index)),
    unplaced: restPasses ? rest.map(({ index }) => index) : [],
  };
}
