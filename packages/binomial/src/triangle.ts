import type { Rotation } from './roots.ts';

/** Up to this size, a product of two entries plus a third is exact in doubles. */
const LARGEST_ENTRY = 2 ** 26;

/**
 * Triangulates small integer matrices by Euclid's algorithm on rows, with doubles as integers. It
 * records the row operations, to repeat them on right-hand sides. One object serves many matrices.
 */
export class Triangle {
  /** The absolute value of the last matrix's determinant. */
  determinant = 1;
  readonly #size: number;
  readonly #entries: Float64Array;
  /** Row i of the triangle is the stored row `order[i]`. */
  readonly #order: Int32Array;
  readonly #nonzeroColumns: Int32Array;
  /** Triples (target, source, factor); only the first `#recorded` numbers are current. */
  readonly #operations: number[] = [];
  #recorded = 0;

  constructor(size: number) {
    this.#size = size;
    this.#entries = new Float64Array(size * size);
    this.#order = new Int32Array(size);
    this.#nonzeroColumns = new Int32Array(size);
  }

  /** False if the matrix is singular, or a number on the way is too large to be sure of. */
  factor(matrix: Float64Array): boolean {
    const size = this.#size;
    this.#entries.set(matrix);
    this.#recorded = 0;
    for (let i = 0; i < size; i++) this.#order[i] = i;
    let determinant = 1;
    for (let column = 0; column < size; column++) {
      if (!this.#clearColumn(column)) return false;
      determinant *= Math.abs(this.#entries[this.#order[column] * size + column]);
    }
    this.determinant = determinant;
    return determinant <= LARGEST_ENTRY;
  }

  /** Adds `A^-1 * right` to `solution`. Both are lists of pairs, solved for side by side; `right` is used up. */
  addSolution(right: Float64Array, solution: Float64Array): void {
    const size = this.#size;
    const entries = this.#entries;
    const order = this.#order;
    const operations = this.#operations;
    for (let k = 0; k < this.#recorded; k += 3) {
      const target = 2 * operations[k];
      const source = 2 * operations[k + 1];
      right[target] -= operations[k + 2] * right[source];
      right[target + 1] -= operations[k + 2] * right[source + 1];
    }
    for (let i = size - 1; i >= 0; i--) {
      const row = order[i];
      let first = right[2 * row];
      let second = right[2 * row + 1];
      for (let j = i + 1; j < size; j++) {
        const entry = entries[row * size + j];
        first -= entry * right[2 * order[j]];
        second -= entry * right[2 * order[j] + 1];
      }
      solution[2 * i] += right[2 * row] = first / entries[row * size + i];
      solution[2 * i + 1] += right[2 * row + 1] = second / entries[row * size + i];
    }
  }

  /** Generators of the solutions of `x^A = 1`, or null on overflow. */
  rotations(): Rotation[] | null {
    const size = this.#size;
    const { determinant } = this;
    const rotations: Rotation[] = [];
    for (let top = 0; top < size; top++) {
      const period = Math.abs(this.#entries[this.#order[top] * size + top]);
      if (period === 1) continue;
      const numerators: number[] = [];
      for (let j = 0; j < size; j++) numerators.push(j === top ? determinant / period : 0);
      for (let i = top - 1; i >= 0; i--) {
        const row = this.#order[i] * size;
        let sum = 0;
        for (let j = i + 1; j <= top; j++) {
          if (Math.abs(this.#entries[row + j]) > LARGEST_ENTRY || Math.abs(sum) > LARGEST_ENTRY ** 2)
            return null;
          sum -= this.#entries[row + j] * numerators[j];
        }
        const remainder = (sum / this.#entries[row + i]) % determinant;
        numerators[i] = remainder < 0 ? remainder + determinant : Math.abs(remainder);
      }
      rotations.push({ period, numerators });
    }
    return rotations;
  }

  #clearColumn(column: number): boolean {
    const size = this.#size;
    const entries = this.#entries;
    const order = this.#order;
    for (;;) {
      let best = column;
      let smallest = Infinity;
      let nonzero = 0;
      for (let i = column; i < size; i++) {
        const entry = Math.abs(entries[order[i] * size + column]);
        if (entry === 0) continue;
        nonzero++;
        if (entry < smallest) {
          smallest = entry;
          best = i;
        }
      }
      if (nonzero === 0) return false;
      const source = order[best];
      order[best] = order[column];
      order[column] = source;
      if (nonzero > 1 && !this.#reduceBelow(column)) return false;
      if (nonzero === 1 || smallest === 1) return true;
    }
  }

  /** One round of Euclid's algorithm: the rows below keep their remainders by the pivot. */
  #reduceBelow(column: number): boolean {
    const size = this.#size;
    const entries = this.#entries;
    const nonzeroColumns = this.#nonzeroColumns;
    const source = this.#order[column];
    let count = 0;
    let largest = 0;
    for (let j = column; j < size; j++) {
      const entry = Math.abs(entries[source * size + j]);
      if (entry !== 0) nonzeroColumns[count++] = j;
      if (entry > largest) largest = entry;
    }
    for (let i = column + 1; i < size; i++) {
      const target = this.#order[i];
      const leading = entries[target * size + column];
      if (leading === 0) continue;
      const factor = Math.floor(leading / entries[source * size + column] + 0.5);
      for (let k = 0; k < count; k++) {
        const j = nonzeroColumns[k];
        const before = entries[target * size + j];
        if (Math.abs(before) > largest) largest = Math.abs(before);
        entries[target * size + j] = before - factor * entries[source * size + j];
      }
      this.#operations[this.#recorded++] = target;
      this.#operations[this.#recorded++] = source;
      this.#operations[this.#recorded++] = factor;
    }
    return largest <= LARGEST_ENTRY;
  }
}
