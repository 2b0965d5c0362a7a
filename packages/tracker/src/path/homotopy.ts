import type { Leg } from '../contract.ts';
import type { NewtonKernel } from '../kernel/double-kernel.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { chooseCentre } from './centre.ts';
import { DOUBLE_ROUNDING, EXTENDED_ROUNDING, NEARLY_ZERO, VANISHING_FLOOR } from './tolerances.ts';

/** Angles that are multiples of this never line up. */
const GOLDEN_ANGLE = 2.399963229728653;
/** Terms beyond this size, or its inverse, are too close to overflow for another long step. */
const SAFE_SIZE = 1e100;
/** Stands in for the size of an equation whose terms all vanish. */
const SMALLEST_ROW_SIZE = 1e-300;

/** A leg loaded into a kernel, with one point: Newton's method, tangents and condition, in either precision. */
export class Homotopy {
  readonly kernel: Kernel;
  readonly n: number;
  readonly largestDegree: number;
  leg!: Leg;
  readonly point: Float64Array;
  /** Where the Jacobian was last factored; the kernel's solutions are relative to it. */
  private readonly factoredAt: Float64Array;
  /** What each coordinate's error is measured against. */
  readonly scales: Float64Array;
  readonly rowSizes: Float64Array;
  readonly solution: Float64Array;
  readonly conditions: Float64Array;
  extended = false;
  private readonly pointLow: Float64Array;
  private readonly rowFloors: Float64Array;
  private readonly values: Float64Array;
  private readonly answer: Float64Array;
  private readonly probe: Float64Array;
  private readonly kernelWeights: Float64Array;
  private readonly pointScale: Float64Array;
  private readonly safeCoordinate: number;
  private weights: Float64Array | undefined;
  private centred = false;

  constructor(kernel: Kernel) {
    const { n, program } = kernel.layout;
    this.kernel = kernel;
    this.n = n;
    this.point = kernel.view('point');
    this.pointLow = kernel.view('pointLow');
    this.rowSizes = kernel.view('rowSizes');
    this.rowFloors = kernel.view('rowFloors');
    this.values = kernel.view('values');
    this.solution = kernel.view('solution');
    this.kernelWeights = kernel.view('weights');
    this.factoredAt = kernel.view('factoredAt');
    this.answer = kernel.view('answer');
    this.scales = kernel.view('scales');
    this.conditions = new Float64Array(n);
    this.probe = Float64Array.from(this.point, (_, k) =>
      Math.cos(((k >> 1) + 1) ** 2 * GOLDEN_ANGLE - ((k % 2) * Math.PI) / 2),
    );
    this.largestDegree = program.largestDegree;
    this.safeCoordinate = SAFE_SIZE ** (1 / program.largestDegree);
    this.pointScale = kernel.view('pointScale');
  }

  get rounding(): number {
    return this.extended ? EXTENDED_ROUNDING : DOUBLE_ROUNDING;
  }

  private get active(): NewtonKernel {
    return this.extended ? this.kernel.extended : this.kernel.double;
  }

  load(leg: Leg): void {
    this.leg = leg;
    this.weights = undefined;
    this.centreAt(undefined, 0);
  }

  /** Forgets the last path, so that the next one's result cannot depend on it. */
  beginPath(start: Float64Array, weights: Float64Array | undefined, extended: boolean): void {
    this.extended = extended;
    this.floorRows(undefined);
    this.weights = weights;
    if (weights) this.kernelWeights.set(weights);
    if (this.centred) this.centreAt(undefined, 0);
    this.measureAgainst(start, start);
    this.setPoint(start);
  }

  /** At its end a polyhedral leg is its target, which the linear moves reach exactly. */
  dropWeights(): void {
    this.weights = undefined;
    if (this.centred) this.recentre(0);
  }

  /** Sets the scales to the larger of two points, coordinate by coordinate. */
  measureAgainst(first: Float64Array, second: Float64Array): void {
    const { n, scales } = this;
    let largest = 0;
    for (let j = 0; j < n; j++) {
      const a = Math.abs(first[2 * j]) + Math.abs(first[2 * j + 1]);
      const b = Math.abs(second[2 * j]) + Math.abs(second[2 * j + 1]);
      scales[j] = a > b ? a : b;
      if (scales[j] > largest) largest = scales[j];
    }
    const floor = VANISHING_FLOOR * (largest > VANISHING_FLOOR ? largest : VANISHING_FLOOR);
    const { vanishing } = this.leg;
    for (let j = 0; j < n; j++) if (scales[j] < floor && (vanishing || scales[j] === 0)) scales[j] = floor;
  }

  setPoint(source: Float64Array): void {
    const { n, point, pointLow, scales } = this;
    for (let j = 0; j < n; j++) {
      const least = NEARLY_ZERO * scales[j];
      const vanishes = Math.abs(source[2 * j]) + Math.abs(source[2 * j + 1]) < least;
      point[2 * j] = vanishes ? least : source[2 * j];
      point[2 * j + 1] = source[2 * j + 1];
      pointLow[2 * j] = pointLow[2 * j + 1] = 0;
    }
  }

  /** Moves to the complex time left t. The real part of s = 1 - t comes apart, as it may be the small one. */
  moveLinear(realS: number, realT: number, imaginaryT: number): void {
    if (this.extended && realT < 0.5) return this.kernel.residual.moveLinear(realT, imaginaryT);
    this.kernel.double.moveLinear(realS, realT, imaginaryT);
    if (this.extended) this.kernel.residual.adoptCoefficients();
  }

  movePolyhedral(tau: number): void {
    this.kernel.double.movePolyhedral(tau, Math.exp(-tau));
    if (this.extended) this.kernel.residual.adoptCoefficients();
  }

  moveToTarget(): void {
    this.moveLinear(1, 0, 0);
  }

  /** One Newton step. Returns the size of the update, which is NaN or infinite if it broke down. */
  newton(): number {
    if (this.extended) this.kernel.residual.evaluate();
    this.active.newton();
    return this.applyUpdate();
  }

  /** A Newton step on the target with the residual alone in double-double, and the factors that are at hand. */
  refineResidual(): number {
    const { residual, double } = this.kernel;
    residual.moveLinear(0, 0);
    residual.evaluate();
    double.solve();
    return this.applyUpdate();
  }

  /** Leaves the derivative of the point in `nextTangent`, given that of the kernel's own time. */
  findTangent(rateRe: number, rateIm: number): void {
    this.active.solveForRates();
    this.kernel.double.scaleTangent(rateRe, rateIm);
  }

  /**
   * At a root with zero coordinates all the terms of an equation may vanish, and then only their
   * sizes nearby are a fair measure. These count as the least sizes until they are taken away.
   */
  floorRows(sizes: Float64Array | undefined): void {
    if (sizes) this.rowFloors.set(sizes);
    else this.rowFloors.fill(SMALLEST_ROW_SIZE);
  }

  /**
   * How far the point moves when each equation changes by the size of its terms. `conditions` then
   * holds each coordinate's share, and the solution the same relative to the coordinate itself.
   */
  condition(): number {
    const { factoredAt, conditions, scales } = this;
    this.solution.set(this.probe);
    this.active.solve();
    let largest = 0;
    for (let j = 0; j < this.n; j++) {
      const size = Math.abs(factoredAt[2 * j]) + Math.abs(factoredAt[2 * j + 1]);
      conditions[j] = this.solutionSize(j) * (size / scales[j]);
      largest = Math.max(largest, conditions[j]);
    }
    return largest;
  }

  solutionSize(j: number): number {
    return Math.abs(this.solution[2 * j]) + Math.abs(this.solution[2 * j + 1]);
  }

  /** The largest value at the last evaluation, relative to the size of its terms. */
  lastResidual(): number {
    const { values } = this;
    let largest = 0;
    for (let k = 0; k < values.length; k++) largest = Math.max(largest, Math.abs(values[k]));
    return largest;
  }

  /** The target's largest value at the point, relative to the given sizes. */
  residual(sizes: Float64Array): number {
    this.kernel.double.moveLinear(1, 0, 0);
    this.kernel.double.evaluate();
    return sizes.reduce(
      (most, size, i) => Math.max(most, (this.solutionSize(i) * this.rowSizes[i]) / size),
      0,
    );
  }

  /** Whether the last evaluation came near the ends of the doubles' range. */
  nearOverflow(): boolean {
    const { rowSizes } = this;
    for (let i = 0; i < rowSizes.length; i++)
      if (rowSizes[i] > SAFE_SIZE || rowSizes[i] * SAFE_SIZE < 1) return true;
    // A tiny coefficient can hide a huge monomial from the sizes of the rows.
    return this.centred && this.mayOverflow();
  }

  /** Whether a monomial might be near the ends of the doubles' range, judged from the point alone. */
  mayOverflow(): boolean {
    const { pointScale, safeCoordinate } = this;
    for (let j = 0; j < this.n; j++) {
      const size = this.sizeOf(j) * pointScale[j];
      if (size > safeCoordinate || size * safeCoordinate < 1) return true;
    }
    return false;
  }

  /** Rescales the kernel's unknowns and equations so that both are near 1 at the present point. */
  recentre(tau: number): void {
    this.centreAt(
      this.scales.map((_, j) => this.sizeOf(j)),
      tau,
    );
  }

  /** A coordinate far below its scale is vanishing, and its own size means nothing. */
  private sizeOf(j: number): number {
    return Math.max(Math.hypot(this.point[2 * j], this.point[2 * j + 1]), this.scales[j] / 4);
  }

  private centreAt(scales: Float64Array | undefined, tau: number): void {
    const { kernel, leg } = this;
    const centre = scales && chooseCentre(leg, scales, this.weights, tau, this.largestDegree);
    const [from, to, toLow] = [kernel.view('from'), kernel.view('to'), kernel.view('toLow')];
    const [rates, logScales] = [kernel.view('rates'), kernel.view('logScales')];
    for (let k = 0; k < from.length; k++) {
      const octaves = centre?.termOctaves[k >> 1] ?? 0;
      // A weight can outdo any factor that a double holds, so a polyhedral leg adds the logarithms.
      const factor = this.weights || octaves === 0 ? 1 : 2 ** octaves;
      logScales[k >> 1] = this.weights ? octaves * Math.LN2 : 0;
      from[k] = leg.from[k] * factor;
      to[k] = leg.to[k] * factor;
      toLow[k] = (leg.toLow?.[k] ?? 0) * factor;
      rates[k] = from[k] - to[k] - toLow[k];
    }
    if (centre) this.pointScale.set(centre.pointScale);
    else this.pointScale.fill(1);
    this.centred = centre !== undefined;
  }

  private applyUpdate(): number {
    this.kernel.double.applyUpdate(NEARLY_ZERO);
    return this.answer[0];
  }
}
