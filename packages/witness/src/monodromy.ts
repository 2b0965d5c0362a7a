import type { Care } from '@polystrata/tracker';
import { range } from './complex.ts';
import { nearlyReducible } from './fine-trace.ts';
import { partition } from './grouping.ts';
import { leadBack, locate, move, type Mover, randomRoute, type Sample } from './moving.ts';
import { type Cut, randomCut } from './slice.ts';
import { defectOf, measureTraces, sumTraces, type Trace } from './trace.ts';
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
  /** Whether loops may find new points. They are added after the given ones. */
  readonly grow?: boolean;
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

  close(component: readonly number[]): void {
    for (const k of component) {
      this.join(k, component[0]);
      this.closed.add(k);
    }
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

/** Sends the open samples round one random loop, and tells whether that joined or found any. */
async function runLoop(
  mover: Mover,
  orbits: Orbits,
  base: Cut,
  idle: number,
  grow: boolean,
): Promise<boolean> {
  const spread = idle % 2 === 0 ? Math.min(WIDEST_SPREAD, idle / 4) : 0;
  const sizes = range(mover.family.width).map(() => 10 ** (spread * (mover.random.next() - 0.5)));
  const via = randomCut(mover.family, mover.random, (b) => sizes[b]);
  const [out, back] = [randomRoute(mover, base, via), randomRoute(mover, via, base, Math.PI)];
  const open = orbits.openGroups().flat();
  const starts = open.map((k) => orbits.samples[k]);
  const ends = await move(mover, await move(mover, starts, out), back);
  const targets = locate(mover, orbits.samples, ends);
  const isNews = (path: number): boolean => {
    if (targets[path] < 0) return grow && ends[path] !== null;
    return orbits.find(open[path]) !== orbits.find(targets[path]);
  };
  // Nothing undoes a false join, and two paths that swap leave no collision.
  const news = range(open.length).filter(isNews);
  const pick = <Item>(items: readonly Item[]): Item[] => news.map((path) => items[path]);
  const genuine = await leadBack(mover, pick(starts), pick(ends), [out, back], 2);
  const sure = news.filter((_, k) => genuine[k]);
  for (const path of sure) {
    orbits.join(open[path], targets[path] < 0 ? orbits.add(ends[path] as Sample) : targets[path]);
  }
  return sure.length > 0;
}

type Traces = ReadonlyMap<number, Trace | null>;

/** The groups that pass the trace test, and the unions of groups that pass only together. */
function judge(groups: readonly number[][], traces: Traces): { passing: number[][]; unions: number[][] } {
  const known = groups.filter((group) => group.every((k) => traces.get(k)));
  const sums = known.map((group) => sumTraces(group.map((k) => traces.get(k) as Trace)));
  return {
    passing: known.filter((_, k) => defectOf(sums[k]) <= 1),
    unions: minimalZeroSums(sums).map((pieces) => pieces.flatMap((k) => known[k]).sort((a, b) => a - b)),
  };
}

async function settleNearlyReducible(mover: Mover, orbits: Orbits, base: Cut): Promise<void> {
  const groups = orbits.groups();
  const members = groups.map((group) => group.map((k) => orbits.samples[k]));
  const { components, unplaced } = await nearlyReducible(mover, members, base);
  for (const k of unplaced.flatMap((piece) => groups[piece])) orbits.closed.delete(k);
  for (const pieces of components) orbits.close(pieces.flatMap((piece) => groups[piece]));
}

/** Groups the samples on the slice `base` by monodromy, until every group passes the trace test or effort runs out. */
export async function groupByMonodromy(
  mover: Mover,
  samples: readonly Sample[],
  base: Cut,
  { grow = false, isWhole, patience = PATIENCE, onProgress }: MonodromyOptions = {},
): Promise<{ samples: Sample[]; components: Component[] }> {
  const orbits = new Orbits();
  for (const sample of samples) orbits.add(sample);
  let setbacks = 0;
  const measure = async (indices: readonly number[], care: Care): Promise<Traces> => {
    const starts = indices.map((k) => orbits.samples[k]);
    const measured = await measureTraces(mover, starts, base, { setbacks, care });
    if (measured.includes(null)) setbacks++;
    return new Map(indices.map((k, place) => [k, measured[place]]));
  };

  let traces: Traces = new Map();
  for (let idle = 0; idle < patience && orbits.closed.size < orbits.samples.length;) {
    const known = orbits.samples.length;
    idle = (await runLoop(mover, orbits, base, idle, grow)) ? 0 : idle + 1;
    if (orbits.samples.length > known) continue;
    const open = orbits.openGroups();
    const stale = idle > 0 && idle % LOOPS_FOR_FRESH_TRACES === 0;
    if (stale || open.flat().some((k) => !traces.has(k))) traces = await measure(open.flat(), stale ? 2 : 0);
    const { passing, unions } = judge(open, traces);
    for (const group of passing) if (isWhole?.(group) ?? true) orbits.close(group);
    if (!isWhole && unions.length > 0) {
      // Two components whose paths swapped would also pass only together, so other pencils must agree.
      const claimed = new Set(unions.flat());
      const again = judge(open, await measure([...claimed], 2));
      const agreed = new Set(unions.map(String));
      for (const group of [...again.passing, ...again.unions.filter((union) => agreed.has(String(union)))]) {
        orbits.close(group);
      }
    }
    onProgress?.(orbits.closed.size);
  }
  orbits.openGroups();
  if (!isWhole) await settleNearlyReducible(mover, orbits, base);
  const components = orbits.groups().map((points) => ({ points, confirmed: orbits.closed.has(points[0]) }));
  return { samples: orbits.samples, components };
}
