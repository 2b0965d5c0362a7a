import type { SupportGroup } from '@polystrata/binomial';

export const runs = { seed: 1, numRuns: 150 };

export function uniformStream(seed: number) {
  let state = seed + 1;
  const next = () => (state = (state * 48271) % 2147483647) / 2147483647;
  next();
  next();
  return next;
}

export const list = <T>(length: number, make: (index: number) => T) =>
  Array.from({ length }, (_, k) => make(k));

/** Complex numbers with random angles, whose sizes lie within `10^-decades` and `10^decades`. */
export function complexes(count: number, decades: number, next: () => number) {
  return list(count, () => {
    const [size, angle] = [10 ** (decades * (2 * next() - 1)), 2 * Math.PI * next()];
    return [size * Math.cos(angle), size * Math.sin(angle)];
  }).flat();
}

export function split(flat: ArrayLike<number>, width: number) {
  const all = Array.from(flat);
  return list(all.length / width, (k) => all.slice(k * width, (k + 1) * width));
}

export const distinctCount = (logarithms: Float64Array, variables: number) => {
  const key = (value: number, k: number) => (k % 2 ? (Math.round((value / Math.PI) * 1e8) + 2e8) % 2e8 : 0);
  return new Set(split(logarithms, 2 * variables).map((root) => root.map(key).join())).size;
};

/** The largest value of an equation over its largest term, at a root given by its logarithms. */
export function backwardError(groups: SupportGroup[], root: number[]) {
  const errors = groups.flatMap(({ exponents, coefficients }) => {
    const monomials = split(exponents, root.length / 2).map((row) =>
      [0, 1].map((part) => row.reduce((sum, exponent, j) => sum + exponent * root[2 * j + part], 0)),
    );
    return split(coefficients, 2 * monomials.length).map((equation) => {
      const terms = split(equation, 2).map(([re, im], k) => [
        monomials[k][0] + Math.log(Math.hypot(re, im)),
        monomials[k][1] + Math.atan2(im, re),
      ]);
      const largest = Math.max(...terms.map(([size]) => size));
      const sum = (wave: (angle: number) => number) =>
        terms.reduce((total, [size, angle]) => total + Math.exp(size - largest) * wave(angle), 0);
      return Math.hypot(sum(Math.cos), sum(Math.sin));
    });
  });
  return Math.max(...errors);
}

export function asGroups(exponents: number[][], values: number[]): SupportGroup[] {
  return exponents.map((row, i) => ({
    equations: 1,
    exponents: [...row, ...row.map(() => 0)],
    coefficients: [1, 0, -values[2 * i], -values[2 * i + 1]],
  }));
}
