import type { Limit } from './singular-end.ts';
import type { Stepper } from './stepper.ts';
import type { Valuations } from './valuation.ts';

/** Below this valuation the square of the first correction is beyond the digits that matter. */
const SMALL_VALUATION = 1e-5;
/** An exponent k / c is recognised for winding numbers c up to this, when it is this near. */
const LARGEST_WINDING = 12;
const NEAR_FRACTION = 2e-3;
/** A valuation must stand this far above rounding for its rate of decay to be read. */
const READABLE = 1e3;

function nearestFraction(exponent: number, denominator: number): number {
  return Math.max(Math.round(exponent * denominator), 1) / denominator;
}

function commonDenominator(exponents: readonly number[]): number | undefined {
  for (let denominator = 1; denominator <= LARGEST_WINDING; denominator++) {
    const fits = (exponent: number): boolean =>
      Math.abs(exponent - nearestFraction(exponent, denominator)) <= NEAR_FRACTION;
    if (exponents.every(fits)) return denominator;
  }
  return undefined;
}

/**
 * Deep in the endgame, log x = log limit + a t^e, where the valuation a e t^e and its decay give a and e.
 * The exponents' common denominator is the winding number, as far as the leading powers show it.
 */
export function powerSeriesLimit(stepper: Stepper, valuations: Valuations): Limit | undefined {
  const { point, homotopy } = stepper;
  const unknowns = Array.from({ length: homotopy.n }, (_, j) => j);
  const staying = unknowns.filter((j) => valuations.trend(j) <= 0);
  if (staying.some((j) => valuations.size(j) > SMALL_VALUATION)) return undefined;
  if (!stepper.start(stepper.time, false)) return undefined;
  const noise = stepper.sharpen() + stepper.noise;
  valuations.update();

  const readable = staying.filter((j) => valuations.size(j) > READABLE * noise);
  const decays = readable.map((j) => valuations.decayOf(j));
  const denominator = commonDenominator(decays);
  if (!denominator) return undefined;

  const limit = point.slice();
  const errors = homotopy.scales.map((scale, j) => scale * (noise + LARGEST_WINDING * valuations.size(j)));
  readable.forEach((j, k) => {
    const [re, im] = valuations.values.subarray(2 * j);
    const exponent = nearestFraction(decays[k], denominator);
    limit[2 * j] -= (point[2 * j] * re - point[2 * j + 1] * im) / exponent;
    limit[2 * j + 1] -= (point[2 * j] * im + point[2 * j + 1] * re) / exponent;
    const size = valuations.size(j);
    const doubt = Math.hypot(decays[k] - exponent, valuations.turnOf(j)) + size;
    errors[j] = homotopy.scales[j] * (denominator * noise + (size * doubt) / exponent ** 2);
  });

  // A coordinate that goes to zero like t^(k / c) needs no series, and shows that c is at least its inverse.
  const powers = unknowns.filter((j) => !staying.includes(j)).map((j) => valuations.values[2 * j]);
  const least = Math.max(denominator, ...powers.map((power) => Math.floor(1 / power)));
  return { limit, errors, winding: commonDenominator([...decays, ...powers]) ?? least };
}
