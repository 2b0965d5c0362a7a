import { createRandom } from '@polystrata/tracker';
import { fromBox, nearestZero, type RealEquation } from './real-system.ts';
import type { Range } from './view.ts';

type Vector = readonly number[];
type Project = (start: Vector, iterations: number) => Vector | null;

/** Lengths are in units of the view's radius: a step is about three pixels. */
const STEP = 0.02;
const SHORTEST_STEP = STEP / 64;
/** The cosine of the sharpest turn in one step. A sharper one may be onto a crossing branch. */
const STRAIGHT = 0.97;
const SEEDS = 160;
const SEED_ITERATIONS = 60;
const STEP_ITERATIONS = 40;
const MOST_STEPS = 3000;
/** Evaluations of a term in one unknown, after which the search stops: under a second. */
const WORK = 6e6;
/** What an iteration costs beside its terms, in the same unit. */
const ITERATION_WORK = 60;

function distance(a: Vector, b: Vector): number {
  let sum = 0;
  for (let j = 0; j < a.length; j++) sum += (a[j] - b[j]) ** 2;
  return Math.sqrt(sum);
}

const along = (point: Vector, direction: Vector, length: number): Vector =>
  point.map((t, j) => t + length * direction[j]);
const heading = (from: Vector, to: Vector): Vector => to.map((t, j) => (t - from[j]) / distance(from, to));
const inBox = (point: Vector): boolean => point.every((t) => Math.abs(t) <= 1);

/** Where the segment from a point inside the box to one outside meets the wall. */
function atWall(inside: Vector, outside: Vector): Vector {
  const shares = outside.map((t, j) => (Math.abs(t) > 1 ? (Math.sign(t) - inside[j]) / (t - inside[j]) : 1));
  const share = Math.min(...shares);
  return inside.map((t, j) => t + share * (outside[j] - t));
}

/** Steps by secants, which, unlike tangents from the Jacobian, exist on multiple curves too. */
function follow(
  project: Project,
  start: Vector,
  firstDirection: Vector,
): { points: Vector[]; closed: boolean } {
  const points: Vector[] = [];
  let [here, direction, step, travelled] = [start, firstDirection, STEP, 0];
  while (step >= SHORTEST_STEP && points.length < MOST_STEPS) {
    const next = project(along(here, direction, step), STEP_ITERATIONS);
    const length = next === null ? 0 : distance(here, next);
    const turned = next === null ? direction : heading(here, next);
    const cosine = turned.reduce((sum, t, j) => sum + t * direction[j], 0);
    if (next === null || length < step / 2 || length > 2 * step || cosine < STRAIGHT) {
      step /= 2;
      continue;
    }
    if (!inBox(next)) return { points: [...points, atWall(here, next)], closed: false };
    travelled += length;
    if (travelled > 4 * length && distance(next, start) < 0.75 * length) {
      return { points: [...points, start], closed: true };
    }
    points.push(next);
    [here, direction, step] = [next, turned, Math.min(STEP, 1.5 * step)];
  }
  return { points, closed: false };
}

/**
 * The real curves of a system inside a box, as polylines. Random points are pulled onto the zero set,
 * and each that lands off the curves so far is followed both ways. `finished` is false if the work ran out.
 */
export function traceCurves(
  equations: readonly RealEquation[],
  ranges: readonly Range[],
): { curves: number[][][]; finished: boolean } {
  if (equations.length === 0) return { curves: [], finished: true };
  const random = createRandom(1);
  const anywhere = (): Vector => ranges.map(() => 2 * random.next() - 1);
  const cost = ranges.length * equations.reduce((sum, equation) => sum + equation.length, 0);
  let work = WORK;
  const spend = (): void => void (work -= cost + ITERATION_WORK);
  const project: Project = (start, iterations) =>
    work > 0 ? nearestZero(equations, ranges, start, iterations, spend) : null;
  const curves: Vector[][] = [];
  for (let k = 0; k < SEEDS; k++) {
    const start = project(anywhere(), SEED_ITERATIONS);
    if (start === null || !inBox(start)) continue;
    if (curves.some((curve) => curve.some((point) => distance(point, start) < STEP))) continue;
    const neighbour = project(along(start, anywhere(), STEP / 4), STEP_ITERATIONS);
    // A nudged point that falls back was an isolated root.
    if (neighbour === null || distance(start, neighbour) < SHORTEST_STEP) continue;
    const forward = follow(project, start, heading(start, neighbour));
    const backward = forward.closed ? [] : follow(project, start, heading(neighbour, start)).points;
    const curve = [...backward.toReversed(), start, ...forward.points];
    if (curve.some((point) => distance(point, start) > STEP)) curves.push(curve);
  }
  return { curves: curves.map((curve) => curve.map((point) => fromBox(point, ranges))), finished: work > 0 };
}
