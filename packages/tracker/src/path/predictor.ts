/** The fitted pole is not trusted where it would magnify the cubic term by more than this. */
const POLE_GAIN = 4;
/** Over a chord this short, a kink is rounding or a term just waking, and no other path is so near. */
const SHORT_CHORD = Number(globalThis.process?.env.SC ?? 0.02);

/**
 * Extrapolates each coordinate from the last two points and tangents, which the corrector has
 * already paid for, by a rational function of type (2, 1): its pole stands in for the nearest branch
 * point. The error is of fourth order. More points were measured to give more steps, not fewer.
 */
export class Predictor {
  /** The order of the next prediction's error. */
  order = 2;
  /** Extrapolate the coordinates' logarithms, in which a path that runs off to 0 or infinity is straight. */
  private logarithmic = false;
  private lastStep = 0;
  /** The divided differences of the extrapolated quantities, newest nodes first. */
  private readonly first: Float64Array;
  private readonly second: Float64Array;
  private readonly third: Float64Array;
  /** Their change over the step under way, and their derivative at its end. */
  private readonly change: Float64Array;
  private readonly slope: Float64Array;

  constructor(n: number) {
    this.first = new Float64Array(2 * n);
    this.second = new Float64Array(2 * n);
    this.third = new Float64Array(2 * n);
    this.change = new Float64Array(2 * n);
    this.slope = new Float64Array(2 * n);
  }

  restart(point: Float64Array, tangent: Float64Array, logarithmic: boolean): void {
    this.logarithmic = logarithmic;
    this.setSlope(point, tangent);
    this.first.set(this.slope);
    this.forget();
  }

  /** Keeps the present tangent alone. */
  forget(): void {
    this.order = 2;
    this.second.fill(0);
    this.third.fill(0);
  }

  predict(point: Float64Array, step: number, guess: Float64Array): void {
    const { first, second, third, change, logarithmic } = this;
    const span = step + this.lastStep;
    for (let k = 0; k < first.length; k += 2) {
      const secondRe = second[k];
      const secondIm = second[k + 1];
      const tailRe = span * third[k];
      const tailIm = span * third[k + 1];
      let re = secondRe + tailRe;
      let im = secondIm + tailIm;
      const underRe = secondRe - tailRe;
      const underIm = secondIm - tailIm;
      const under = underRe * underRe + underIm * underIm;
      if (!logarithmic && POLE_GAIN ** 2 * under > secondRe * secondRe + secondIm * secondIm) {
        // second + tail + tail^2 / second + ..., summed as a geometric series
        const sumRe = (secondRe * underRe + secondIm * underIm) / under;
        const sumIm = (secondIm * underRe - secondRe * underIm) / under;
        re = secondRe * sumRe - secondIm * sumIm;
        im = secondRe * sumIm + secondIm * sumRe;
      }
      re = step * (first[k] + step * re);
      im = step * (first[k + 1] + step * im);
      if (logarithmic) {
        change[k + 1] = im;
        const growth = Math.exp(re);
        const cos = growth * Math.cos(im);
        const sin = growth * Math.sin(im);
        guess[k] = point[k] * cos - point[k + 1] * sin;
        guess[k + 1] = point[k] * sin + point[k + 1] * cos;
      } else {
        guess[k] = point[k] + re;
        guess[k + 1] = point[k + 1] + im;
      }
    }
  }

  /**
   * Looks at the step just predicted and corrected. Returns how badly the tangents at its two ends
   * fit its chord, as a share of the chord: small on one smooth path, and near 1 across two.
   */
  measureKink(
    before: Float64Array,
    point: Float64Array,
    tangent: Float64Array,
    step: number,
    scales: Float64Array,
  ): number {
    const { first, change, slope } = this;
    this.setChange(before, point);
    this.setSlope(point, tangent);
    let kink = 0;
    let chord = SHORT_CHORD ** 2;
    for (let k = 0; k < first.length; k++) {
      const weight = this.logarithmic ? 1 : 1 / scales[k >> 1];
      kink += ((step * (first[k] + slope[k]) - 2 * change[k]) * weight) ** 2;
      chord += (change[k] * weight) ** 2;
    }
    return Math.sqrt(kink / chord);
  }

  /** Takes in the step last measured. */
  advance(step: number): void {
    const { first, second, third, change, slope } = this;
    const perStep = 1 / step;
    for (let k = 0; k < first.length; k++) {
      const mean = change[k] * perStep;
      second[k] = (slope[k] - mean) * perStep;
      third[k] = (slope[k] + first[k] - 2 * mean) * perStep * perStep;
      first[k] = slope[k];
    }
    this.lastStep = step;
    this.order = 4;
  }

  private setChange(before: Float64Array, point: Float64Array): void {
    const { change } = this;
    if (!this.logarithmic) {
      for (let k = 0; k < change.length; k++) change[k] = point[k] - before[k];
      return;
    }
    const ratio = this.slope;
    divideInto(ratio, point, before);
    for (let k = 0; k < change.length; k += 2) {
      const angle = Math.atan2(ratio[k + 1], ratio[k]);
      change[k] = 0.5 * Math.log(ratio[k] * ratio[k] + ratio[k + 1] * ratio[k + 1]);
      // The prediction knows how many whole turns the step made.
      change[k + 1] = angle + 2 * Math.PI * Math.round((change[k + 1] - angle) / (2 * Math.PI));
    }
  }

  private setSlope(point: Float64Array, tangent: Float64Array): void {
    const { slope } = this;
    if (this.logarithmic) divideInto(slope, tangent, point);
    else for (let k = 0; k < slope.length; k++) slope[k] = tangent[k];
  }
}

/** Coordinate by coordinate, safely for any size that a double holds. */
export function divideInto(quotient: Float64Array, over: Float64Array, under: Float64Array): void {
  for (let k = 0; k < quotient.length; k += 2) {
    const size = Math.abs(under[k]) + Math.abs(under[k + 1]);
    const unitRe = under[k] / size;
    const unitIm = under[k + 1] / size;
    const scale = 1 / (size * (unitRe * unitRe + unitIm * unitIm));
    const re = (over[k] * unitRe + over[k + 1] * unitIm) * scale;
    quotient[k + 1] = (over[k + 1] * unitRe - over[k] * unitIm) * scale;
    quotient[k] = re;
  }
}
