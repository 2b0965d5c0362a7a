import { centredAt, inUnits } from './centring.ts';
import { modulus, modulusAt, moduli } from './complex.ts';
import { equationCount, type Equations } from './equations.ts';

/** Complex values, and for each the sum of the moduli of its terms. */
export interface Sums {
  readonly values: Float64Array;
  readonly sizes: Float64Array;
}

function emptySums(count: number): Sums {
  return { values: new Float64Array(2 * count), sizes: new Float64Array(count) };
}

/** Scratch space, as the backward error is taken of every root. */
const oneSum = emptySums(1);

/** Adds a term's value to one of the sums, or its derivative's if `by` names a variable. */
function addTerm(
  sums: Sums,
  index: number,
  system: Equations,
  t: number,
  point: Float64Array,
  by = -1,
): void {
  const { variables, exponents, coefficients } = system;
  const factor = by < 0 ? 1 : exponents[t * variables + by];
  let re = factor * coefficients[2 * t];
  let im = factor * coefficients[2 * t + 1];
  for (let j = 0; j < variables; j++) {
    const exponent = exponents[t * variables + j] - (j === by ? 1 : 0);
    if (exponent === 0) continue;
    let baseRe = point[2 * j];
    let baseIm = point[2 * j + 1];
    if (exponent < 0) {
      const size = modulus(baseRe, baseIm);
      baseRe = baseRe / size / size;
      baseIm = -baseIm / size / size;
    }
    for (let bits = Math.abs(exponent); ;) {
      if (bits & 1) {
        const real = re * baseRe - im * baseIm;
        im = re * baseIm + im * baseRe;
        re = real;
      }
      if ((bits >>= 1) === 0) break;
      const square = baseRe * baseRe - baseIm * baseIm;
      baseIm *= 2 * baseRe;
      baseRe = square;
    }
  }
  sums.values[2 * index] += re;
  sums.values[2 * index + 1] += im;
  sums.sizes[index] += modulus(re, im);
}

function addEquation(sums: Sums, index: number, equations: Equations, i: number, point: Float64Array): void {
  for (let t = equations.termStarts[i]; t < equations.termStarts[i + 1]; t++) {
    addTerm(sums, index, equations, t, point);
  }
}

export function evaluate(equations: Equations, point: Float64Array): Sums {
  const sums = emptySums(equationCount(equations));
  for (let i = 0; i < sums.sizes.length; i++) addEquation(sums, i, equations, i, point);
  return sums;
}

/** The partial derivatives, a row for each equation. */
export function jacobian(equations: Equations, point: Float64Array): Sums {
  const { variables, termStarts, exponents } = equations;
  const sums = emptySums(equationCount(equations) * variables);
  for (let i = 0; i < equationCount(equations); i++) {
    for (let t = termStarts[i]; t < termStarts[i + 1]; t++) {
      for (let j = 0; j < variables; j++) {
        if (exponents[t * variables + j] !== 0) addTerm(sums, i * variables + j, equations, t, point, j);
      }
    }
  }
  return sums;
}

/** The point whose coordinates are the moduli of these, and at least `floor`. */
export function flooredPoint(point: Float64Array, floor: number): Float64Array {
  const floored = new Float64Array(point.length);
  moduli(point, floor).forEach((size, j) => (floored[2 * j] = size));
  return floored;
}

/** The largest equation's value over the size of its terms, in which a coordinate counts as at least `floor`. */
export function backwardError(equations: Equations, point: Float64Array, floor = 0): number {
  const centred = centredAt(equations, point, floor);
  if (centred) return backwardError(centred.equations, inUnits(point, centred), Math.sign(floor));
  const floored = floor > 0 ? evaluate(equations, flooredPoint(point, floor)).sizes : undefined;
  const { values, sizes } = oneSum;
  let worst = 0;
  for (let i = 0; i < equationCount(equations); i++) {
    values[0] = values[1] = sizes[0] = 0;
    addEquation(oneSum, 0, equations, i, point);
    const size = floored ? floored[i] : sizes[0];
    if (size !== 0) worst = Math.max(worst, modulusAt(values, 0) / size);
  }
  return Number.isNaN(worst) ? Infinity : worst;
}
