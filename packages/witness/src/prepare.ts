import type { Carrier } from './carrier.ts';
import { largest, moduli, modulusAt, range, splitVectors, zerosOf } from './complex.ts';
import { deflate, lift, rankAt } from './deflation.ts';
import { degreeOf, type Equations, randomize, restrict } from './equations.ts';
import { backwardError } from './evaluate.ts';
import { distance, partition } from './grouping.ts';
import { coordinatesOf, forPurpose, type Mover, refine, type Sample } from './moving.ts';
import { checkSampleSet, type Context, floorOf, liesOnZeroSet, type SampleSet } from './sample-set.ts';
import { familyOf, linearFamily, type SliceFamily } from './slice.ts';
import { twinsOf } from './twins.ts';

/** Guesses at a singular point's error, from the likeliest. A wrong guess gives ranks that Newton's method rejects. */
const SHIFTS = [1e-9, 1e-12, 1e-6, 1e-9];
/** Refining may move a point this far. Further, and it has gone to another root. */
const LARGEST_CORRECTION = 1e-5;
/** A coordinate this much smaller than the point may be a zero that rounding has left. */
const NEGLIGIBLE = 1e-13;

/** A sample set made ready for moving. */
export interface Prepared {
  readonly family: SliceFamily;
  /** Linear slices of the same dimension. */
  readonly linear: SliceFamily;
  /** The equations randomized down to the codimension. It carries every reduced component. */
  readonly reduced: Carrier;
  /** Null for a point that could not be deflated. */
  readonly samples: readonly (Sample | null)[];
  /** The highest degree of an equation. */
  readonly degree: number;
}

/** Sets negligible coordinates to zero, if the equations agree. */
export function snapZeros(equations: Equations, point: Float64Array): Float64Array {
  const small = NEGLIGIBLE * largest(moduli(point));
  const snapped = point.map((part, k) => (modulusAt(point, k >> 1) <= small ? 0 : part));
  if (snapped.every((part, k) => part === point[k])) return point;
  return backwardError(equations, snapped) <= Math.max(backwardError(equations, point), NEGLIGIBLE)
    ? snapped
    : point;
}

/**
 * Prepares points that have the same zero coordinates. Their components lie in that coordinate
 * subspace, where the equations are shorter and often reduced even if the user's are not.
 */
async function prepareInSubspace(
  set: SampleSet,
  mover: Mover,
  points: readonly Float64Array[],
): Promise<(Sample | null)[]> {
  const { random, family } = mover;
  const zeros = zerosOf(points[0]);
  const equations = restrict(set.equations, zeros);
  const dimension = family.dimension + zeros.length;
  const codimension = family.variables - dimension;
  const samples = points.map((): Sample | null => null);

  /** Keeps the lifted points that Newton's method confirms. */
  const adopt = async (
    core: Equations,
    lifts: readonly (readonly [number, Float64Array])[],
  ): Promise<void> => {
    if (lifts.length === 0) return;
    // Unknowns that deflation added may pass through zero, so even on the torus such a carrier is affine.
    const domain = core.variables > family.variables ? 'affine' : set.domain;
    const carrier = { equations: core, domain, zeros: zerosOf(lifts[0][1]) };
    const starts = lifts.map(([, point]) => ({ carrier, point, accuracy: 0 }));
    (await refine(mover, starts, set.slice)).forEach((sample, place) => {
      if (!sample) return;
      const [k] = lifts[place];
      const refined = coordinatesOf(mover, sample);
      const stayed = distance(refined, points[k], floorOf(set)) <= LARGEST_CORRECTION;
      if (stayed && liesOnZeroSet(set, refined)) samples[k] = sample;
    });
  };

  const hopeless = new Set<number>();
  for (const shift of SHIFTS) {
    const waiting = range(points.length).filter((k) => !samples[k] && !hopeless.has(k));
    const twins = waiting.map((k) => ({ k, own: twinsOf(points[k], shift, random) }));
    const regular = new Set(twins.filter(({ own }) => rankAt(equations, own, random) === codimension));
    if (regular.size > 0) {
      await adopt(
        randomize(equations, codimension, random),
        [...regular].map(({ k }) => [k, points[k]]),
      );
    }
    const singular = twins.filter((entry) => !regular.has(entry));
    for (const first of singular) {
      mover.signal?.throwIfAborted();
      const deflation = samples[first.k] ? null : deflate(equations, dimension, first.own, random);
      if (deflation === 'too large') hopeless.add(first.k);
      if (!deflation || deflation === 'too large') continue;
      const lifts = singular.flatMap(({ k, own }) => {
        const lifted = samples[k] ? null : lift(deflation, own, random);
        return lifted ? [[k, lifted] as const] : [];
      });
      await adopt(deflation.equations, lifts);
    }
  }
  return samples;
}

async function prepareAnew(set: SampleSet, context: Context): Promise<Prepared> {
  checkSampleSet(set);
  const { equations, domain } = set;
  const family = familyOf(set.slice, equations.variables);
  const mover = forPurpose({ ...context, family, zeroSet: set }, 'prepare');
  const points = splitVectors(set.points, family.variables).map((point) =>
    domain === 'affine' ? snapZeros(equations, point) : point,
  );
  const samples = points.map((): Sample | null => null);
  for (const indices of partition(range(points.length), (k) => zerosOf(points[k]).join())) {
    const own = await prepareInSubspace(
      set,
      mover,
      indices.map((k) => points[k]),
    );
    indices.forEach((k, place) => (samples[k] = own[place]));
  }
  const randomized = randomize(equations, family.variables - family.dimension, mover.random);
  const reduced = { equations: randomized, domain, zeros: [], vanishing: domain === 'affine' };
  const linear = family.constant === null ? linearFamily(family.variables, family.dimension) : family;
  return { family, linear, reduced, samples, degree: degreeOf(equations) };
}

const preparedSets = new WeakMap<SampleSet, Prepared>();

/** Gives each point a carrier: the randomized equations, or a deflation that its component needs. */
export async function prepare(set: SampleSet, context: Context): Promise<Prepared> {
  const prepared = preparedSets.get(set) ?? (await prepareAnew(set, context));
  preparedSets.set(set, prepared);
  return prepared;
}
