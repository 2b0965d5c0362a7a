import { ParseError, parseSystem, type System } from '@polystrata/polynomial';
import type { PathEvent, Result } from '@polystrata/stratified';
import { curvesFigure } from './curves.ts';
import { type Figure, toDocument } from './figure.ts';
import { pathsFigure } from './paths.ts';
import { polygonFigure } from './polygon.ts';
import { rootsFigure } from './roots.ts';

/** A picture was asked for that the result cannot give. */
export class PlotError extends Error {
  override name = 'PlotError';
}

const MOST_ROOT_FIGURES = 4;

/** A picture travels without its summary, so it must say for itself that it may not be the whole answer. */
function present(result: Result, figures: readonly (Figure | null)[]): string | null {
  const drawn = figures.filter((figure) => figure !== null);
  return drawn.length > 0
    ? toDocument(drawn, result.complete ? undefined : 'This result may be incomplete')
    : null;
}

/** Null if the system was built from arrays and its text is past the parser's limits. */
function systemOf(result: Result): System | null {
  try {
    return parseSystem(result.system);
  } catch (error) {
    if (error instanceof ParseError) return null;
    throw error;
  }
}

/**
 * One SVG sheet with every picture that applies to a result.
 * @param options - `paths` holds the events that `solve` gave to `onPath`; without them the paths are left out.
 */
export function plotResult(result: Result, options: { paths?: readonly PathEvent[] } = {}): string {
  const plane = result.variables.length === 2 ? systemOf(result) : null;
  const figures = [
    curvesFigure(result, () => plane ?? systemOf(result)),
    pathsFigure(result, options.paths ?? []),
    plane && polygonFigure(plane, result.seed),
  ].filter((figure) => figure !== null);
  const roots = result.variables.slice(0, Math.min(MOST_ROOT_FIGURES, 6 - figures.length));
  // Five figures would leave a hole in the sheet.
  if (figures.length + roots.length === 5) roots.pop();
  return present(result, [...figures, ...roots.map((_, variable) => rootsFigure(result, variable))])!;
}

/**
 * The paths as they move through the ranks, as SVG, or null if there are none.
 * @param paths - The events that `solve` gave to `onPath`.
 */
export function plotPaths(result: Result, paths: readonly PathEvent[]): string | null {
  return present(result, [pathsFigure(result, paths)]);
}

/**
 * One coordinate of every point of a result in the complex plane, as SVG.
 * @param options - `variable` names the coordinate; by default it is the first.
 * @throws PlotError if the result has no such variable.
 */
export function plotRoots(result: Result, options: { variable?: string } = {}): string {
  const variable = result.variables.indexOf(options.variable ?? result.variables[0]);
  if (variable < 0) {
    throw new PlotError(
      `expected one of the variables ${result.variables.join(', ')}, got ${options.variable}`,
    );
  }
  return present(result, [rootsFigure(result, variable)])!;
}

/**
 * The real curves with the real roots and the real parts of the sample points, as SVG. Null unless
 * there are two unknowns, or three to eight and a curve; and null if the zero set holds a surface.
 */
export function plotCurves(result: Result): string | null {
  return present(result, [curvesFigure(result, () => systemOf(result))]);
}

/**
 * The union of the supports under a random lifting, with its lower hull and triangulation, as SVG.
 * Null unless there are two unknowns and at most 1,000 monomials, not all on one line.
 * @param options - `seed` fixes the lifting; by default it is 1.
 */
export function plotPolygon(system: System, options: { seed?: number } = {}): string | null {
  const figure = polygonFigure(system, options.seed ?? 1);
  return figure && toDocument([figure]);
}
