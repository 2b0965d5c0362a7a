/** The exponents of a Laurent monomial. */
export type Monomial = readonly number[];

/** Distinct monomials. */
export type Support = readonly Monomial[];

export function keyOf(monomial: Monomial): string {
  return monomial.join();
}

export function origin(variables: number): number[] {
  return Array.from({ length: variables }, () => 0);
}

export function purePower(variables: number, variable: number, exponent: number): Monomial {
  return origin(variables).with(variable, exponent);
}

/** The monomials of a linear equation: 1 and each variable. */
export function simplex(variables: number): Support {
  return [origin(variables), ...origin(variables).map((_, j) => purePower(variables, j, 1))];
}

export function plus(a: Monomial, b: Monomial): Monomial {
  return a.map((exponent, j) => exponent + b[j]);
}

export function minus(a: Monomial, b: Monomial): Monomial {
  return a.map((exponent, j) => exponent - b[j]);
}

export function dot(a: Monomial, b: readonly number[]): number {
  return a.reduce((sum, exponent, j) => sum + exponent * b[j], 0);
}

export function degreeOf(monomial: Monomial): number {
  return monomial.reduce((sum, exponent) => sum + exponent, 0);
}

export function largestDegree(support: Support): number {
  return support.reduce((most, monomial) => Math.max(most, degreeOf(monomial)), 0);
}

function compareMonomials(a: Monomial, b: Monomial): number {
  const j = a.findIndex((exponent, k) => exponent !== b[k]);
  return j < 0 ? 0 : a[j] - b[j];
}

/** In lexicographic order, so that equal sets are equal lists. */
export function union(supports: readonly Support[]): Support {
  const distinct = new Map(supports.flat().map((monomial) => [keyOf(monomial), monomial]));
  return [...distinct.values()].sort(compareMonomials);
}

/** Vectors that generate every difference of two monomials of the support. */
export function differences(support: Support): Monomial[] {
  return support.slice(1).map((monomial) => minus(monomial, support[0]));
}

/** For each variable, its least exponent. */
export function leastExponents(support: Support): Monomial {
  return support.reduce((least, monomial) => least.map((exponent, j) => Math.min(exponent, monomial[j])));
}

export function centroid(support: Support): number[] {
  return support.reduce(plus).map((sum) => sum / support.length);
}
