import type { Domain } from '@polystrata/tracker';
import { joinVectors, moduli } from './complex.ts';
import { equationCount, type Equations, randomize } from './equations.ts';
import { TrackingError } from './errors.ts';
import { distance } from './grouping.ts';
import { groupByMonodromy } from './monodromy.ts';
import {
  coordinatesOf,
  forPurpose,
  moveAll,
  moveAlone,
  type Mover,
  overlap,
  randomRoute,
  refine,
  type Sample,
} from './moving.ts';
import { nullity } from './nullity.ts';
import { prepare, snapZeros } from './prepare.ts';
import {
  checkEquations,
  checkVectors,
  type Context,
  demand,
  floorOf,
  liesOnZeroSet,
  type SampleSet,
} from './sample-set.ts';
import { linearFamily, randomCut, randomCutThrough } from './slice.ts';

/** Sampling gives up after this many rounds of fresh slices in which no path arrives. */
const FRUITLESS_ROUNDS = 4;
/** The error allowed in the point that a sample set is grown from, and how far refining may move it. */
const SEED_TOLERANCE = 1e-7;
const SEED_CORRECTION = 1e-4;

function pointsOf(mover: Mover, samples: readonly Sample[]): Float64Array {
  return joinVectors(samples.map((sample) => coordinatesOf(mover, sample)));
}

/**
 * Returns `count` new points of the set's components, end to end, from random slices. To sample one
 * component, pass a set with only its points.
 * @throws TrackingError if the paths keep failing.
 */
export async function samplePoints(set: SampleSet, count: number, context: Context): Promise<Float64Array> {
  demand(Number.isSafeInteger(count) && count >= 0, `count: expected a whole number from 0 up, got ${count}`);
  const prepared = await prepare(set, context);
  demand(set.points.length > 0, 'points: expected at least one to sample from');
  const mover = { ...context, family: prepared.family, zeroSet: set };
  const samples = prepared.samples.filter((sample) => sample !== null);
  const found: Float64Array[] = [];
  let missing = count;
  for (let round = 0, fruitless = 0; missing > 0; round++) {
    if (samples.length === 0 || fruitless === FRUITLESS_ROUNDS) {
      throw new TrackingError(
        `only ${count - missing} of ${count} points could be sampled: the paths kept failing`,
      );
    }
    const wanted = missing;
    const batches = await overlap(Math.ceil(wanted / samples.length), async (k) => {
      const own = forPurpose(mover, `sample ${round} ${k}`);
      const route = randomRoute(own, set.slice, randomCut(own.family, own.random));
      const turned = [...samples.slice(round % samples.length), ...samples.slice(0, round % samples.length)];
      const ends = await moveAlone(own, turned.slice(0, wanted - k * samples.length), route);
      const good = ends.filter((end) => end !== null);
      missing -= good.length;
      return pointsOf(own, good);
    });
    found.push(joinVectors(batches));
    fruitless = missing < wanted ? 0 : fruitless + 1;
  }
  return joinVectors(found);
}

/**
 * The same components on another slice with the same monomials. Point k of the result lies on the
 * component of point k of the set.
 * @throws TrackingError if the paths keep failing, as they do when the new slice is not generic.
 */
export async function moveSlice(
  set: SampleSet,
  coefficients: Float64Array,
  context: Context,
): Promise<SampleSet> {
  const { family, samples } = await prepare(set, context);
  checkVectors('coefficients', coefficients, 1);
  const expected = set.slice.coefficients.length;
  demand(
    coefficients.length === expected,
    `coefficients: expected ${expected} numbers, got ${coefficients.length}`,
  );
  const mover = forPurpose({ ...context, family, zeroSet: set }, 'move');
  const slice = { monomials: set.slice.monomials, coefficients: coefficients.slice() };
  const ends =
    samples.every((sample) => sample !== null) && (await moveAll(mover, samples, set.slice, slice));
  if (!ends)
    throw new TrackingError(
      'the points could not be moved: the new slice may be tangent or otherwise special',
    );
  return { ...set, slice, points: pointsOf(mover, ends) };
}

/**
 * The sample set, on a random linear slice, of the component through a smooth point. Monodromy finds
 * the other points, and the trace test tells when there are no more. The point needs about seven
 * digits, and the component must be reduced.
 * @throws TrackingError if the trace test does not pass.
 */
export async function sampleSetThrough(
  equations: Equations,
  domain: Domain,
  point: Float64Array,
  context: Context,
): Promise<SampleSet> {
  checkEquations(equations, domain);
  const { variables } = equations;
  checkVectors('point', point, 1);
  demand(point.length === 2 * variables, `point: expected ${2 * variables} numbers, got ${point.length}`);
  demand(domain === 'affine' || !moduli(point).includes(0), 'point: a zero coordinate is not on the torus');
  const floor = floorOf({ domain });
  const dimension = Math.max(
    nullity(equations, point, SEED_TOLERANCE, floor),
    variables - equationCount(equations),
  );
  const notSmooth = 'point: expected a smooth point of a reduced component of positive dimension';
  demand(dimension > 0, notSmooth);
  const family = linearFamily(variables, dimension);
  const mover = forPurpose({ ...context, family, zeroSet: null }, 'grow');
  const accepts = (sample: Sample): boolean => liesOnZeroSet({ equations, domain }, sample.point);
  const carrier = {
    equations: randomize(equations, variables - dimension, mover.random),
    domain,
    zeros: [],
    vanishing: floor > 0,
  };
  const cut = randomCutThrough(family, point, floor, mover.random);
  const [start] = await refine(mover, [{ carrier, point, accuracy: 0 }], cut);
  demand(
    start !== null && distance(start.point, point, floor) <= SEED_CORRECTION && accepts(start),
    notSmooth,
  );

  const slice = { monomials: family.monomials, ...randomCut(family, mover.random) };
  const ends = await moveAll(mover, [start as Sample], cut, slice);
  if (!ends) throw new TrackingError('the point could not be moved along its component');
  demand(accepts(ends[0]), notSmooth);
  const first = floor > 0 ? snapZeros(equations, ends[0].point) : ends[0].point;
  const [generic] = (await prepare({ equations, domain, slice, points: first }, context)).samples;
  const grown =
    generic &&
    (await groupByMonodromy({ ...mover, zeroSet: { equations, domain } }, [generic], slice, { grow: true }));
  if (!grown?.components[0].confirmed)
    throw new TrackingError('the points found did not pass the trace test');
  return { equations, domain, slice, points: pointsOf(mover, grown.samples) };
}
