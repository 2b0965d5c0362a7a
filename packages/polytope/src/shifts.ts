import { coordinates, saturation, toNumbers } from '@polystrata/lattice';
import { finish } from './steps.ts';
import { cornered, readSupport, readSupports, type Support, SupportError } from './support.ts';
import { countSteps } from './volume.ts';

/** Options of {@link findShifts}. */
export interface ShiftOptions {
  /** Points that belong to the union and stay where they are. */
  readonly fixed?: Support;
}

/** Translations of supports. The volume of a flat union is taken in the lattice of its own affine hull. */
export interface Shifts {
  /** The vector to add to the points of each support. Coordinates may become negative. */
  readonly shifts: number[][];
  /** The normalized volume of the union after the shifts; never more than before. */
  readonly volume: bigint;
  readonly unshiftedVolume: bigint;
}

/** The search may take this many steps of counting, a few seconds, and this many times what the first volume took. */
const [SEARCH_STEPS, SEARCH_TO_FIRST_COUNT] = [1000, 8];

/** How many of the shifts that lay the most points on others are tried for a support, from how many pairs of points. */
const [OVERLAPS_TRIED, PAIRS_COMPARED] = [8, 2 ** 15];

type Points = readonly number[][];

const plus = (a: readonly number[], b: readonly number[]): number[] =>
  a.map((entry, axis) => entry + b[axis]);
const minus = (a: readonly number[], b: readonly number[]): number[] =>
  a.map((entry, axis) => entry - b[axis]);

function unite(supports: readonly Points[]): number[][] {
  return [...new Map(supports.flat().map((point) => [point.join(), point])).values()];
}

function centreOf(points: Points): number[] {
  return points.reduce(plus).map((sum) => sum / points.length);
}

function* ownVolume(points: number[][], limit: number | bigint): Generator<unknown, bigint> {
  const copies = (hull: number[][]): number[][][] => hull[0].map(() => hull);
  const volume = yield* countSteps(copies(points), limit);
  if (volume > 0n) return volume;
  const edges = points.map((point) => minus(point, points[0]));
  const lattice = saturation(edges);
  if (lattice.length === 0) return 1n;
  return yield* countSteps(copies(toNumbers(coordinates(lattice, edges) ?? [])), limit);
}

/** Moves of one support towards the rest, the most promising first. */
function movesFor(points: Points, rest: Points): number[][] {
  const towardsCentre = minus(centreOf(rest), centreOf(points));
  const overlaps = new Map<string, { move: number[]; count: number; distance: number }>();
  for (const point of points.slice(0, Math.ceil(PAIRS_COMPARED / rest.length))) {
    for (const target of rest) {
      const move = minus(target, point);
      const key = move.join();
      const known = overlaps.get(key);
      if (known) known.count++;
      else overlaps.set(key, { move, count: 1, distance: Math.hypot(...minus(move, towardsCentre)) });
    }
  }
  const nearest = [...overlaps.values()].sort((a, b) => a.distance - b.distance);
  const fullest = nearest.toSorted((a, b) => b.count - a.count);
  const tried = [...fullest.slice(0, OVERLAPS_TRIED), ...nearest.slice(0, OVERLAPS_TRIED)];
  const units = towardsCentre.map((pull, axis) =>
    towardsCentre.map((_, k) => (k !== axis ? 0 : pull < 0 ? -1 : 1)),
  );
  const moves = unite([tried.map(({ move }) => move), [towardsCentre.map(Math.round)], units]);
  return moves.filter((move) => move.some((entry) => entry !== 0));
}

/** Ways to place all supports at once: by their lower corners, their upper corners or their centres. */
function alignments(supports: readonly Points[], fixed: Points): number[][][] {
  const lowerCorner = (points: Points): number[] => minus(points[0], cornered(points)[0]);
  const upperCorner = (points: Points): number[] =>
    points.reduce((corner, point) => corner.map((entry, axis) => Math.max(entry, point[axis])));
  return [lowerCorner, centreOf, upperCorner].map((anchorOf) => {
    const target = anchorOf(fixed.length > 0 ? fixed : supports[0]);
    return supports.map((points) => minus(target, anchorOf(points)).map((entry) => Math.round(entry) + 0));
  });
}

function* search(supports: readonly Points[], fixed: Points): Generator<null, Shifts> {
  const placed = (shifts: number[][]): number[][][] =>
    supports.map((points, k) => points.map((point) => plus(point, shifts[k])));
  let spent = 0;
  function* measure(union: number[][], limit: number | bigint): Generator<null, bigint> {
    const counting = ownVolume(union, limit);
    for (let step = counting.next(); ; step = counting.next()) {
      if (step.done) return step.value;
      spent++;
      yield null;
    }
  }

  const unshifted = unite([fixed, ...supports]);
  const unshiftedVolume = yield* measure(unshifted, Infinity);
  const allowance = SEARCH_STEPS + SEARCH_TO_FIRST_COUNT * spent;
  let best = { shifts: supports.map(([point]) => point.map(() => 0)), volume: unshiftedVolume };
  let current = { ...best, size: unshifted.length };

  // A step that only merges points is taken too, since the hull often shrinks only once several have moved.
  function* improves(shifts: number[][]): Generator<null, boolean> {
    if (spent > allowance) return false;
    const union = unite([fixed, ...placed(shifts)]);
    const volume = yield* measure(union, current.volume);
    if (volume > current.volume || (volume === current.volume && union.length >= current.size)) return false;
    current = { shifts, volume, size: union.length };
    if (volume < best.volume) best = { shifts, volume };
    return true;
  }

  for (const shifts of alignments(supports, fixed)) yield* improves(shifts);
  for (let turn = 0, idle = 0; idle < supports.length && spent <= allowance; turn++, idle++) {
    const k = turn % supports.length;
    const moved = placed(current.shifts);
    const rest = unite(moved.with(k, [...fixed]));
    for (const move of rest.length > 0 ? movesFor(moved[k], rest) : []) {
      if (!(yield* improves(current.shifts.with(k, plus(current.shifts[k], move))))) continue;
      idle = -1;
      break;
    }
  }
  return { ...best, unshiftedVolume };
}

/** {@link findShifts} in steps of a few milliseconds. */
export function findShiftsSteps(
  supports: readonly Support[],
  options: ShiftOptions = {},
): Generator<null, Shifts> {
  const dimension = Array.isArray(supports) ? supports.find((points) => points?.length > 0)?.[0]?.length : 0;
  if (!dimension)
    throw new SupportError('expected an array of supports with at least one point and one coordinate');
  const checked = readSupports(supports, dimension);
  const fixed = readSupport(options.fixed ?? [], dimension, 'fixed');
  return (function* (): Generator<null, Shifts> {
    const found = yield* search(
      checked.filter((points) => points.length > 0),
      fixed,
    );
    let next = 0;
    const shifts = checked.map((points) =>
      points.length > 0 ? found.shifts[next++] : Array<number>(dimension).fill(0),
    );
    return { ...found, shifts };
  })();
}

/**
 * Looks for translations of the supports, that is, monomial factors of the equations, that make the volume of
 * their union small. It is a deterministic local search with bounded effort, and may miss the least volume.
 */
export function findShifts(supports: readonly Support[], options: ShiftOptions = {}): Shifts {
  return finish(findShiftsSteps(supports, options));
}
