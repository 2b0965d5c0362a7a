import type { System } from '@polystrata/polynomial';
import { regularTriangulation } from '@polystrata/polytope';
import { counted, type Figure, shortName } from './figure.ts';
import { seriesColour } from './style.ts';
import { label, marker, type Pixel, polygon, polyline } from './svg.ts';
import { projectCube } from './view.ts';

/** More monomials than this would be a solid block of ink. */
const MOST_MONOMIALS = 1000;
/** A random lifting often leaves one or two cells, which shows little; the finest of a few is drawn. */
const LIFTINGS = 8;
const MOST_GRID_LINES = 16;
/** Heights in the cube. The floor is at -1, and the gap keeps the hull from hiding its shadow. */
const LOWEST_LIFT = 0.15;
const HIGHEST_LIFT = 1;
/** The volume of a cell is written in it if the cell is at least this share of the whole. */
const LABELLED_SHARE = 0.03;

/** The union of the supports, which is what the paper's method lifts. */
function supportOf(system: System): (readonly number[])[] {
  const terms = system.equations.flatMap((equation) => equation.terms);
  return [...new Map(terms.map(({ exponents }) => [exponents.join(), exponents])).values()];
}

export function polygonFigure(system: System, seed: number): Figure | null {
  if (system.variables.length !== 2) return null;
  const support = supportOf(system);
  if (support.length < 3 || support.length > MOST_MONOMIALS) return null;
  const triangulation = Array.from({ length: LIFTINGS }, (_, k) =>
    regularTriangulation(support, { seed: (seed % 2 ** 32) * LIFTINGS + k, everyPoint: true }),
  )
    .map((one) => ({ lifting: one.lifting, cells: [...one.cells()] }))
    .reduce((finest, one) => (one.cells.length > finest.cells.length ? one : finest));
  const cells = triangulation.cells.map(({ indices, volume }) => ({
    corners: [...indices],
    volume: Number(volume),
  }));
  if (cells.length === 0) return null;

  const lifting = [...triangulation.lifting];
  const [lows, highs] = [Math.min, Math.max].map((extreme) => [
    ...[0, 1].map((j) => extreme(...support.map((point) => point[j]))),
    extreme(...lifting),
  ]);
  const share = (value: number, j: number): number => (value - lows[j]) / (highs[j] - lows[j] || 1);
  const at = ([a, b]: readonly number[], height = -1): Pixel =>
    projectCube(2 * share(a, 0) - 1, 2 * share(b, 1) - 1, height);
  const floor = support.map((point) => at(point));
  const lifted = support.map((point, k) =>
    at(point, LOWEST_LIFT + (HIGHEST_LIFT - LOWEST_LIFT) * share(lifting[k], 2)),
  );
  const gridValues = (j: number): number[] =>
    highs[j] - lows[j] > MOST_GRID_LINES
      ? [lows[j], highs[j]]
      : Array.from({ length: highs[j] - lows[j] + 1 }, (_, k) => lows[j] + k);
  const vertices = new Set(cells.flatMap(({ corners }) => corners));
  const volume = cells.reduce((sum, cell) => sum + cell.volume, 0);
  const centre = (corners: number[]): Pixel => [
    corners.reduce((sum, k) => sum + floor[k][0], 0) / 3,
    corners.reduce((sum, k) => sum + floor[k][1], 0) / 3 + 4,
  ];
  const radius = support.length > 40 ? 2 : 3.4;
  const exponentRange = (j: number): string => `${shortName(system.variables[j])}: ${lows[j]} to ${highs[j]}`;
  return {
    title: 'Lifted Newton polygon',
    note: `${counted(cells.length, 'cell')} on the union of the supports; normalized volume ${volume}.`,
    body: [
      ...gridValues(0).map((a) => polyline([at([a, lows[1]]), at([a, highs[1]])], 'faint')),
      ...gridValues(1).map((b) => polyline([at([lows[0], b]), at([highs[0], b])], 'faint')),
      label(exponentRange(0), projectCube(0, -1.45, -1.1), 'small muted'),
      label(exponentRange(1), projectCube(1.4, -0.1, -1.15), 'small muted'),
      ...[floor, lifted].flatMap((level) =>
        cells.map(({ corners }, k) =>
          polygon(
            corners.map((corner) => level[corner]),
            `face ${seriesColour(k)}`,
          ),
        ),
      ),
      ...support.flatMap((_, k) => [
        polyline([floor[k], lifted[k]], 'muted dashed soft'),
        marker('dot', floor[k], 'muted', 0.7 * radius),
        vertices.has(k)
          ? marker('dot', lifted[k], 'ink', radius)
          : marker('ring', lifted[k], 'muted', radius),
      ]),
      ...cells
        .filter((cell) => cell.volume >= LABELLED_SHARE * volume)
        .map((cell) => label(String(cell.volume), centre(cell.corners), 'small ink')),
    ],
    legend: [
      { shape: 'dot', colour: 'ink', text: 'on the lower hull' },
      { shape: 'ring', colour: 'muted', text: 'above it' },
    ],
  };
}
