import { moduli, modulusAt, range } from './complex.ts';
import { equationCount, type Equations } from './equations.ts';

/** Terms within this many powers of two of 1 are safe to multiply and square. */
const SAFE_OCTAVES = 400;

/** A positive number of any size, as `mantissa * 2^octaves`. */
type Magnitude = readonly [mantissa: number, octaves: number];

function normalized([mantissa, octaves]: Magnitude): Magnitude {
  const shift = Math.max(-1000, Math.min(1000, Math.round(Math.log2(mantissa))));
  return [mantissa * 2 ** -shift, octaves + shift];
}

function multiply(a: Magnitude, b: Magnitude): Magnitude {
  return normalized([a[0] * b[0], a[1] + b[1]]);
}

function power(base: Magnitude, exponent: number): Magnitude {
  if (exponent < 0) return power([1 / base[0], -base[1]], -exponent);
  if (exponent === 0) return [1, 0];
  const half = power(base, exponent >> 1);
  return exponent & 1 ? multiply(multiply(half, half), base) : multiply(half, half);
}

const degrees = new WeakMap<Int32Array, Int32Array>();

/** Each unknown's largest exponent, of either sign. */
function degreesOf({ exponents, variables }: Equations): Int32Array {
  const known = degrees.get(exponents);
  if (known) return known;
  const most = new Int32Array(variables);
  exponents.forEach(
    (exponent, k) => (most[k % variables] = Math.max(most[k % variables], Math.abs(exponent))),
  );
  degrees.set(exponents, most);
  return most;
}

/** A bound on how many powers of two any monomial lies from 1. */
function monomialOctaves(equations: Equations, point: Float64Array, floor: number): number {
  const most = degreesOf(equations);
  let octaves = 0;
  for (let j = 0; j < most.length; j++) {
    octaves += most[j] * Math.abs(Math.log2(Math.max(modulusAt(point, j), floor) || 1));
  }
  return octaves;
}

/** Equations in the unknowns `x_j / units[j]`, each multiplied by some number. */
export interface Centred {
  readonly equations: Equations;
  readonly units: Float64Array;
}

export function inUnits(point: Float64Array, { units }: Centred): Float64Array {
  return point.map((part, k) => part / units[k >> 1]);
}

/**
 * Where terms such as 100^1000 would leave the range of a double, the equations rescaled so that the
 * point's coordinates, or `floor`, and each largest term are about 1. Null where there is no need.
 */
export function centredAt(equations: Equations, point: Float64Array, floor: number): Centred | null {
  const { variables, termStarts, exponents } = equations;
  const octaves = monomialOctaves(equations, point, floor);
  if (!(octaves > SAFE_OCTAVES) || octaves === Infinity) return null;

  const sizes = moduli(point, floor);
  const units = sizes.map((size) => size || 1);
  const bases = Array.from(units, (unit) => normalized([unit, 0]));
  const coefficients = equations.coefficients.slice();
  const weights = moduli(coefficients);
  for (let i = 0; i < equationCount(equations); i++) {
    const terms = range(termStarts[i + 1] - termStarts[i])
      .map((k) => termStarts[i] + k)
      .filter((t) => weights[t] > 0)
      .map((t) => {
        const own = exponents.subarray(t * variables, (t + 1) * variables);
        const size = bases.reduce(
          (all, base, j) => multiply(all, power(base, own[j])),
          normalized([weights[t], 0]),
        );
        return { t, size, vanishes: own.some((exponent, j) => exponent !== 0 && sizes[j] === 0) };
      });
    const present = terms.filter(({ vanishes }) => !vanishes);
    const top = (present.length > 0 ? present : terms).reduce(
      (most, { size }) => Math.max(most, size[1]),
      -Infinity,
    );
    for (const { t, size } of terms) {
      const scaled = size[0] * 2 ** Math.min(size[1] - top, SAFE_OCTAVES);
      for (const k of [2 * t, 2 * t + 1]) coefficients[k] = (coefficients[k] / weights[t]) * scaled;
    }
  }
  return { equations: { variables, termStarts, exponents, coefficients }, units };
}
