import type { Limit } from './singular-end.ts';
import type { Stepper } from './stepper.ts';

/** The mean errs by (radius / distance to the next branch point) to this power, and the radius is tiny. */
const SAMPLES_A_TURN = 4;
const MOST_TURNS = 256;
/** The loop has closed when it is back within this share of its width. The leading power alone may close it sooner, and less well. */
const CLOSED = 1e-8;
const NOISE_MARGIN = 100;

function distance(a: Float64Array, b: Float64Array, scales: Float64Array): number {
  return a.reduce((most, value, k) => Math.max(most, Math.abs(value - b[k]) / scales[k >> 1]), 0);
}

/**
 * Circles the target until the path closes. The point is then analytic in t^(1/winding), so its
 * mean over the loop is its limit. The mean of every other sample shows the error.
 */
export function cauchyLimit(stepper: Stepper, radius: number): Limit | undefined {
  const { point, homotopy } = stepper;
  stepper.clock.circle(radius);
  if (!stepper.start(0, !homotopy.leg.vanishing)) return undefined;
  stepper.sharpen();
  const start = point.slice();
  const scales = homotopy.scales.slice();
  const sums = [new Float64Array(point.length), new Float64Array(point.length)];
  let firstMove = 0;
  let uncorrected = 0;
  for (let sample = 1; sample <= MOST_TURNS * SAMPLES_A_TURN; sample++) {
    if (!stepper.advanceTo((2 * Math.PI * sample) / SAMPLES_A_TURN)) return undefined;
    uncorrected = Math.max(uncorrected, stepper.sharpen());
    for (let k = 0; k < point.length; k++) sums[sample % 2][k] += point[k] - start[k];
    const gap = distance(point, start, scales);
    if (sample <= SAMPLES_A_TURN) firstMove = Math.max(firstMove, gap);
    const blur = uncorrected + stepper.noise;
    if (sample % SAMPLES_A_TURN !== 0 || gap > CLOSED * firstMove + NOISE_MARGIN * blur) continue;

    const [even, odd] = sums;
    const limit = start.map((value, k) => value + (even[k] + odd[k]) / sample);
    const errors = scales.map(
      (scale, j) =>
        Math.hypot(even[2 * j] - odd[2 * j], even[2 * j + 1] - odd[2 * j + 1]) / sample +
        scale * Math.max(blur, gap),
    );
    return { limit, errors, winding: sample / SAMPLES_A_TURN };
  }
  return undefined;
}
