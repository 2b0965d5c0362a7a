import { exactOrbit } from './exact-orbit.ts';
import { OrbitRoots, type Orbit, type Roots } from './roots.ts';
import { Triangle } from './triangle.ts';

/** A residual this small, against the size of its terms, is what rounding the exact answer would leave. */
const ROUNDING_RESIDUAL = 4 * Number.EPSILON;

/** An angle of so many turns loses six bits when it is reduced. Larger ones are reduced in integers. */
const LARGEST_TURNS = 64;

/** One solve and one refinement. If a second refinement is needed, the transform is too large to trust. */
const SOLVES = 2;

/**
 * Solves `A log x = log b` for one size of A, again and again: fill `exponents` and `logarithms`, then
 * call `solve`. It works in doubles, checks the answer, and moves to BigInt if the check fails.
 */
export class BinomialSolver {
  /** A, by rows, in safe integers. */
  readonly exponents: Float64Array;
  /** For each equation, `log |b|` and the angle of b in turns. */
  readonly logarithms: Float64Array;
  readonly #size: number;
  readonly #triangle: Triangle;
  readonly #solution: Float64Array;
  readonly #residual: Float64Array;

  constructor(size: number) {
    this.exponents = new Float64Array(size * size);
    this.logarithms = new Float64Array(2 * size);
    this.#size = size;
    this.#triangle = new Triangle(size);
    this.#solution = new Float64Array(2 * size);
    this.#residual = new Float64Array(2 * size);
  }

  solve(): Roots {
    return new OrbitRoots(this.#orbitInDoubles() ?? exactOrbit(this.#rows(), this.logarithms));
  }

  #rows(): Float64Array[] {
    const size = this.#size;
    return Array.from({ length: size }, (_, i) => this.exponents.subarray(i * size, (i + 1) * size));
  }

  #orbitInDoubles(): Orbit | null {
    if (!this.#triangle.factor(this.exponents) || !this.#solveAndRefine()) return null;
    const logModuli: number[] = [];
    const turns: number[] = [];
    for (let j = 0; j < this.#size; j++) {
      const angle = this.#solution[2 * j + 1];
      if (Math.abs(angle) > LARGEST_TURNS) return null;
      logModuli.push(this.#solution[2 * j]);
      turns.push(angle - Math.floor(angle + 0.5));
    }
    const rotations = this.#triangle.rotations();
    return rotations && { count: this.#triangle.determinant, logModuli, turns, rotations };
  }

  #solveAndRefine(): boolean {
    this.#solution.fill(0);
    this.#residual.set(this.logarithms);
    for (let round = 0; round < SOLVES; round++) {
      this.#triangle.addSolution(this.#residual, this.#solution);
      if (this.#updateResidual()) return true;
    }
    return false;
  }

  /** Tells whether the residual is at the level of rounding. */
  #updateResidual(): boolean {
    const size = this.#size;
    const { exponents, logarithms } = this;
    const solution = this.#solution;
    let isSmall = true;
    for (let i = 0; i < size; i++) {
      let modulus = logarithms[2 * i];
      let angle = logarithms[2 * i + 1];
      let modulusTerms = 1 + Math.abs(modulus);
      let angleTerms = 1 + Math.abs(angle);
      for (let j = 0; j < size; j++) {
        const exponent = exponents[i * size + j];
        if (exponent === 0) continue;
        modulus -= exponent * solution[2 * j];
        angle -= exponent * solution[2 * j + 1];
        modulusTerms += Math.abs(exponent * solution[2 * j]);
        angleTerms += Math.abs(exponent * solution[2 * j + 1]);
      }
      this.#residual[2 * i] = modulus;
      this.#residual[2 * i + 1] = angle;
      isSmall &&= Math.abs(modulus) <= ROUNDING_RESIDUAL * modulusTerms;
      isSmall &&= Math.abs(angle) <= ROUNDING_RESIDUAL * angleTerms;
    }
    return isSmall;
  }
}
