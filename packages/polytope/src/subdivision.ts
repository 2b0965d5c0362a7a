import { describeCell, DROPPED, DROPPED_HEIGHT, type MixedCell, type Placement } from './cell.ts';
import { configure } from './configuration.ts';
import { type Digits, seededDigits } from './lifting.ts';
import { stageOrder } from './order.ts';
import { groupEqual, readSquareSupports, readSupport, type Support, SupportError } from './support.ts';
import { hullPoints } from './vertices.ts';
import { walkCells } from './walk.ts';

/** Options of {@link mixedSubdivision} and {@link regularTriangulation}. */
export interface LiftingOptions {
  /** Chooses the lifting, and so the cells and their order. Default 0. */
  readonly seed?: number;
}

/** A lifting, and the cells that it induces. */
export interface Subdivision {
  /** The height of every point, support after support, rounded to a double. */
  readonly lifting: Float64Array;
  /** Streams the cells, in the same order at every call. */
  cells(): Generator<MixedCell, void>;
  /** The same cells, and a null after every few milliseconds of work, so that the caller can pause or stop. */
  steps(): Generator<MixedCell | null, void>;
}

/** A subdivision of several supports, of which only the mixed cells are listed. */
export interface MixedSubdivision extends Subdivision {
  /** The indices of supports that are identical lists and so share a lifting, in order of first appearance. */
  readonly groups: number[][];
}

interface Group {
  readonly points: number[][];
  readonly multiplicity: number;
  readonly termStarts: number[];
}

function distinctPoints(points: readonly number[][]): number[] {
  return [...new Map(points.map((point, index) => [point.join(), index])).values()];
}

/** Lifts the groups, whose supports have `terms` points in all. */
export function subdivide(
  groups: readonly Group[],
  terms: number,
  digits: Digits,
  everyPoint = false,
): Subdivision {
  const lifting = new Float64Array(terms);
  if (groups.some((group) => group.points.length === 0)) return { lifting, *cells() {}, *steps() {} };

  const hulls = groups.map(({ points }) => (everyPoint ? distinctPoints(points) : hullPoints(points)));
  const blocks = groups.map(({ points, multiplicity }, k) => ({
    points: hulls[k].map((index) => points[index]),
    multiplicity,
  }));
  const order = stageOrder(blocks);
  const configuration = configure(
    order.map((k) => blocks[k]),
    digits,
  );
  const placements = groups.map(({ points, termStarts }, k): Placement => {
    const block = order.indexOf(k) + 1;
    const numbers = new Int32Array(points.length).fill(DROPPED);
    hulls[k].forEach((index, rank) => (numbers[index] = configuration.starts[block] + rank));
    const heights = Array.from(numbers, (point) =>
      point === DROPPED ? DROPPED_HEIGHT : configuration.heights[point],
    );
    for (const start of termStarts) lifting.set(heights, start);
    return { points, termStarts, block, kept: hulls[k], numbers };
  });

  function* steps(): Generator<MixedCell | null, void> {
    for (const vertex of walkCells(configuration)) yield vertex && describeCell(vertex, placements, terms);
  }
  function* cells(): Generator<MixedCell, void> {
    for (const cell of steps()) if (cell) yield cell;
  }
  return { lifting, cells, steps };
}

function digitsOf({ seed = 0 }: LiftingOptions): Digits {
  if (!Number.isFinite(seed)) throw new SupportError(`seed: expected a finite number, got ${String(seed)}`);
  return seededDigits(seed);
}

/**
 * Lifts n supports in n dimensions at random. The volumes of the mixed cells add up to the mixed volume.
 * Nothing is enumerated until the cells are asked for.
 */
export function mixedSubdivision(
  supports: readonly Support[],
  options: LiftingOptions = {},
): MixedSubdivision {
  const checked = readSquareSupports(supports);
  const starts = [0];
  for (const support of checked) starts.push(starts[starts.length - 1] + support.length);
  const groups = groupEqual(checked);
  const described = groups.map((group) => ({
    points: checked[group[0]],
    multiplicity: group.length,
    termStarts: group.map((index) => starts[index]),
  }));
  return { groups, ...subdivide(described, starts[checked.length], digitsOf(options)) };
}

/**
 * Lifts one support at random. The cells are the simplices of a regular triangulation of its convex
 * hull, which need not use points that are not vertices. A support that is not full-dimensional has none.
 * @param options - With `everyPoint`, points that are not vertices get random heights too, and are not
 * set aside above the rest. That is slower and gives more cells.
 */
export function regularTriangulation(
  support: Support,
  options: LiftingOptions & { readonly everyPoint?: boolean } = {},
): Subdivision {
  const points = readSupport(support);
  const group = { points, multiplicity: points[0]?.length ?? 0, termStarts: [0] };
  return subdivide([group], points.length, digitsOf(options), options.everyPoint);
}
