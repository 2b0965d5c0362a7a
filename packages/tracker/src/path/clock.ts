import type { Homotopy } from './homotopy.ts';

const Kind = { line: 0, polyhedral: 1, descent: 2, circle: 3 } as const;

/** Turns the stepper's own time, which is real and grows, into a place on the leg. */
export class Clock {
  /** The derivative of the kernel's time at the last move. */
  rateRe = 0;
  rateIm = 0;
  /** -log s at the last move of a polyhedral leg; otherwise 0. */
  tau = 0;
  private kind: number = Kind.line;
  private unit = 1;

  get isLine(): boolean {
    return this.kind === Kind.line;
  }

  /** Time is s. */
  runAlongLine(): void {
    this.run(Kind.line, 1);
  }

  /**
   * Time is -log(1 + tau / unit), which ends at 0. A term wakes up where tau is 1 / weight, so this
   * spreads the events evenly down to tau = unit.
   */
  runPolyhedral(unit: number): void {
    this.run(Kind.polyhedral, unit);
  }

  /** Time is -log(1 - s). */
  descend(): void {
    this.run(Kind.descent, 1);
  }

  /** Time is the angle of 1 - s on a circle about the target. */
  circle(radius: number): void {
    this.run(Kind.circle, radius);
  }

  move(homotopy: Homotopy, time: number): void {
    const { kind, unit } = this;
    if (kind === Kind.line) {
      this.rateRe = -1;
      homotopy.moveLinear(time, 1 - time, 0);
    } else if (kind === Kind.polyhedral) {
      this.tau = unit * Math.expm1(-time);
      this.rateRe = this.tau + unit;
      homotopy.movePolyhedral(this.tau);
    } else if (kind === Kind.descent) {
      const left = Math.exp(-time);
      this.rateRe = -left;
      homotopy.moveLinear(1 - left, left, 0);
    } else {
      const re = unit * Math.cos(time);
      const im = unit * Math.sin(time);
      this.rateRe = -im;
      this.rateIm = re;
      homotopy.moveLinear(1 - re, re, im);
    }
  }

  private run(kind: number, unit: number): void {
    this.kind = kind;
    this.unit = unit;
    this.tau = this.rateIm = 0;
  }
}
