import type { DoubleKernel } from '../kernel/double-kernel.ts';
import type { Homotopy } from './homotopy.ts';

/** The fitted pole is not trusted where it would magnify the cubic term by more than this. */
const POLE_GAIN = 4;
/** Over a chord this short, a kink is rounding or a term just waking, and no other path is so near. */
const SHORT_CHORD = 0.02;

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
  private readonly homotopy: Homotopy;
  private readonly kernel: DoubleKernel;
  private readonly accepted: Float64Array;
  private readonly nextTangent: Float64Array;
  private readonly guess: Float64Array;
  /** The divided differences of the extrapolated quantities, newest nodes first. */
  private readonly first: Float64Array;
  private readonly second: Float64Array;
  private readonly third: Float64Array;
  /** Their change over the step under way, and their derivative at its end. */
  private readonly change: Float64Array;
  private readonly slope: Float64Array;
  private readonly answer: Float64Array;
  private units = 0;

  constructor(homotopy: Homotopy) {
    const { kernel } = homotopy;
    this.homotopy = homotopy;
    this.kernel = kernel.double;
    this.accepted = kernel.view('accepted');
    this.nextTangent = kernel.view('nextTangent');
    this.guess = kernel.view('guess');
    this.first = kernel.view('first');
    this.second = kernel.view('second');
    this.third = kernel.view('third');
    this.change = kernel.view('change');
    this.slope = kernel.view('slope');
    this.answer = kernel.view('answer');
  }

  /** Begins with the point and tangent just accepted. */
  restart(logarithmic: boolean): void {
    const { at } = this.homotopy.kernel.layout;
    this.logarithmic = logarithmic;
    this.units = logarithmic ? at.ones : at.scales;
    if (logarithmic) divideInto(this.first, this.nextTangent, this.accepted);
    else this.first.set(this.nextTangent);
    this.forget();
  }

  /** Keeps the present tangent alone. */
  forget(): void {
    this.order = 2;
    this.second.fill(0);
    this.third.fill(0);
  }

  /** Puts the guess, the homotopy's point and its scales one step ahead. */
  predict(step: number): void {
    const { homotopy, kernel, logarithmic, accepted, guess } = this;
    kernel.extrapolate(step, step + this.lastStep, logarithmic ? 0 : POLE_GAIN ** 2);
    if (logarithmic) this.growByChange();
    else kernel.moveByChange();
    if (!logarithmic && !homotopy.leg.vanishing) return;
    homotopy.measureAgainst(accepted, guess);
    homotopy.setPoint(guess);
  }

  /**
   * Looks at the step just predicted and corrected. Returns how badly the tangents at its two ends
   * fit its chord, as a share of the chord: small on one smooth path, and near 1 across two.
   */
  measureKink(step: number): number {
    const { kernel, answer } = this;
    if (this.logarithmic) this.takeLogarithmicChord();
    else kernel.takeChord();
    kernel.measureKink(step, this.units);
    return Math.sqrt(answer[0] / (answer[1] + SHORT_CHORD ** 2));
  }

  /** Takes in the step last measured. */
  advance(step: number): void {
    this.kernel.updateDifferences(step);
    this.lastStep = step;
    this.order = 4;
  }

  private growByChange(): void {
    const { accepted, change, guess } = this;
    for (let k = 0; k < change.length; k += 2) {
      const growth = Math.exp(change[k]);
      const cos = growth * Math.cos(change[k + 1]);
      const sin = growth * Math.sin(change[k + 1]);
      guess[k] = accepted[k] * cos - accepted[k + 1] * sin;
      guess[k + 1] = accepted[k] * sin + accepted[k + 1] * cos;
    }
  }

  private takeLogarithmicChord(): void {
    const { change, slope, homotopy } = this;
    const ratio = slope;
    divideInto(ratio, homotopy.point, this.accepted);
    for (let k = 0; k < change.length; k += 2) {
      const angle = Math.atan2(ratio[k + 1], ratio[k]);
      change[k] = 0.5 * Math.log(ratio[k] * ratio[k] + ratio[k + 1] * ratio[k + 1]);
      // The prediction knows how many whole turns the step made.
      change[k + 1] = angle + 2 * Math.PI * Math.round((change[k + 1] - angle) / (2 * Math.PI));
    }
    divideInto(slope, this.nextTangent, homotopy.point);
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
