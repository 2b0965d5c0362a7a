import { parseSystem } from '@polystrata/polynomial';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { traceCurves } from '../src/real-curves.ts';
import { realEquations } from '../src/real-system.ts';

function trace(text: string, radius: number, torus = false) {
  const { equations, variables } = parseSystem(text);
  const { curves, finished } = traceCurves(
    realEquations(equations, torus),
    variables.map(() => ({ centre: 0, radius })),
  );
  const steps = curves.flatMap((curve) =>
    curve.slice(1).map((point, k) => Math.hypot(...point.map((t, j) => t - curve[k][j]))),
  );
  expect(finished).toBe(true);
  return { curves, length: steps.reduce((sum, step) => sum + step, 0) };
}

test('a circle is traced once, whatever its multiplicity and place', async () => {
  const offset = fc.integer({ min: -3, max: 3 });
  await fc.assert(
    fc.property(
      offset,
      offset,
      fc.integer({ min: 1, max: 5 }),
      fc.integer({ min: 1, max: 2 }),
      (a, b, radius, power) => {
        const { curves, length } = trace(`((x - (${a}))^2 + (y - (${b}))^2 - ${radius ** 2})^${power}`, 10);
        expect(curves).toHaveLength(1);
        expect(length / (2 * Math.PI * radius)).toBeCloseTo(1, 1);
        for (const [x, y] of curves[0]) expect(Math.hypot(x - a, y - b)).toBeCloseTo(radius, 3);
      },
    ),
    { seed: 1, numRuns: 15 },
  );
});

test.each([
  [
    'a common factor, and not the isolated root',
    '(x^2 + y^2 - 9)*(x + y - 3); (x^2 + y^2 - 9)*(x - y - 1)',
    1,
    6 * Math.PI,
  ],
  ['lines straight through their crossing', 'x*y*(x - y)', 3, 16 + 8 * Math.SQRT2],
  ['a circle in space', 'x^2 + y^2 + z^2 - 4; x + y + z', 1, 4 * Math.PI],
  ['nothing of a curve with no real points', 'x^2 + y^2 + 1', 0, 0],
  ['nothing of a curve with one real point', 'x^2 + y^2', 0, 0],
  ['the real factor of a complex equation', '(x + i*y - 1)*(x - y)', 1, 8 * Math.SQRT2],
])('it finds %s', (_, system, count, expected) => {
  const { curves, length } = trace(system, 4);
  expect(curves).toHaveLength(count);
  expect(length).toBeCloseTo(expected, 1);
});

test('Trott’s quartic has four ovals', () => {
  expect(trace('144(x^4 + y^4) - 225(x^2 + y^2) + 350x^2*y^2 + 81', 1.3).curves).toHaveLength(4);
});

test('on the torus, denominators and axes are dropped', () => {
  expect(trace('x^2*y - x', 4, true).curves).toHaveLength(2);
  expect(trace('y - 1/x', 4, true).curves).toHaveLength(2);
});
