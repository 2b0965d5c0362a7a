export type Points = number[][];

export const range = (length: number) => Array.from({ length }, (_, k) => k);

/** The exponent vector of the product of the variables listed. */
export const monomial = (n: number, ...variables: number[]) =>
  range(n).map((axis) => variables.filter((variable) => variable === axis).length);

export const simplex = (n: number, degree = 1): Points => [
  monomial(n),
  ...range(n).map((axis) => monomial(n, axis).map((exponent) => exponent * degree)),
];

export const cube = (n: number): Points => range(2 ** n).map((k) => range(n).map((axis) => (k >> axis) & 1));

export const distinct = (points: Points): Points => [...new Map(points.map((p) => [p.join(), p])).values()];

export const cyclic = (n: number): Points[] => [
  ...range(n - 1).map((i) => range(n).map((j) => monomial(n, ...range(i + 1).map((k) => (j + k) % n)))),
  [monomial(n, ...range(n)), monomial(n)],
];

export const noon = (n: number): Points[] =>
  range(n).map((i) => [
    monomial(n),
    ...range(n).map((j) => (j === i ? monomial(n, i) : monomial(n, i, j, j))),
  ]);

export const eco = (n: number): Points[] => [
  ...range(n - 1).map((k) => [
    monomial(n),
    monomial(n, k, n - 1),
    ...range(n - 2 - k).map((i) => monomial(n, i, i + k + 1, n - 1)),
  ]),
  [monomial(n), ...range(n - 1).map((i) => monomial(n, i))],
];

/** In n + 1 unknowns. */
export const katsura = (n: number): Points[] => [
  simplex(n + 1),
  ...range(n).map((m) =>
    distinct([
      monomial(n + 1, m),
      ...range(2 * n + 1 - m).map((k) => monomial(n + 1, Math.abs(n - k), Math.abs(m - n + k))),
    ]),
  ),
];

export const withOrigin = (supports: Points[]) =>
  supports.map((points) => distinct([...points, monomial(supports.length)]));

export function totalVolume(subdivision: { cells(): Iterable<{ volume: bigint }> }) {
  let total = 0n;
  for (const cell of subdivision.cells()) total += cell.volume;
  return total;
}
