import { findShifts, mixedVolume, normalizedVolume, SupportError } from '@polystrata/polytope';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs, system } from './arbitraries.ts';
import { cube, type Points, simplex } from './families.ts';

const shifted = (points: Points, shift: number[]) => points.map((p) => p.map((x, axis) => x + shift[axis]));

test('scattered faces of a cube are put back into it', () => {
  const face = (axis: number) => cube(3).filter((p) => p[axis] === 0);
  const supports = [cube(3), shifted(face(0), [5, -2, 7]), shifted(face(1), [-4, 4, 1])];
  expect(findShifts(supports)).toMatchObject({
    volume: 6n,
    unshiftedVolume: normalizedVolume(supports.flat()),
  });
});

test('a support finds the one place where it fits, which no corner or centre gives', () => {
  const sliver = [
    [0, 0],
    [1, 0],
    [9, 5],
    [10, 5],
  ];
  const { shifts, volume } = findShifts(
    [
      [
        [20, 20],
        [29, 25],
      ],
    ],
    { fixed: sliver },
  );
  expect(volume).toBe(normalizedVolume(sliver));
  expect([[[-20, -20]], [[-19, -20]]]).toContainEqual(shifts);
});

test('the volume is that of the shifted union, between the mixed volume and the unshifted one', async () => {
  await fc.assert(
    fc.property(system(4), (supports) => {
      const fixed = simplex(supports.length);
      const { shifts, volume, unshiftedVolume } = findShifts(supports, { fixed });
      expect(unshiftedVolume).toBe(normalizedVolume([...fixed, ...supports.flat()]));
      expect(volume).toBe(normalizedVolume([...fixed, ...supports.flatMap((s, k) => shifted(s, shifts[k]))]));
      expect(mixedVolume(supports) <= volume && volume <= unshiftedVolume).toBe(true);
    }),
    runs(25),
  );
});

test('supports that cannot do better stay where they are', () => {
  expect(findShifts([cube(2), [], simplex(2)])).toEqual({
    shifts: [
      [0, 0],
      [0, 0],
      [0, 0],
    ],
    volume: 2n,
    unshiftedVolume: 2n,
  });
});

test('a flat union is measured in its own lattice', () => {
  const segment = [
    [0, 0],
    [2, 2],
  ];
  expect(findShifts([segment, shifted(segment, [5, 5])])).toMatchObject({ volume: 2n, unshiftedVolume: 7n });
  expect(findShifts([[[1, 2]]])).toMatchObject({ volume: 1n });
});

test('bad input is refused', () => {
  expect(() => findShifts([])).toThrow(SupportError);
  expect(() => findShifts([cube(2)], { fixed: cube(3) })).toThrow('fixed, point 0: expected 2 coordinates');
});
