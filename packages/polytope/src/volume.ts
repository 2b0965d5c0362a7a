import { bezoutSteps } from './bezout.ts';
import { configure } from './configuration.ts';
import { seededDigits } from './lifting.ts';
import { stageOrder } from './order.ts';
import { finish } from './steps.ts';
import {
  cornered,
  groupEqual,
  largestDegree,
  readSquareSupports,
  readSupport,
  type Support,
  SupportError,
} from './support.ts';
import { hullPoints } from './vertices.ts';
import { walkCells } from './walk.ts';

/** Options of {@link mixedVolume} and {@link normalizedVolume}. */
export interface VolumeOptions {
  /** Counting stops once it passes this. The result is then a lower bound that is above the limit. */
  readonly limit?: number | bigint;
}

const BRANCHES_BETWEEN_PAUSES = 32;

function limitOf({ limit = Infinity }: VolumeOptions): number | bigint {
  if ((typeof limit !== 'number' && typeof limit !== 'bigint') || !(limit >= 0)) {
    throw new SupportError(`limit: expected a number that is 0 or more, got ${String(limit)}`);
  }
  return limit;
}

function compareLexically(a: readonly number[], b: readonly number[]): number {
  const axis = a.findIndex((coordinate, k) => coordinate !== b[k]);
  return axis < 0 ? 0 : a[axis] - b[axis];
}

/** Counts checked supports. Those that are translates, or differ in order or in inner points, are merged. */
export function* countSteps(
  supports: readonly number[][][],
  limit: number | bigint,
): Generator<bigint, bigint> {
  if (supports.some((points) => points.length === 0)) return 0n;
  const hulls: number[][][] = [];
  for (const group of groupEqual(supports)) {
    const points = supports[group[0]];
    const hull = cornered(hullPoints(points).map((index) => points[index])).sort(compareLexically);
    hulls.push(...group.map(() => hull));
    yield 0n;
  }

  const criterion = bezoutSteps(hulls);
  let step = criterion.next();
  for (let branches = 1; !step.done; step = criterion.next())
    if (branches++ % BRANCHES_BETWEEN_PAUSES === 0) yield 0n;
  if (step.value) return hulls.reduce((product, hull) => product * BigInt(largestDegree(hull)), 1n);

  const blocks = groupEqual(hulls).map((group) => ({ points: hulls[group[0]], multiplicity: group.length }));
  const ordered = stageOrder(blocks).map((k) => blocks[k]);
  let volume = 0n;
  for (const cell of walkCells(configure(ordered, seededDigits(0)))) {
    if (cell === null) yield volume;
    else if ((volume += cell.volume) > limit) break;
  }
  return volume;
}

/** {@link mixedVolume} in steps of a few milliseconds. It yields the count so far and returns the result. */
export function mixedVolumeSteps(
  supports: readonly Support[],
  options: VolumeOptions = {},
): Generator<bigint, bigint> {
  return countSteps(readSquareSupports(supports), limitOf(options));
}

/** The mixed volume of n supports in n dimensions: the number of roots on the torus of a generic system. */
export function mixedVolume(supports: readonly Support[], options: VolumeOptions = {}): bigint {
  return finish(mixedVolumeSteps(supports, options));
}

/** The volume of the support's convex hull times n!, in the lattice of all integer points. It is 0 for a flat hull. */
export function normalizedVolume(support: Support, options: VolumeOptions = {}): bigint {
  const points = readSupport(support);
  const limit = limitOf(options);
  if (points.length === 0) return 0n;
  return finish(
    countSteps(
      points[0].map(() => points),
      limit,
    ),
  );
}
