import { addMultiple, entry, range } from './complex.ts';
import { equationCount, type Equations } from './equations.ts';

/** Power series in several unknowns, cut off above a total degree. A series has a complex number for each monomial. */
export interface SeriesRing {
  /** Monomials are numbered by rising degree, and those of degree k end at `degreeEnds[k]`. */
  readonly degreeEnds: readonly number[];
  readonly size: number;
  /** The product of the monomials a and b is `products[a][b]`; the list stops where it is cut off. */
  readonly products: readonly Int32Array[];
}

export function monomialCount(unknowns: number, order: number): number {
  return Math.round(range(order).reduce((count, k) => (count * (unknowns + k + 1)) / (k + 1), 1));
}

function monomialsOfDegree(unknowns: number, degree: number): number[][] {
  if (unknowns === 1) return [[degree]];
  return range(degree + 1).flatMap((rest) =>
    monomialsOfDegree(unknowns - 1, rest).map((tail) => [degree - rest, ...tail]),
  );
}

/** The constant is monomial 0, and unknown j is monomial j + 1. */
export function createSeriesRing(unknowns: number, order: number): SeriesRing {
  const byDegree = range(order + 1).map((degree) => monomialsOfDegree(unknowns, degree));
  const monomials = byDegree.flat();
  const degreeEnds = byDegree.map((_, degree) => monomialCount(unknowns, degree));
  const numbers = new Map(monomials.map((exponents, index) => [exponents.join(), index]));
  const products = byDegree.flatMap((group, degree) =>
    group.map((a) =>
      Int32Array.from(
        monomials.slice(0, degreeEnds[order - degree]),
        (b) => numbers.get(a.map((e, j) => e + b[j]).join()) as number,
      ),
    ),
  );
  return { degreeEnds, size: monomials.length, products };
}

function multiply({ products }: SeriesRing, a: Float64Array, b: Float64Array): Float64Array {
  const product = new Float64Array(a.length);
  products.forEach((targets, i) => {
    const [re, im] = entry(a, i);
    if (re === 0 && im === 0) return;
    for (let k = 0; k < targets.length; k++) {
      product[2 * targets[k]] += re * b[2 * k] - im * b[2 * k + 1];
      product[2 * targets[k] + 1] += re * b[2 * k + 1] + im * b[2 * k];
    }
  });
  return product;
}

/** Each equation with a series put in for each unknown. Exponents must not be negative. */
export function substitute(
  ring: SeriesRing,
  equations: Equations,
  unknowns: readonly Float64Array[],
): Float64Array[] {
  const { variables, termStarts, exponents, coefficients } = equations;
  const one = Float64Array.of(1, 0);
  const powers = unknowns.map((series) => new Map([[1, series]]));
  const power = (j: number, exponent: number): Float64Array => {
    const half = exponent >> 1;
    const series = powers[j].get(exponent) ?? multiply(ring, power(j, half), power(j, exponent - half));
    powers[j].set(exponent, series);
    return series;
  };
  return range(equationCount(equations)).map((i) => {
    const sum = new Float64Array(2 * ring.size);
    for (let t = termStarts[i]; t < termStarts[i + 1]; t++) {
      let monomial: Float64Array | null = null;
      for (let j = 0; j < variables; j++) {
        const exponent = exponents[t * variables + j];
        if (exponent > 0)
          monomial = monomial ? multiply(ring, power(j, exponent), monomial) : power(j, exponent);
      }
      addMultiple(sum, monomial ?? one, entry(coefficients, t));
    }
    return sum;
  });
}
