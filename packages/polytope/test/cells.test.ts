import { determinant } from '@polystrata/lattice';
import { mixedSubdivision, mixedVolume, regularTriangulation } from '@polystrata/polytope';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { DIGIT_BITS, type Digits, seededDigits, truncatedHeight } from '../src/lifting.ts';
import { subdivide } from '../src/subdivision.ts';
import { runs, system } from './arbitraries.ts';
import { cube, cyclic, noon, type Points, range, simplex, totalVolume } from './families.ts';

const minus = (a: number[], b: number[]) => a.map((entry, axis) => entry - b[axis]);

/** Checks each cell against the definition, with weights from Cramer's rule on the reported lifting. */
function checkCells(supports: Points[], seed: number) {
  const subdivision = mixedSubdivision(supports, { seed });
  const { groups, lifting } = subdivision;
  const starts = supports.map((_, k) => supports.slice(0, k).flat().length);
  const liftedEdge = (k: number, to: number, from: number) => [
    ...minus(supports[k][to], supports[k][from]),
    BigInt(lifting[starts[k] + to] * 2 ** 52) - BigInt(lifting[starts[k] + from] * 2 ** 52),
  ];
  const cells = [...subdivision.cells()];
  expect(new Set(cells.map((cell) => cell.indices.join())).size).toBe(cells.length);
  expect(totalVolume(subdivision)).toBe(mixedVolume(supports));
  for (const cell of cells.slice(0, 12)) {
    const indices = [...cell.indices];
    const members = groups.map((group) => indices.splice(0, group.length + 1));
    const edges = members.flatMap(([base, ...rest], g) =>
      rest.map((to) => liftedEdge(groups[g][0], to, base)),
    );
    const signed = determinant(edges.map((edge) => edge.slice(0, -1)));
    expect(cell.volume).toBe(signed < 0n ? -signed : signed);
    const weights = cell.weights();
    groups.forEach((group, g) => {
      expect(members[g]).toEqual(members[g].toSorted((a, b) => a - b));
      for (const k of group) {
        for (const index of supports[k].keys()) {
          const weight = weights[starts[k] + index];
          const slack = determinant([...edges, liftedEdge(k, index, members[g][0])]);
          const expected = Number(slack) / Number(signed) / 2 ** 52;
          if (members[g].includes(index)) expect(weight).toBe(0);
          else expect(weight > 0 && Math.abs(weight / expected - 1) < 1e-8).toBe(true);
        }
      }
    });
  }
}

test('cells are distinct lower facets, with the volumes and weights of the definition', async () => {
  await fc.assert(fc.property(system(5), fc.nat(), checkCells), runs(60));
});

test('the same holds when determinants overflow doubles, in some cells or in all', async () => {
  const stretched = fc
    .tuple(system(4), fc.constantFrom(40, 3001, 100_003, 500_000_003))
    .map(([supports, scale]) =>
      supports.map((points) =>
        points.map((p) => p.map((x, axis) => x * scale + p[(axis + 1) % p.length] ** 2)),
      ),
    );
  await fc.assert(fc.property(stretched, fc.nat(), checkCells), runs(60));
});

/** Heights whose first digits are all 0, or take only two values. */
const tiedDigits = (places: number, values: number): Digits => {
  const digits = seededDigits(7);
  return (point, place) =>
    place >= places
      ? digits(point, place)
      : place === 0
        ? (digits(point, 0) % values) << (DIGIT_BITS - 1)
        : 0;
};

test.each([
  [2, 1],
  [2, 2],
  [7, 2],
])('a lifting with ties in its first %i digits still gives a fine subdivision', (places, values) => {
  const systems: [Points[], number, bigint][] = [
    [cyclic(5), 1, 70n],
    [[cube(4)], 4, 24n],
    [[cube(4), simplex(4, 2)], 2, 48n],
  ];
  for (const [supports, multiplicity, volume] of systems) {
    const groups = supports.map((points, k) => ({
      points,
      multiplicity,
      termStarts: [supports.slice(0, k).flat().length],
    }));
    const subdivision = subdivide(groups, supports.flat().length, tiedDigits(places, values));
    expect(totalVolume(subdivision)).toBe(volume);
    for (const cell of subdivision.cells()) {
      const weights = cell.weights();
      expect(weights.filter((weight) => weight > 0).length).toBe(weights.length - cell.indices.length);
    }
  }
});

test('a weight far below the precision of the heights keeps its own precision', () => {
  const digits = tiedDigits(7, 1);
  // The square's corners follow the three points of the standard simplex.
  const [a, b, c, d] = range(4).map((corner) => truncatedHeight(digits, 3 + corner, 12));
  const fold = Math.abs(Number(a + d - b - c)) * 2 ** (-12 * DIGIT_BITS);
  const cells = [...subdivide([{ points: cube(2), multiplicity: 2, termStarts: [0] }], 4, digits).cells()];
  expect(cells).toHaveLength(2);
  for (const cell of cells) expect(Math.max(...cell.weights()) / fold).toBeCloseTo(1, 14);
});

test('the seed alone decides the cells and their order', () => {
  const listed = (seed: number) =>
    [...mixedSubdivision(noon(4), { seed }).cells()].map((c) => c.indices.join());
  expect(listed(5)).toEqual(listed(5));
  expect(listed(5)).not.toEqual(listed(6));
});

test('steps are the cells with pauses between them', () => {
  const subdivision = mixedSubdivision(cyclic(9));
  const steps = [...subdivision.steps()];
  expect(steps).toContain(null);
  expect(steps.flatMap((cell) => (cell ? [cell.indices.join()] : []))).toEqual(
    [...subdivision.cells()].map((cell) => cell.indices.join()),
  );
});

test('cells stream: the first few of the 12! simplices of a cube come at once', () => {
  const cells = regularTriangulation(cube(12)).cells();
  for (let k = 0; k < 10; k++) expect(cells.next().value?.indices).toHaveLength(13);
});

test('identical supports form a group', () => {
  expect(mixedSubdivision([cube(3), simplex(3), cube(3)]).groups).toEqual([[0, 2], [1]]);
});

test('inner points are left out, so a dense support is one simplex', () => {
  const dense = range(6 ** 4)
    .map((k) => range(4).map((axis) => Math.floor(k / 6 ** axis) % 6))
    .filter(([a, b, c, d]) => a + b + c + d <= 5);
  const cells = [...regularTriangulation(dense).cells()];
  expect(cells.map((cell) => cell.volume)).toEqual([625n]);
  expect(cells[0].weights().filter((weight) => weight > 0)).toHaveLength(dense.length - 5);
});

test('weights go where they are asked to, and nowhere else', () => {
  const [cell] = mixedSubdivision([cube(2), cube(2)]).cells();
  const into = new Float64Array(11).fill(-1);
  expect([...cell.weights(into, 2)]).toEqual([-1, -1, ...cell.weights(), -1]);
  expect(() => cell.weights(into, 4)).toThrow('8 weights do not fit at offset 4 of 11 entries');
});
