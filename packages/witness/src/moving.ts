import { type Care, type Domain, type Ends, type Leg, PathStatus } from '@polystrata/tracker';
import { addMultiple, type Complex, joinVectors, range, vectorAt } from './complex.ts';
import { clearDenominators, type Equations, stack } from './equations.ts';
import { groupPoints, partition } from './grouping.ts';
import type { Context } from './sample-set.ts';
import { type Cut, randomCut, sliceEquations, type SliceFamily } from './slice.ts';

/** Refined points this close are one point, unless their accuracy is worse. */
const SAME_POINT = 1e-12;
/** Accuracies are estimates, so points are compared at this many times theirs. */
const ACCURACY_MARGIN = 100;
const DETOURS = 2;

/** Equations that a slice makes square, and of which some components are reduced components. */
export interface Carrier {
  /** They may have more unknowns than the user's equations, which come first. */
  readonly equations: Equations;
  readonly domain: Domain;
  readonly vanishing: boolean;
}

/** A point that can be moved. */
export interface Sample {
  readonly carrier: Carrier;
  /** In the carrier's unknowns. */
  readonly point: Float64Array;
  readonly accuracy: number;
  /** The coordinates that are zero on its whole component. */
  readonly zeros: readonly number[];
}

/** A context, and the kind of slice that is moved in it. */
export interface Mover extends Context {
  readonly family: SliceFamily;
}

/** The straight way from `gamma * from` to `to`. */
export interface Route {
  readonly from: Cut;
  readonly to: Cut;
  readonly gamma: Complex;
}

export function forPurpose(mover: Mover, purpose: string): Mover {
  return { ...mover, random: mover.random.split(purpose) };
}

/** The random angle stays within a quarter turn of `turn`: near half a turn, parallel slices pass through infinity. */
export function randomRoute({ random }: Mover, from: Cut, to: Cut, turn = 0): Route {
  const angle = turn + Math.PI * (random.next() - 0.5);
  return { from, to, gamma: [Math.cos(angle), Math.sin(angle)] };
}

export function coordinatesOf({ family }: Mover, { point }: Pick<Sample, 'point'>): Float64Array {
  return point.subarray(0, 2 * family.variables);
}

const squareSystems = new WeakMap<Equations, WeakMap<SliceFamily, Equations>>();

/** The carrier's equations and then a slice with coefficients 0. */
function squareSystem({ equations, domain }: Carrier, family: SliceFamily): Equations {
  const byFamily = squareSystems.get(equations) ?? new WeakMap<SliceFamily, Equations>();
  squareSystems.set(equations, byFamily);
  let system = byFamily.get(family);
  if (!system) {
    const coefficients = new Float64Array(2 * family.width * family.dimension);
    const slice = sliceEquations({ monomials: family.monomials, coefficients }, family.variables);
    system = stack(equations, domain === 'affine' ? clearDenominators(slice) : slice);
    byFamily.set(family, system);
  }
  return system;
}

function legOf(carrier: Carrier, family: SliceFamily, route: Route, ending: Leg['ending']): Leg {
  const { variables, termStarts, exponents, coefficients, low } = squareSystem(carrier, family);
  const offset = coefficients.length - route.to.coefficients.length;
  const [from, to, toLow] = [coefficients.slice(), coefficients.slice(), (low as Float64Array).slice()];
  addMultiple(from.subarray(offset), route.from.coefficients, route.gamma);
  to.set(route.to.coefficients, offset);
  if (route.to.low) toLow.set(route.to.low, offset);
  const { domain, vanishing } = carrier;
  return { supports: { variables, termStarts, exponents }, from, to, toLow, domain, ending, vanishing };
}

export interface End extends Sample {
  readonly status: number;
}

/** Makes one call for each carrier, and returns the ends in the order of the samples. */
async function byCarrier(
  samples: readonly Sample[],
  call: (carrier: Carrier, points: Float64Array) => Promise<Ends>,
): Promise<End[]> {
  const all: End[] = [];
  const calls = partition(range(samples.length), (k) => samples[k].carrier).map(async (indices) => {
    const { carrier } = samples[indices[0]];
    const ends = await call(carrier, joinVectors(indices.map((k) => samples[k].point)));
    indices.forEach((k, path) => {
      const { zeros } = samples[k];
      const point = vectorAt(ends.points, carrier.equations.variables, path).slice();
      for (const j of zeros) point.fill(0, 2 * j, 2 * j + 2);
      all[k] = { carrier, point, zeros, accuracy: ends.accuracy[path], status: ends.status[path] };
    });
  });
  await Promise.all(calls);
  return all;
}

export function track(
  { tracker, family, signal }: Mover,
  samples: readonly Sample[],
  route: Route,
  ending: Leg['ending'],
  care: Care,
): Promise<End[]> {
  signal?.throwIfAborted();
  return byCarrier(samples, (carrier, points) =>
    tracker.track(legOf(carrier, family, route, ending), { points }, { care, signal }),
  );
}

/** Newton's method on a slice; null where it fails. */
export async function refine(
  { tracker, family, signal }: Mover,
  samples: readonly Sample[],
  cut: Cut,
): Promise<(Sample | null)[]> {
  const route: Route = { from: cut, to: cut, gamma: [1, 0] };
  const ends = await byCarrier(samples, (carrier, points) =>
    tracker.refine(legOf(carrier, family, route, 'endgame'), points, { signal }),
  );
  return ends.map((end) => (end.status === PathStatus.regular ? end : null));
}

/** A number for each sample, the same for samples at the same place. */
export function placesOf(mover: Mover, samples: readonly Sample[]): Int32Array {
  return groupPoints(
    joinVectors(samples.map((sample) => coordinatesOf(mover, sample))),
    mover.family.variables,
    Float64Array.from(samples, ({ accuracy }) => SAME_POINT + ACCURACY_MARGIN * accuracy),
    samples.some(({ carrier }) => carrier.vanishing) ? 1 : 0,
  );
}

/** The indices of ends that share their place with another: of each such set, all but one jumped. */
export function collisions(mover: Mover, ends: readonly (Sample | null)[]): number[] {
  const arrived = range(ends.length).filter((k) => ends[k]);
  const places = placesOf(
    mover,
    arrived.map((k) => ends[k] as Sample),
  );
  return partition(range(arrived.length), (k) => places[k])
    .filter((together) => together.length > 1)
    .flatMap((together) => together.map((k) => arrived[k]));
}

/**
 * Carries samples to a generic slice and refines them there. Paths that fail or meet are tracked
 * again with more care; what is then still wrong is null, as is the end of a null.
 */
export async function move(
  mover: Mover,
  samples: readonly (Sample | null)[],
  route: Route,
  leastCare: Care = 0,
): Promise<(Sample | null)[]> {
  const ends = samples.map((): Sample | null => null);
  const present = range(samples.length).filter((k) => samples[k]);
  let pending = present;
  for (let care = leastCare; care <= 3 && pending.length > 0; care++) {
    const starts = pending.map((k) => samples[k] as Sample);
    const tracked = await track(mover, starts, route, 'regular', care);
    const arrived = range(pending.length).filter((path) => tracked[path].status === PathStatus.regular);
    const refined = await refine(
      mover,
      arrived.map((path) => tracked[path]),
      route.to,
    );
    arrived.forEach((path, k) => (ends[pending[path]] = refined[k]));
    for (const k of collisions(mover, ends)) ends[k] = null;
    pending = present.filter((k) => !ends[k]);
  }
  return ends;
}

/** Carries every sample, by detours if need be; null if that fails. A detour permutes the ends, so all paths take it. */
export async function moveAll(
  mover: Mover,
  samples: readonly Sample[],
  from: Cut,
  to: Cut,
  care: Care = 0,
): Promise<Sample[] | null> {
  for (let detour = 0; detour <= DETOURS; detour++) {
    const via = detour === 0 ? from : randomCut(mover.family, mover.random);
    const halfway = detour === 0 ? samples : await move(mover, samples, randomRoute(mover, from, via), care);
    const ends = await move(mover, halfway, randomRoute(mover, via, to), care);
    if (ends.every((end) => end !== null)) return ends;
  }
  return null;
}

/** Enough calls at once to keep a back end busy, and few enough to bound the memory of their legs. */
const CALLS_AT_ONCE = 64;

/** Runs `count` tasks, a bounded number at a time, and starts no more once one has thrown. */
export async function overlap<Value>(
  count: number,
  task: (index: number) => Promise<Value>,
): Promise<Value[]> {
  const values: Value[] = [];
  let next = 0;
  const work = async (): Promise<void> => {
    try {
      for (let index = next++; index < count; index = next++) values[index] = await task(index);
    } finally {
      next = count;
    }
  };
  await Promise.all(range(Math.min(count, CALLS_AT_ONCE)).map(work));
  return values;
}
