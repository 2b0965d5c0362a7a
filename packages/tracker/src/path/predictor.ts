/** Values and tangents at the last three points: a rational function of type (4, 1). */
const MOST_DIFFERENCES = Number(globalThis.process?.env.PM ?? 5);

/**
 * Extrapolates each coordinate from the points and tangents that the corrector has already paid
 * for, by Hermite interpolation with one pole; the pole stands in for the nearest branch point.
 */
export class Predictor {
  /** Extrapolate the coordinates' logarithms, in which a path that runs off to 0 or infinity is straight. */
  private logarithmic = false;
  /** The divided differences in use; the error is of one order more. */
  differences = 0;
  private readonly width: number;
  /** Row k is the divided difference of order k + 1, newest nodes first. */
  private readonly table: Float64Array;
  /** The nodes, as offsets from the present point; each appears twice. */
  private readonly nodes = new Float64Array(MOST_DIFFERENCES + 1);
  private readonly once = new Float64Array(MOST_DIFFERENCES + 1);
  private readonly twice = new Float64Array(MOST_DIFFERENCES + 1);
  /** The change of the extrapolated quantities over the last step, and their derivative. */
  private readonly change: Float64Array;
  private readonly slope: Float64Array;

  constructor(n: number) {
    this.width = 2 * n;
    this.table = new Float64Array(MOST_DIFFERENCES * 2 * n);
    this.change = new Float64Array(2 * n);
    this.slope = new Float64Array(2 * n);
  }

  restart(point: Float64Array, tangent: Float64Array, logarithmic: boolean): void {
    this.logarithmic = logarithmic;
    this.differences = 1;
    this.nodes.fill(0);
    this.setSlope(point, tangent);
    this.table.set(this.slope);
  }

  predict(point: Float64Array, step: number, guess: Float64Array): void {
    const { width, table, nodes, differences, change } = this;
    const last = (differences - 1) * width;
    const beyond = step - nodes[differences];
    for (let k = 0; k < width; k += 2) {
      let re = table[last + k];
      let im = table[last + k + 1];
      if (differences >= 3 && !this.logarithmic) {
        // The last two differences, continued as a geometric series.
        const lowerRe = table[last - width + k];
        const lowerIm = table[last - width + k + 1];
        const underRe = lowerRe - beyond * re;
        const underIm = lowerIm - beyond * im;
        const under = underRe * underRe + underIm * underIm;
        if (16 * under > lowerRe * lowerRe + lowerIm * lowerIm) {
          const sumRe = (lowerRe * underRe + lowerIm * underIm) / under;
          const sumIm = (lowerIm * underRe - lowerRe * underIm) / under;
          const tailRe = re * sumRe - im * sumIm;
          im = re * sumIm + im * sumRe;
          re = tailRe;
        }
      }
      for (let order = differences - 1; order > 0; order--) {
        const distance = step - nodes[order];
        re = table[(order - 1) * width + k] + distance * re;
        im = table[(order - 1) * width + k + 1] + distance * im;
      }
      re *= step;
      im *= step;
      if (this.logarithmic) {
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

  /** Takes in the step just predicted and corrected. */
  advance(before: Float64Array, point: Float64Array, tangent: Float64Array, step: number): void {
    const { width, table, nodes, once, twice, change, slope } = this;
    this.setChange(before, point);
    this.setSlope(point, tangent);
    const differences = Math.min(this.differences + 2, MOST_DIFFERENCES);
    for (let order = 1; order <= differences; order++) {
      once[order] = 1 / (step - nodes[order - 1]);
      twice[order] = once[order - 1];
    }
    for (let k = 0; k < width; k++) {
      // The new node goes in twice: first with its value, then with its tangent.
      let withValue = change[k] * once[1];
      let withTangent = slope[k];
      for (let order = 2; order <= differences; order++) {
        const place = (order - 2) * width + k;
        const old = table[place];
        table[place] = withTangent;
        withTangent = (withTangent - withValue) * twice[order];
        withValue = (withValue - old) * once[order];
      }
      table[(differences - 1) * width + k] = withTangent;
    }
    for (let order = differences; order >= 2; order--) nodes[order] = nodes[order - 2] - step;
    this.differences = differences;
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
