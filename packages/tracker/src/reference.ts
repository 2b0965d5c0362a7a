import type { Leg, Supports } from './contract.ts';

export interface Evaluation {
  readonly values: Float64Array;
  /** df_i/dx_j, row by row. */
  readonly jacobian: Float64Array;
  /** For each equation, the sum of its terms' absolute values. */
  readonly sizes: Float64Array;
}

/** c x^a, in polar form so that it shares no rounding with the kernels. */
function term(coefficient: Float64Array, exponents: Int32Array, point: Float64Array): [number, number] {
  let size = Math.hypot(coefficient[0], coefficient[1]);
  let angle = Math.atan2(coefficient[1], coefficient[0]);
  exponents.forEach((exponent, j) => {
    size *= Math.hypot(point[2 * j], point[2 * j + 1]) ** exponent;
    angle += exponent * Math.atan2(point[2 * j + 1], point[2 * j]);
  });
  return [size * Math.cos(angle), size * Math.sin(angle)];
}

/** The plain, slow evaluator that generated kernels are tested against. */
export function evaluateReference(
  supports: Supports,
  coefficients: Float64Array,
  point: Float64Array,
): Evaluation {
  const n = supports.variables;
  const values = new Float64Array(2 * n);
  const jacobian = new Float64Array(2 * n * n);
  const sizes = new Float64Array(n);
  for (let i = 0; i < n; i++) {
    for (let k = supports.termStarts[i]; k < supports.termStarts[i + 1]; k++) {
      const coefficient = coefficients.subarray(2 * k, 2 * k + 2);
      const exponents = supports.exponents.subarray(k * n, (k + 1) * n);
      const [re, im] = term(coefficient, exponents, point);
      values[2 * i] += re;
      values[2 * i + 1] += im;
      sizes[i] += Math.hypot(re, im);
      exponents.forEach((exponent, j) => {
        if (exponent === 0) return;
        const lowered = term(coefficient, exponents.with(j, exponent - 1), point);
        jacobian[2 * (i * n + j)] += exponent * lowered[0];
        jacobian[2 * (i * n + j) + 1] += exponent * lowered[1];
      });
    }
  }
  return { values, jacobian, sizes };
}

/** The leg's coefficients at s, for a cell with these weights. */
export function coefficientsAt({ from, to }: Leg, s: number, weights?: Float64Array): Float64Array {
  return from.map((start, k) => ((1 - s) * start + s * to[k]) * s ** (weights?.[k >> 1] ?? 0));
}
