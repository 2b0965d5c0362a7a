import { largest, moduli, modulusAt, range, splitVectors } from './complex.ts';
import { deflate, type Deflation, lift, rankAt } from './deflation.ts';
import { degreeOf, type Equations, randomize } from './equations.ts';
import { backwardError } from './evaluate.ts';
import { distance } from './grouping.ts';
import { type Carrier, coordinatesOf, forPurpose, refine, type Sample } from './moving.ts';
import { checkSampleSet, type Context, type SampleSet } from './sample-set.ts';
import { familyOf, type SliceFamily } from './slice.ts';
import { twinsOf } from './twins.ts';

/** Guesses at a singular point's error, from the likeliest. A wrong guess gives ranks that Newton's method rejects. */
const SHIFTS = [1e-9, 1e-12, 1e-6, 1e-9];
/** Refining may move a point this far. Further, and it has gone to another root. */
const LARGEST_CORRECTION = 1e-5;
/** A coordinate this much smaller than the point may be a zero that rounding has left. */
const NEGLIGIBLE = 1e-13;
/** The backward error of a refined point that lies on the user's zero set, and not just on a carrier. */
const ON_ZERO_SET = 1e-9;

/** A sample set made ready for moving. */
export interface Prepared {
  readonly family: SliceFamily;
  /** The equations randomized down to the codimension. It carries every reduced component. */
  readonly reduced: Carrier;
  /** Null for a point that could not be deflated. */
  readonly samples: readonly (Sample | null)[];
  /** The highest degree of an equation. */
  readonly degree: number;
}

/** What a coordinate is measured against when it is smaller. */
export function floorOf({ domain }: Pick<SampleSet, 'domain'>): number {
  return domain === 'affine' ? 1 : 0;
}

export function liesOnZeroSet(set: Pick<SampleSet, 'equations' | 'domain'>, point: Float64Array): boolean {
  return backwardError(set.equations, point, floorOf(set)) <= ON_ZERO_SET;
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

function zerosOf(point: Float64Array): number[] {
  return range(point.length / 2).filter((j) => modulusAt(point, j) === 0);
}

async function prepareAnew(set: SampleSet, context: Context): Promise<Prepared> {
  checkSampleSet(set);
  const { equations, domain } = set;
  const family = familyOf(set.slice, equations.variables);
  const mover = forPurpose({ ...context, family }, 'prepare');
  const { random } = mover;
  const codimension = family.variables - family.dimension;
  const plain: Carrier = { equations: randomize(equations, codimension, random), domain, vanishing: false };
  const reduced: Carrier = { ...plain, vanishing: domain === 'affine' };
  const points = splitVectors(set.points, family.variables).map((point) =>
    domain === 'affine' ? snapZeros(equations, point) : point,
  );
  const samples = points.map((): Sample | null => null);

  /** Keeps the candidates that Newton's method confirms. */
  const adopt = async (
    candidates: [index: number, carrier: Carrier, point: Float64Array][],
  ): Promise<void> => {
    const starts = candidates.map(([k, carrier, point]) => ({
      carrier,
      point,
      accuracy: 0,
      zeros: zerosOf(points[k]),
    }));
    (await refine(mover, starts, set.slice)).forEach((sample, place) => {
      if (!sample) return;
      const [k] = candidates[place];
      const refined = coordinatesOf(mover, sample);
      const stayed = distance(refined, points[k], floorOf(set)) <= LARGEST_CORRECTION;
      if (stayed && liesOnZeroSet(set, refined)) samples[k] = sample;
    });
  };
  const adoptDeflated = (deflation: Deflation, twins: Map<number, Float64Array[]>): Promise<void> => {
    // The added unknowns may be zero, so even on the torus the carrier lives in affine space.
    const added = deflation.equations.variables > family.variables;
    const vanishing = added || [...twins.keys()].some((k) => zerosOf(points[k]).length > 0);
    const carrier: Carrier = { equations: deflation.equations, domain: added ? 'affine' : domain, vanishing };
    return adopt(
      [...twins].flatMap(([k, own]) => {
        const lifted = samples[k] ? null : lift(deflation, own, random);
        return lifted ? [[k, carrier, lifted]] : [];
      }),
    );
  };

  for (const shift of SHIFTS) {
    const waiting = range(points.length).filter((k) => !samples[k]);
    const twins = new Map(waiting.map((k) => [k, twinsOf(points[k], shift, random)]));
    const regular = waiting.filter(
      (k) => rankAt(equations, twins.get(k) as Float64Array[], random) === codimension,
    );
    for (const k of regular) twins.delete(k);
    await adopt(regular.map((k) => [k, zerosOf(points[k]).length > 0 ? reduced : plain, points[k]]));
    for (const [k, own] of twins) {
      context.signal?.throwIfAborted();
      const deflation = samples[k] ? null : deflate(equations, family.dimension, own, random);
      if (deflation) await adoptDeflated(deflation, twins);
    }
  }
  return { family, reduced, samples, degree: degreeOf(equations) };
}

const preparedSets = new WeakMap<SampleSet, Prepared>();

/** Gives each point a carrier: the randomized equations, or a deflation that its component needs. */
export async function prepare(set: SampleSet, context: Context): Promise<Prepared> {
  const prepared = preparedSets.get(set) ?? (await prepareAnew(set, context));
  preparedSets.set(set, prepared);
  return prepared;
}
