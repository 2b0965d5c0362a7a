import type { System } from '@polystrata/polynomial';
import type { Result } from '@polystrata/stratified';
import { chooseBox, MOST_EQUATIONS_DRAWN, realParts } from './box.ts';
import { counted, type Figure, type LegendEntry, shortName } from './figure.ts';
import { traceCurves } from './real-curves.ts';
import { realEquations } from './real-system.ts';
import { type Layer, sampleLayers, scatter } from './scatter.ts';
import { seriesColour } from './style.ts';
import { type Markup, polyline } from './svg.ts';
import { planeView, type Range, spaceView, type View } from './view.ts';

/** In more unknowns, random real points seldom fall onto a curve. */
const MOST_VARIABLES = 8;
/** A traced curve this near a coordinate hyperplane throughout, relative to the view, lies in it. */
const IN_HYPERPLANE = 1e-4;

function viewOf(box: readonly Range[], names: readonly string[]): View {
  if (names.length > 2) return spaceView(box, names);
  if (names.join() !== 'y,x') return planeView(box, names);
  // `y = x^2` names y first, but nobody expects it across the page.
  const { ranges, axes, locate } = planeView(box.toReversed(), names.toReversed());
  return { ranges: ranges.toReversed(), axes, locate: (point) => locate(point.toReversed()) };
}

function drawCurves(
  equations: System['equations'],
  torus: boolean,
  view: View,
  classes: string,
): { lines: Markup[]; finished: boolean } {
  const { curves, finished } = traceCurves(realEquations(equations, torus), view.ranges);
  const offTorus = (curve: number[][]): boolean =>
    view.ranges.some(({ radius }, j) => curve.every((point) => Math.abs(point[j]) < IN_HYPERPLANE * radius));
  const lines = curves
    .filter((curve) => !(torus && offTorus(curve)))
    .map((curve) =>
      polyline(
        curve.map(view.locate).filter((pixel) => pixel !== null),
        classes,
      ),
    );
  return { lines, finished };
}

export function curvesFigure(result: Result, readSystem: () => System | null): Figure | null {
  const n = result.variables.length;
  const dimension = result.strata[0]?.dimension ?? 0;
  if (n < 2 || n > MOST_VARIABLES || dimension > 1 || (n > 2 && dimension === 0)) return null;
  const equations = readSystem()?.equations;
  if (equations === undefined) return null;
  const torus = result.domain === 'torus';
  const view = viewOf(chooseBox(result, equations), result.variables.map(shortName));
  const separate = n === 2 && equations.length > 1 ? equations.slice(0, MOST_EQUATIONS_DRAWN) : [];
  const sets = separate.map((equation, k) => ({
    entry: { shape: 'stroke', colour: seriesColour(k + 1), text: `equation ${k + 1}` } as LegendEntry,
    ...drawCurves([equation], torus, view, `${seriesColour(k + 1)} bold${dimension > 0 ? ' soft' : ''}`),
  }));
  if (dimension === 1) {
    const entry: LegendEntry = { shape: 'stroke', colour: 'ink', text: 'solution curves' };
    sets.push({ entry, ...drawCurves(equations, torus, view, 'ink heavy') });
  }
  const roots = result.isolated.filter(({ real }) => real).map(({ point }) => point);
  const layers: Layer[] = [
    ...sampleLayers(result, 'samples (real parts)'),
    { shape: 'dot', colour: 'red', text: 'real roots', points: roots },
  ];
  const { marks, legend, outside } = scatter(layers, view, realParts);
  const visible = sets.filter(({ lines }) => lines.length > 0);
  const notes = [
    sets.some(({ finished }) => !finished)
      ? 'Too costly to trace whole: pieces may be missing.'
      : visible.length === 0
        ? 'No real curve was found in this box.'
        : dimension === 1
          ? 'Samples are complex, so off the real curves.'
          : 'The real roots are where the curves meet.',
    outside > 0 ? `${counted(outside, 'point')} out of view.` : '',
  ];
  return {
    title: n > 3 ? 'Real curves, in the first three unknowns' : 'Real curves',
    note: notes.join(' ').trim(),
    body: [...view.axes, ...visible.flatMap(({ lines }) => lines), ...marks],
    legend: [...visible.map(({ entry }) => entry), ...legend],
  };
}
