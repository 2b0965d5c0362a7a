import type { Polynomial } from '@polystrata/polynomial';
import type { Point, Result } from '@polystrata/stratified';
import { traceCurves } from './real-curves.ts';
import { realEquations } from './real-system.ts';
import { withoutOutliers } from './scatter.ts';
import { type Range, rangeAround, shareScale } from './view.ts';

/** Ovals are looked for in a box this many times as wide as the first guess. */
const SEARCH_WIDTH = 4;
/** A sample point is let widen the box around bounded curves by at most this factor. */
const SAMPLE_REACH = 1.6;
const SHORT_OF_WALL = 0.99;
/** Random sample points can differ between coordinates by this factor through chance alone. */
const CHANCE_RATIO = 100;
export const MOST_EQUATIONS_DRAWN = 3;

export const realParts = (point: Point): number[] => point.map(([re]) => re);

function boxAround(points: readonly (readonly number[])[], variables: readonly string[]): Range[] {
  return shareScale(variables.map((_, j) => rangeAround(points.map((point) => point[j]))));
}

/** Two opposite corners of a box around the origin, as far out as the points' moduli suggest. */
function cornersFor(points: readonly Point[], variables: readonly string[]): number[][] {
  const reaches = variables.map((_, j) =>
    withoutOutliers(points.map((point) => Math.hypot(...point[j]))).reduce((a, b) => Math.max(a, b), 0),
  );
  const furthest = Math.max(...reaches);
  const corner = reaches.map((reach) => (reach * CHANCE_RATIO > furthest ? furthest : reach));
  return [corner, corner.map((value) => -value)];
}

/** The part of real space worth showing: the real roots, the ovals near them, and some of any other curve. */
export function chooseBox(result: Result, equations: readonly Polynomial[]): Range[] {
  const { variables, isolated, strata } = result;
  const roots = isolated.filter(({ real }) => real).map(({ point }) => realParts(point));
  const samples = strata.flatMap(({ points }) => points);
  const complex = samples.length > 0 || roots.length > 0 ? samples : isolated.map(({ point }) => point);
  const guess = [...roots, ...cornersFor(complex, variables)];
  const wide = boxAround(guess, variables).map(({ centre, radius }) => ({
    centre,
    radius: SEARCH_WIDTH * radius,
  }));
  const systems =
    samples.length > 0 ? [equations] : equations.slice(0, MOST_EQUATIONS_DRAWN).map((one) => [one]);
  const curves = systems.flatMap(
    (system) => traceCurves(realEquations(system, result.domain === 'torus'), wide).curves,
  );
  const ovals = curves.filter((curve) =>
    curve.every((point) =>
      wide.every(({ centre, radius }, j) => Math.abs(point[j] - centre) < SHORT_OF_WALL * radius),
    ),
  );
  if (ovals.length === 0 || ovals.length < curves.length)
    return boxAround([...guess, ...ovals.flat()], variables);
  const bounded = [...roots, ...ovals.flat()];
  const box = boxAround(bounded, variables);
  const near = samples
    .map(realParts)
    .filter((point) =>
      box.every(({ centre, radius }, j) => Math.abs(point[j] - centre) < SAMPLE_REACH * radius),
    );
  return boxAround([...bounded, ...near], variables);
}
