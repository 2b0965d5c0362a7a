import type { Care } from '@polystrata/tracker';
import { range } from './complex.ts';
import { partition } from './grouping.ts';
import { move, type Mover, placesOf, randomRoute, type Sample } from './moving.ts';
import { type Cut, randomCut } from './slice.ts';
import { defectOf, measureTraces, PARALLEL_SPREAD, sumTraces, type Trace } from './trace.ts';
import { minimalZeroSums } from './zero-sums.ts';

/** Effort runs out after this many loops in a row that join nothing. A loop joins a conic's two points half the time. */
const PATIENCE = 48;
/** Traces are measured anew after this many such loops, in case a path of theirs went wrong. */
const LOOPS_FOR_FRESH_TRACES = 4;
/** Loops that join nothing spread their coefficients over up to this many powers of ten, to reach remote branch points. */
const WIDEST_SPREAD = 6;

/** A group of sample points that lie on one component. */
export interface Component {
  /** Indices of the points, in ascending order. */
  points: number[];
  /** Whether the trace test showed that these are all the component's points. */
  confirmed: boolean;
}

export interface MonodromyOptions {
  /** If given, loops may find new points, and those that it accepts are added after the given ones. */
  readonly accepts?: (sample: Sample) => boolean;
  /** If given, traces do not tell all points apart, and confirm only the groups that this allows. */
  readonly isWhole?: (group: readonly number[]) => boolean;
  readonly patience?: number;
  readonly onProgress?: (confirmed: number) => void;
}

/** Samples, and what is known of which lie together. */
class Orbits {
  readonly samples: Sample[] = [];
  /** The samples in groups that have passed the trace test. */
  readonly closed = new Set<number>();
  readonly #parents: number[] = [];

  add(sample: Sample): number {
    this.#parents.push(this.samples.length);
    return this.samples.push(sample) - 1;
  }

  find(index: number): number {
    const parents = this.#parents;
    let root = index;
    while (parents[root] !== root) root = parents[root] = parents[parents[root]];
    return root;
  }

  join(a: number, b: number): void {
    this.#parents[this.find(a)] = this.find(b);
  }

  groups(): number[][] {
    return partition(range(this.samples.length), (k) => this.find(k));
  }

  /** A closed group that a loop has joined to another is open again. */
  openGroups(): number[][] {
    const open = this.groups().filter((group) => group.some((k) => !this.closed.has(k)));
    for (const k of open.flat()) this.closed.delete(k);
    return open;
  }
}

/** For each end, the index of the sample at its place, or -1. */
export function locate(mover: Mover, samples: readonly Sample[], ends: readonly (Sample | null)[]): number[] {
  const places = placesOf(mover, [...samples, ...ends.filter((end) => end !== null)]);
  const indices = new Map(samples.map((_, k) => [places[k], k]));
  let next = samples.length;
  return ends.map((end) => (end ? (indices.get(places[next++]) ?? -1) : -1));
}

/** Sends the open samples round one random loop, and tells whether that joined or found any. */
async function runLoop(
  mover: Mover,
  orbits: Orbits,
  base: Cut,
  idle: number,
  accepts: MonodromyOptions['accepts'],
): Promise<boolean> {
  const spread = idle % 2 === 0 ? Math.min(WIDEST_SPREAD, idle / 4) : 0;
  const sizes = range(mover.family.width).map(() => 10 ** (spread * (mover.random.next() - 0.5)));
  const via = randomCut(mover.family, mover.random, (b) => sizes[b]);
  const [out, back] = [randomRoute(mover, base, via), randomRoute(mover, via, base, Math.PI)];
  const around = async (indices: readonly number[], care: Care): Promise<(Sample | null)[]> => {
    const starts = indices.map((k) => orbits.samples[k]);
    return move(mover, await move(mover, starts, out, care), back, care);
  };

  const open = orbits.openGroups().flat();
  const ends = await around(open, 0);
  const targets = locate(mover, orbits.samples, ends);
  const isNews = (path: number): boolean => {
    const end = ends[path];
    if (targets[path] < 0) return end !== null && accepts !== undefined && accepts(end);
    return orbits.find(open[path]) !== orbits.find(targets[path]);
  };
  // Nothing undoes a false join, and two paths that swap leave no collision. So news is tracked twice.
  const news = range(open.length).filter(isNews);
  const again = await around(
    news.map((path) => open[path]),
    1,
  );
  const repeated = locate(
    mover,
    news.map((path) => ends[path] as Sample),
    again,
  );
  const sure = news.filter((_, k) => repeated[k] === k);
  for (const path of sure) {
    orbits.join(open[path], targets[path] < 0 ? orbits.add(ends[path] as Sample) : targets[path]);
  }
  return sure.length > 0;
}

function closePassingGroups(
  orbits: Orbits,
  traces: ReadonlyMap<number, Trace | null>,
  isWhole: MonodromyOptions['isWhole'],
): void {
  const groups = orbits.openGroups().filter((group) => group.every((k) => traces.get(k)));
  const sums = groups.map((group) => sumTraces(group.map((k) => traces.get(k) as Trace)));
  const passing = groups.filter((group, k) => defectOf(sums[k]) <= 1 && (isWhole?.(group) ?? true));
  const joined = isWhole ? [] : minimalZeroSums(sums).map((pieces) => pieces.flatMap((k) => groups[k]));
  for (const group of [...passing, ...joined]) {
    for (const k of group) {
      orbits.join(k, group[0]);
      orbits.closed.add(k);
    }
  }
}

/** Groups the samples on the slice `base` by monodromy, until every group passes the trace test or effort runs out. */
export async function groupByMonodromy(
  mover: Mover,
  samples: readonly Sample[],
  base: Cut,
  { accepts, isWhole, patience = PATIENCE, onProgress }: MonodromyOptions = {},
): Promise<{ samples: Sample[]; components: Component[] }> {
  const orbits = new Orbits();
  for (const sample of samples) orbits.add(sample);
  let traces = new Map<number, Trace | null>();
  let spread = PARALLEL_SPREAD;
  for (let idle = 0; idle < patience && orbits.closed.size < orbits.samples.length;) {
    const known = orbits.samples.length;
    idle = (await runLoop(mover, orbits, base, idle, accepts)) ? 0 : idle + 1;
    if (orbits.samples.length > known) continue;
    const open = orbits.openGroups().flat();
    if (open.some((k) => !traces.has(k)) || (idle > 0 && idle % LOOPS_FOR_FRESH_TRACES === 0)) {
      const starts = open.map((k) => orbits.samples[k]);
      const measured = await measureTraces(mover, starts, base, spread);
      traces = new Map(open.map((k, place) => [k, measured[place]]));
      // Far out, branches may draw too close together to be tracked.
      if (measured.includes(null)) spread /= 2;
    }
    closePassingGroups(orbits, traces, isWhole);
    onProgress?.(orbits.closed.size);
  }
  orbits.openGroups();
  const components = orbits.groups().map((points) => ({ points, confirmed: orbits.closed.has(points[0]) }));
  return { samples: orbits.samples, components };
}
