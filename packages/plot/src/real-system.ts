import { type Polynomial, toComplex } from '@polystrata/polynomial';
import { log2Magnitude } from '@polystrata/polynomial/internal';
import type { Range } from './view.ts';

/** A polynomial with real coefficients. */
export type RealEquation = readonly { readonly exponents: readonly number[]; readonly coefficient: number }[];

/** Distances are in units of the view's radius. This one is far below a pixel. */
const ON_CURVE = 1e-6;
/** A value this small beside its terms is rounding: on a multiple curve the gradient is no better. */
const ROUNDING = 1e-14;
/** The Jacobian is singular along a curve. This keeps a step from running along it. */
const DAMPING = 1e-8;
const LONGEST_STEP = 0.5;

/**
 * Real equations with the same real zeros: the real and imaginary parts. On the torus each
 * is divided by the monomial that divides it, which clears denominators and drops the axes.
 */
export function realEquations(equations: readonly Polynomial[], torus: boolean): RealEquation[] {
  return equations.flatMap(({ terms }) => {
    if (terms.length === 0) return [];
    const lowest = terms[0].exponents.map((_, j) =>
      torus ? terms.reduce((low, { exponents }) => Math.min(low, exponents[j]), Infinity) : 0,
    );
    const size = terms.reduce((high, term) => Math.max(high, log2Magnitude(term.coefficient)), -Infinity);
    const part = (which: 0 | 1): RealEquation =>
      terms
        .map(({ exponents, coefficient }) => ({
          exponents: exponents.map((exponent, j) => exponent - lowest[j]),
          coefficient: toComplex(coefficient, -Math.round(size))[which],
        }))
        .filter(({ coefficient }) => coefficient !== 0);
    return [part(0), part(1)].filter((equation) => equation.length > 0);
  });
}

/** The unit normal of the equation's level set at x, and the distance along it to zero, to first order. */
function linearize(
  equation: RealEquation,
  x: readonly number[],
  ranges: readonly Range[],
): { normal: number[]; distance: number } {
  const gradient = x.map(() => 0);
  let value = 0;
  let size = 0;
  for (const { exponents, coefficient } of equation) {
    let term = coefficient;
    for (let j = 0; j < x.length; j++) if (exponents[j] !== 0) term *= x[j] ** exponents[j];
    value += term;
    size += Math.abs(term);
    for (let j = 0; j < x.length; j++) gradient[j] += ((exponents[j] * term) / x[j]) * ranges[j].radius;
  }
  const slope = Math.hypot(...gradient);
  if (!Number.isFinite(size)) return { normal: gradient, distance: NaN };
  if (Math.abs(value) <= ROUNDING * size) return { normal: x.map(() => 0), distance: 0 };
  return { normal: gradient.map((entry) => entry / slope), distance: value / slope };
}

/** Solves a positive definite system, given with its right-hand side as a last column. */
function solveDefinite(rows: number[][]): number[] {
  const n = rows.length;
  for (let k = 0; k < n; k++) {
    for (let i = 0; i < n; i++) {
      if (i === k) continue;
      const factor = rows[i][k] / rows[k][k];
      for (let j = k; j <= n; j++) rows[i][j] -= factor * rows[k][j];
    }
  }
  return rows.map((row, k) => row[n] / row[k]);
}

/** From the box [-1, 1]^n, in which curves are traced, to the user's coordinates. */
export function fromBox(u: readonly number[], ranges: readonly Range[]): number[] {
  return u.map((t, j) => ranges[j].centre + t * ranges[j].radius);
}

/** A real zero near `start`, by damped Gauss-Newton steps in the box's coordinates, or null. */
export function nearestZero(
  equations: readonly RealEquation[],
  ranges: readonly Range[],
  start: readonly number[],
  iterations: number,
  onIteration: () => void,
): number[] | null {
  let u = [...start];
  for (let k = 0; k < iterations; k++) {
    onIteration();
    // The gradient divides by each coordinate, so an exact zero is moved aside.
    const x = fromBox(u, ranges).map((value, j) => value || ROUNDING * ranges[j].radius);
    const planes = equations.map((equation) => linearize(equation, x, ranges));
    const worst = planes.reduce((largest, { distance }) => Math.max(largest, Math.abs(distance)), 0);
    if (worst <= ON_CURVE) return u;
    if (!Number.isFinite(worst)) return null;
    const normalEquations = u.map((_, i) => [
      ...u.map((_, j) =>
        planes.reduce((sum, { normal }) => sum + normal[i] * normal[j], i === j ? DAMPING + worst / 10 : 0),
      ),
      planes.reduce((sum, { normal, distance }) => sum + normal[i] * distance, 0),
    ]);
    const step = solveDefinite(normalEquations);
    const scale = Math.min(1, LONGEST_STEP / Math.hypot(...step));
    u = u.map((t, j) => t - scale * step[j]);
  }
  return null;
}
