import {
  addCoefficients,
  gaussian,
  invertCoefficient,
  isZero,
  multiplyCoefficients,
  negateCoefficient,
  ONE,
} from './coefficient.ts';
import type { Coefficient, Polynomial, System, Term } from './system.ts';

const termDegree = (term: Term): number => term.exponents.reduce((sum, exponent) => sum + exponent, 0);

function compareExponents(a: readonly number[], b: readonly number[]): number {
  for (let j = 0; j < a.length; j++) if (a[j] !== b[j]) return b[j] - a[j];
  return 0;
}

/**
 * The sum of any terms, in the order that `Polynomial` promises, with like terms merged and zeros dropped.
 * `checkSum` sees the result of every merge.
 */
export function collect(terms: readonly Term[], checkSum?: (sum: Coefficient) => void): Polynomial {
  const ranked = terms.map((term) => ({ term, degree: termDegree(term) }));
  ranked.sort((a, b) => b.degree - a.degree || compareExponents(a.term.exponents, b.term.exponents));
  const merged: Term[] = [];
  for (const { term } of ranked) {
    const last = merged.at(-1);
    if (last && compareExponents(last.exponents, term.exponents) === 0) {
      const coefficient = addCoefficients(last.coefficient, term.coefficient);
      checkSum?.(coefficient);
      merged[merged.length - 1] = { exponents: last.exponents, coefficient };
    } else merged.push(term);
  }
  return { terms: merged.filter((term) => !isZero(term.coefficient)) };
}

/** A constant as a polynomial in `variableCount` variables. */
export function constant(coefficient: Coefficient, variableCount: number): Polynomial {
  return collect([{ exponents: Array.from({ length: variableCount }, () => 0), coefficient }]);
}

/** The variable at `index` as a polynomial in `variableCount` variables. */
export function variable(index: number, variableCount: number): Polynomial {
  const exponents = Array.from({ length: variableCount }, (_, j) => (j === index ? 1 : 0));
  return { terms: [{ exponents, coefficient: ONE }] };
}

/** `p + q`. */
export function add(p: Polynomial, q: Polynomial): Polynomial {
  return collect([...p.terms, ...q.terms]);
}

/** `p - q`. */
export function subtract(p: Polynomial, q: Polynomial): Polynomial {
  return add(p, scale(q, negateCoefficient(ONE)));
}

/** `factor * p`. */
export function scale(p: Polynomial, factor: Coefficient): Polynomial {
  if (isZero(factor)) return { terms: [] };
  return {
    terms: p.terms.map((term) => ({ ...term, coefficient: multiplyCoefficients(term.coefficient, factor) })),
  };
}

/** `p * q`. */
export function multiply(p: Polynomial, q: Polynomial): Polynomial {
  const product = (a: Term, b: Term): Term => ({
    exponents: a.exponents.map((exponent, j) => exponent + b.exponents[j]),
    coefficient: multiplyCoefficients(a.coefficient, b.coefficient),
  });
  return collect(p.terms.flatMap((a) => q.terms.map((b) => product(a, b))));
}

function invert({ terms }: Polynomial): Polynomial {
  if (terms.length !== 1) throw new RangeError(`expected one term to invert, got ${terms.length}`);
  const [{ exponents, coefficient }] = terms;
  return { terms: [{ exponents: exponents.map((e) => 0 - e), coefficient: invertCoefficient(coefficient) }] };
}

/** `p` to an integer power, which may be negative if `p` is a single term. */
export function power(p: Polynomial, exponent: number, variableCount: number): Polynomial {
  if (!Number.isInteger(exponent)) throw new RangeError(`expected an integer exponent, got ${exponent}`);
  if (exponent < 0) return power(invert(p), -exponent, variableCount);
  if (exponent === 0) return constant(ONE, variableCount);
  if (exponent === 1) return p;
  const half = power(p, Math.floor(exponent / 2), variableCount);
  const square = multiply(half, half);
  return exponent % 2 === 0 ? square : multiply(square, p);
}

/** The partial derivative by the variable at `index`. */
export function derivative(p: Polynomial, index: number): Polynomial {
  return {
    terms: p.terms
      .filter(({ exponents }) => exponents[index] !== 0)
      .map(({ exponents, coefficient }) => ({
        exponents: exponents.with(index, exponents[index] - 1),
        coefficient: multiplyCoefficients(coefficient, gaussian(exponents[index])),
      })),
  };
}

/**
 * `p` with each variable `j` replaced by `values[j]`, a polynomial in `variableCount` new variables.
 * A variable with a negative exponent needs a single term as its value.
 */
export function substitute(p: Polynomial, values: readonly Polynomial[], variableCount: number): Polynomial {
  const powers = values.map(() => new Map<number, Polynomial>());
  const timesPower = (product: Polynomial, exponent: number, j: number): Polynomial => {
    if (exponent === 0) return product;
    if (!powers[j].has(exponent)) powers[j].set(exponent, power(values[j], exponent, variableCount));
    return multiply(product, powers[j].get(exponent)!);
  };
  return collect(
    p.terms.flatMap(
      (term) => term.exponents.reduce(timesPower, constant(term.coefficient, variableCount)).terms,
    ),
  );
}

/** The largest sum of a term's exponents, and `-Infinity` for the zero polynomial. */
export function degree(p: Polynomial): number {
  return p.terms.reduce((largest, term) => Math.max(largest, termDegree(term)), -Infinity);
}

/** Whether the system is defined only where some variable is nonzero. */
export function hasNegativeExponent(system: System): boolean {
  return system.equations.some(({ terms }) => terms.some(({ exponents }) => exponents.some((e) => e < 0)));
}
