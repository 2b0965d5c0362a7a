import { plotCurves, PlotError, plotPaths, plotPolygon, plotResult, plotRoots } from '@polystrata/plot';
import { parseSystem } from '@polystrata/polynomial';
import { type PathEvent, type Result, solve } from '@polystrata/stratified';
import { expect, test } from 'vitest';

const CIRCLE_AND_POINT = '(x^2 + y^2 - 9)*(x + y - 3); (x^2 + y^2 - 9)*(x - y - 1)';
const quick = { seed: 1, threads: 1 };
const elements = (svg: string | null, classes: string) =>
  svg!.split('<').filter((one) => one.includes(`class="${classes}"`));
const centre = (element: string) =>
  ['cx', 'cy'].map((name) => Number(new RegExp(`${name}="(.*?)"`).exec(element)![1]));

test('each path is drawn in the colour of its outcome', async () => {
  const paths: PathEvent[] = [];
  const result = await solve(CIRCLE_AND_POINT, {
    ...quick,
    torus: true,
    maxDim: 1,
    onPath: (event) => paths.push(event),
  });
  const svg = plotPaths(result, paths);
  expect(['blue', 'red', 'amber'].map((colour) => elements(svg, `line soft ${colour} bold`).length)).toEqual([
    6, 1, 2,
  ]);
  expect(plotPaths(result, [])).toBeNull();
  expect(plotResult(result, { paths })).toMatch(
    /Real curves; Paths through the ranks; Lifted Newton polygon; x in/,
  );
});

test('the roots of unity lie on a round circle', async () => {
  const svg = plotRoots(await solve('z^8 - 1', quick));
  // The last mark of each kind is the legend's.
  const dots = ['dot muted', 'dot red'].flatMap((kind) => elements(svg, kind).slice(0, -1)).map(centre);
  const [x, y] = [0, 1].map((j) => dots.reduce((sum, dot) => sum + dot[j], 0) / 8);
  const radii = dots.map(([u, v]) => Math.hypot(u - x, v - y));
  expect(radii).toHaveLength(8);
  expect(Math.min(...radii)).toBeGreaterThan(100);
  expect(Math.max(...radii) - Math.min(...radii)).toBeLessThan(0.3);
});

test.each([1, 2, 3])('the cells under lifting %i fill the polygon', (seed) => {
  expect(plotPolygon(parseSystem(CIRCLE_AND_POINT), { seed })).toMatch(
    /[2-9] cells .* normalized volume 9\./,
  );
  expect(plotPolygon(parseSystem('x + y + 1/(x*y) - 5'), { seed })).toContain('normalized volume 3.');
});

test('a picture that does not apply is null, and an unknown variable is an error', async () => {
  expect(plotPolygon(parseSystem('x*y + x^2*y^2 - 1'))).toBeNull();
  expect(plotPolygon(parseSystem('x + y + z'))).toBeNull();
  const plane = await solve('x + y + z - 1', quick);
  expect(plotCurves(plane)).toBeNull();
  expect(() => plotRoots(plane, { variable: 'w' })).toThrow(PlotError);
});

test.each([
  'x - 1; x - 2',
  'x; y',
  'variables x, y; 0',
  'x - 1e200; y - 1e-200',
  '(x - 1)*(x - 1.0000001)',
  'x^2 + y^2 + 1',
  'x*y*z - 1; x - y',
])('the sheet of %s has finite coordinates', async (system) => {
  const svg = plotResult(await solve(system, quick));
  expect(svg).toContain('complex plane');
  expect(svg).not.toMatch(/NaN|Infinity|undefined/);
});

test('names stay text, and an incomplete result says so', async () => {
  const result: Result = { ...(await solve('x - 1', quick)), variables: ['<b>&"\u0000'], complete: false };
  const svg = plotResult(result);
  expect(svg).toContain('&#60;b&#62;&#38;&#34; ');
  expect(svg).not.toContain('<b>');
  expect(svg).toContain('may be incomplete');
});

test('many roots on few pixels make a small file', async () => {
  const result = await solve('x - 1', quick);
  const isolated = Array.from({ length: 200_000 }, (_, k) => ({
    ...result.isolated[0],
    point: [[Math.cos(k), Math.sin(k)] as [number, number]],
  }));
  expect(plotRoots({ ...result, isolated }).length).toBeLessThan(100_000);
});

test('x runs across the page whichever unknown is named first', async () => {
  const dots = async (system: string) =>
    elements(plotCurves(await solve(system, quick)), 'dot red').map(centre);
  expect(await dots('y = x^2; y = x + 2')).toEqual(await dots('x^2 = y; x + 2 = y'));
});
