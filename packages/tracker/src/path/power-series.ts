import type { Limit } from './singular-end.ts';
import type { Stepper } from './stepper.ts';
import type { Valuations } from './valuation.ts';

/** Below this drift the square of the first correction is beyond the digits that matter. */
const SMALL_DRIFT = 1e-6;
/** An exponent k / c is recognised for winding numbers c up to this, when it is this near. */
const LARGEST_WINDING = 12;
const NEAR_FRACTION = 2e-3;
/** A valuation must stand this far above rounding for its rate of decay to be read. */
const READABLE = 1e3;

/**
 * Deep in the endgame, log x = log limit + a t^e, where the valuation a e t^e and its decay give a and e.
 * The exponents' common denominator is the winding number, as far as the leading powers show it.
 */
export function powerSeriesLimit(stepper: Stepper, valuations: Valuations): Limit | undefined {
  if (valuations.drift > SMALL_DRIFT) return undefined;
  const { point, homotopy } = stepper;
  if (!stepper.start(stepper.time, false)) return undefined;
  const noise = stepper.sharpen() + stepper.noise;
  valuations.update();
  const unknowns = Array.from({ length: homotopy.n }, (_, j) => j);
  const exponents = unknowns.map((j) =>
    valuations.trend(j) > 0 ? valuations.values[2 * j] : valuations.decayOf(j),
  );
  const readable = unknowns.filter((j) => valuations.size(j) > READABLE * noise);
  const nearest = (exponent: number, winding: number): number =>
    Math.max(Math.round(exponent * winding), 1) / winding;
  const fits = (winding: number): boolean =>
    readable.every((j) => Math.abs(exponents[j] - nearest(exponents[j], winding)) <= NEAR_FRACTION);
  let winding = 1;
  while (!fits(winding)) if (++winding > LARGEST_WINDING) return undefined;

  const limit = point.slice();
  const errors = homotopy.scales.map((scale, j) => {
    if (valuations.trend(j) > 0) return scale;
    const size = valuations.size(j);
    if (!readable.includes(j)) return scale * (noise + winding * size);
    const [re, im] = valuations.values.subarray(2 * j);
    const exponent = nearest(exponents[j], winding);
    limit[2 * j] -= (point[2 * j] * re - point[2 * j + 1] * im) / exponent;
    limit[2 * j + 1] -= (point[2 * j] * im + point[2 * j + 1] * re) / exponent;
    const doubt = Math.hypot(exponents[j] - exponent, valuations.turnOf(j)) + size;
    return scale * (winding * noise + (size * doubt) / exponent ** 2);
  });
  return { limit, errors, winding };
}
