import { BinomialError, createCellSolver, simplexRoots, SingularSystemError } from '@polystrata/binomial';
import type { SupportGroup } from '@polystrata/binomial';
import { determinant } from '@polystrata/lattice';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { backwardError, complexes, distinctCount, list, runs, split, uniformStream } from './helpers.ts';

function randomGroups(shares: number[], spare: number, decades: number, next: () => number): SupportGroup[] {
  const variables = shares.reduce((sum, share) => sum + share);
  return shares.map((equations) => ({
    equations,
    exponents: list((equations + 1 + spare) * variables, () => Math.floor(3 * next()) - 1),
    coefficients: complexes(equations * (equations + 1 + spare), decades, next),
  }));
}

function volume(groups: SupportGroup[]) {
  const variables = groups.reduce((sum, group) => sum + group.equations, 0);
  const edges = groups.flatMap((group) => {
    const [base, ...tips] = split(group.exponents, variables);
    return tips.map((tip) => tip.map((entry, j) => entry - base[j]));
  });
  return Math.abs(Number(determinant(edges)));
}

/** Linear equations with real coefficients, the constant first. */
function linear(...rows: number[][]): SupportGroup[] {
  const exponents = list(rows.length + 1, (k) => list(rows.length, (j) => Number(j + 1 === k))).flat();
  return [{ equations: rows.length, exponents, coefficients: rows.flat().flatMap((entry) => [entry, 0]) }];
}

const seeds = fc.nat(1e9);

test.each([0, 3, 30, 300])(
  'a semi-mixed system has its volume of roots, with sizes of 1e±%i',
  async (decades) => {
    const shares = fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 1, maxLength: 3 });
    const holds = (shape: number[], seed: number) => {
      const groups = randomGroups(shape, 0, decades, uniformStream(seed));
      const count = volume(groups);
      fc.pre(count > 0 && count < 100);
      const roots = simplexRoots(groups);
      expect(roots.count).toBe(count);
      expect(distinctCount(roots.logarithms(), roots.variables)).toBe(count);
      const errors = split(roots.logarithms(), 2 * roots.variables).map((root) =>
        backwardError(groups, root),
      );
      expect(Math.max(...errors)).toBeLessThan(1e-11 * (1 + decades));
    };
    await fc.assert(fc.property(shares, seeds, holds), runs);
  },
);

test.each([0, 30])('20 equations on one simplex, with sizes of 1e±%i', (decades) => {
  for (let seed = 0; seed < 20; seed++) {
    const groups = randomGroups([20], 0, decades, uniformStream(seed));
    expect(backwardError(groups, [...simplexRoots(groups).logarithms(0, 1)])).toBeLessThan(1e-11);
  }
});

test('a cell gives the roots of the restricted system, whatever is solved before and after', async () => {
  const holds = (seed: number) => {
    const next = uniformStream(seed);
    const groups = randomGroups([2, 1, 1], 3, 30, next);
    const solveCell = createCellSolver(groups);
    const cells = list(6, () => {
      const chosen = groups.map(({ equations }) => {
        const start = Math.floor(next() * 10);
        return list(equations + 1, (k) => (start + k) % (equations + 4));
      });
      const restricted = groups.map(({ equations, exponents, coefficients }, g) => ({
        equations,
        exponents: chosen[g].flatMap((k) => split(exponents, 4)[k]),
        coefficients: split(coefficients, 2 * (equations + 4)).flatMap((row) =>
          chosen[g].flatMap((k) => split(row, 2)[k]),
        ),
      }));
      return { cell: chosen.flat(), restricted };
    }).filter(({ restricted }) => volume(restricted) > 0);
    fc.pre(cells.length > 1);
    const solved = cells.map(({ cell }) => solveCell(cell));
    cells.forEach(({ restricted }, k) =>
      expect(solved[k].logarithms()).toEqual(simplexRoots(restricted).logarithms()),
    );
  };
  await fc.assert(fc.property(seeds, holds), { ...runs, numRuns: 40 });
});

test('nearly parallel lines meet where exact arithmetic says', () => {
  const gap = 2 ** -40;
  const points = simplexRoots(linear([-8, 1, 1], [-8 - 5 * gap, 1, 1 + gap])).points();
  [3, 0, 5, 0].forEach((part, k) => expect(points[k]).toBeCloseTo(part, 13));
});

test('some coefficients may be zero', () => {
  const points = simplexRoots(linear([-2, 0, 1], [0, 1, 3])).points();
  [-6, 0, 2, 0].forEach((part, k) => expect(points[k]).toBeCloseTo(part, 13));
});

test('a zero maximal minor is always found, although elimination rounds', async () => {
  const entries = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 12, maxLength: 12 });
  const holds = (flat: number[], column: number) => {
    const [first, second, third] = split(flat, 4);
    const dependent = first.map((entry, j) => (j === column ? third[j] : 3 * entry - 7 * second[j]));
    expect(() => simplexRoots(linear(first, second, dependent))).toThrow(SingularSystemError);
  };
  await fc.assert(fc.property(entries, fc.nat(4), holds), { ...runs, numRuns: 1000 });
});

const line = { equations: 1, exponents: [0, 1, 2], coefficients: [1, 0, 2, 0, 0, 0] };

test.each<[string, () => unknown]>([
  ['a positive number of equations', () => createCellSolver([{ ...line, equations: 0 }])],
  ['2 exponents for each monomial', () => createCellSolver([line, line])],
  ['expected 6 numbers as coefficients', () => createCellSolver([{ ...line, coefficients: [1, 0] }])],
  ['exponents[1]: expected an integer', () => createCellSolver([{ ...line, exponents: [0, 0.5, 1] }])],
  ['expected 2 monomials, got 3', () => simplexRoots([line])],
  ['a cell of 2 indices', () => createCellSolver([line])([0])],
  ['cell[1]: expected an index below 3', () => createCellSolver([line])([0, 3])],
  ['monomials 0, 2 have a zero maximal minor', () => createCellSolver([line])([0, 2])],
  ['independent exponents', () => createCellSolver([line])([1, 1])],
])('refuses with "%s"', (message, call) => {
  expect(call).toThrow(BinomialError);
  expect(call).toThrow(message);
});
