import { type Care, type Ends, type Leg, PathStatus } from '@polystrata/tracker';
import { type Carrier, legOf, liveUnknowns, type Route } from './carrier.ts';
import { entry, joinVectors, range } from './complex.ts';
import { groupPoints, partition } from './grouping.ts';
import { type Context, liesOnZeroSet, type ZeroSet } from './sample-set.ts';
import { type Cut, randomCut, type SliceFamily } from './slice.ts';

/** Refined points this close are one point, unless their accuracy is worse. */
const SAME_POINT = 1e-12;
/** Accuracies are estimates, so points are compared at this many times theirs. */
const ACCURACY_MARGIN = 100;
const DETOURS = 2;

/** A point that can be moved. */
export interface Sample {
  readonly carrier: Carrier;
  /** In the carrier's unknowns. */
  readonly point: Float64Array;
  readonly accuracy: number;
}

/** A context, and the kind of slice that is moved in it. */
export interface Mover extends Context {
  readonly family: SliceFamily;
  /** A path that ends off this set has jumped to a component of its carrier alone. Null if paths may start on one. */
  readonly zeroSet: ZeroSet | null;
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
    const live = liveUnknowns(carrier);
    const ends = await call(
      carrier,
      Float64Array.from(indices.flatMap((k) => live.flatMap((j) => entry(samples[k].point, j)))),
    );
    indices.forEach((k, path) => {
      const point = new Float64Array(2 * carrier.equations.variables);
      live.forEach((j, place) => point.set(entry(ends.points, path * live.length + place), 2 * j));
      all[k] = { carrier, point, accuracy: ends.accuracy[path], status: ends.status[path] };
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
 * Carries samples to a generic slice and refines them there. Paths that fail, stray or meet are tracked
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
    refined.forEach((end, k) => {
      const strayed = end && mover.zeroSet && !liesOnZeroSet(mover.zeroSet, coordinatesOf(mover, end));
      ends[pending[arrived[k]]] = strayed ? null : end;
    });
    for (const k of collisions(mover, ends)) ends[k] = null;
    pending = present.filter((k) => !ends[k]);
  }
  return ends;
}

/** For each end, the index of the sample at its place, or -1. */
export function locate(mover: Mover, samples: readonly Sample[], ends: readonly (Sample | null)[]): number[] {
  const places = placesOf(mover, [...samples, ...ends.filter((end) => end !== null)]);
  const indices = new Map(samples.map((_, k) => [places[k], k]));
  let next = samples.length;
  return ends.map((end) => (end ? (indices.get(places[next++]) ?? -1) : -1));
}

/** Whether each end, taken backwards along the routes, comes to its own start. If it does, its path did not jump. */
export async function leadBack(
  mover: Mover,
  starts: readonly Sample[],
  ends: readonly (Sample | null)[],
  routes: readonly Route[],
  care: Care,
): Promise<boolean[]> {
  let points = ends;
  for (const { from, to, gamma } of routes.toReversed()) {
    points = await move(mover, points, { from: to, to: from, gamma: [gamma[0], -gamma[1]] }, care);
  }
  return locate(mover, starts, points).map((origin, k) => origin === k);
}

/** Like {@link move}, for samples whose neighbours stay behind, so that a jump would leave no collision. */
export async function moveAlone(
  mover: Mover,
  samples: readonly Sample[],
  route: Route,
): Promise<(Sample | null)[]> {
  const ends = samples.map((): Sample | null => null);
  for (const care of [1, 2, 3] as const) {
    const pending = range(samples.length).filter((k) => !ends[k]);
    const starts = pending.map((k) => samples[k]);
    const moved = await move(mover, starts, route, care);
    const genuine = await leadBack(mover, starts, moved, [route], care);
    pending.forEach((k, path) => (ends[k] = genuine[path] ? moved[path] : null));
  }
  return ends;
}

/** Carries every sample, by detours if need be; null if that fails. A detour permutes the ends, so all paths take it. */
export async function moveAll(
  mover: Mover,
  samples: readonly Sample[],
  from: Cut,
  to: Cut,
): Promise<Sample[] | null> {
  const leg = async (starts: readonly Sample[] | null, first: Cut, last: Cut): Promise<Sample[] | null> => {
    const ends = starts && (await moveAlone(mover, starts, randomRoute(mover, first, last)));
    return ends?.every((end) => end !== null) ? ends : null;
  };
  let ends = await leg(samples, from, to);
  for (let detour = 0; detour < DETOURS && !ends; detour++) {
    const via = randomCut(mover.family, mover.random);
    ends = await leg(await leg(samples, from, via), via, to);
  }
  return ends;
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
