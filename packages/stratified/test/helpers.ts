import { readFileSync } from 'node:fs';
import { solve } from '@polystrata/stratified';
import { expect } from 'vitest';

export function example(name) {
  return readFileSync(new URL(`../../../docs/examples/${name}.txt`, import.meta.url), 'utf8');
}

export function expectAccounted(result) {
  const { total, sample, isolated, singular, diverged, failed } = result.paths;
  const sum = (items) => items.reduce((paths, item) => paths + item.paths, 0);
  expect(sample + isolated + singular + diverged + failed).toBe(total);
  expect([sum(result.strata), sum(result.isolated), sum(result.singular)]).toEqual([
    sample,
    isolated,
    singular,
  ]);
}

/** Solves, and checks what holds of every complete result. */
export async function solved(system, options = {}) {
  const result = await solve(system, { seed: 1, threads: 1, ...options });
  expect(result.problems).toEqual([]);
  expect(result.complete).toBe(true);
  expectAccounted(result);
  const residuals = [
    ...result.isolated.map((root) => root.residual),
    ...result.strata.flatMap((s) => s.residuals),
  ];
  expect(Math.max(0, ...residuals)).toBeLessThan(1e-9);
  return result;
}

/** Each component as "dimension:degree", with "x multiplicity" if that is not 1; isolated roots have dimension 0. */
export function shape({ strata, isolated }) {
  const name = (dimension, degree, multiplicity) =>
    `${dimension}:${degree}${multiplicity > 1 ? `x${multiplicity}` : ''}`;
  return [
    ...strata.flatMap((s) => s.components.map((c) => name(s.dimension, c.degree, c.multiplicity))),
    ...isolated.map((root) => name(0, 1, root.multiplicity)),
  ].sort();
}

/** The largest relative difference of two coordinates. A coordinate may be given as a real number. */
export function gap(point, other) {
  return Math.max(
    ...point.map(([re, im], j) => {
      const [a, b] = typeof other[j] === 'number' ? [other[j], 0] : other[j];
      return Math.hypot(re - a, im - b) / (Math.hypot(a, b) || 1);
    }),
  );
}

export function expectPoints(found, expected, tolerance = 1e-13) {
  expect(found).toHaveLength(expected.length);
  for (const point of expected) {
    expect(Math.min(...found.map((each) => gap(each.point, point))), JSON.stringify(point)).toBeLessThan(
      tolerance,
    );
  }
}

export function cyclic(n) {
  const indices = [...Array(n).keys()];
  const product = (first, length) =>
    indices
      .slice(0, length)
      .map((k) => `x${(first + k) % n}`)
      .join('*');
  const sums = indices.slice(1).map((length) => indices.map((first) => product(first, length)).join(' + '));
  return [...sums, `${product(0, n)} - 1`].join('\n');
}

export function katsura(n) {
  const offsets = Array.from({ length: 2 * n + 1 }, (_, k) => k - n);
  const u = (k) => `u${Math.abs(k)}`;
  const quadrics = [...Array(n).keys()].map((m) => {
    const terms = offsets.filter((k) => Math.abs(m - k) <= n).map((k) => `${u(k)}*${u(m - k)}`);
    return `${terms.join(' + ')} - ${u(m)}`;
  });
  return [...quadrics, `${offsets.map(u).join(' + ')} - 1`].join('\n');
}
