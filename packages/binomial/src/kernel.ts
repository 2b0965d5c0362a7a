/** A pivot of the scaled matrix below this has lost five digits to cancellation, and may stand for 0. */
const SMALLEST_PIVOT = 2 ** -16;

/**
 * The kernel vector of a complex k x (k + 1) matrix whose rows have size near 1, by Gaussian elimination.
 * One object serves many matrices: fill `matrix`, then call `solve`.
 */
export class Kernel {
  /** By rows, as (re, im) pairs. It is used up by `solve`. */
  readonly matrix: Float64Array;
  /** The kernel vector that ends in 1, as (re, im) pairs. */
  readonly vector: Float64Array;
  readonly #size: number;

  constructor(size: number) {
    this.matrix = new Float64Array(2 * size * (size + 1));
    this.vector = new Float64Array(2 * (size + 1));
    this.#size = size;
  }

  /** False if a pivot was small; the vector then gives only a guess at the sizes of its entries. */
  solve(): boolean {
    let isRegular = true;
    for (let column = 0; column < this.#size; column++) {
      if (this.#choosePivot(column) < SMALLEST_PIVOT) isRegular = false;
      this.#eliminate(column);
    }
    this.#substitute();
    return isRegular;
  }

  #choosePivot(column: number): number {
    const { matrix } = this;
    const stride = 2 * (this.#size + 1);
    const diagonal = column * stride + 2 * column;
    let best = diagonal;
    let largest = 0;
    for (let at = diagonal; at < matrix.length; at += stride) {
      const size = Math.abs(matrix[at]) + Math.abs(matrix[at + 1]);
      if (size > largest) {
        largest = size;
        best = at;
      }
    }
    for (let j = 0; best !== diagonal && j < stride - 2 * column; j++) {
      const displaced = matrix[diagonal + j];
      matrix[diagonal + j] = matrix[best + j];
      matrix[best + j] = displaced;
    }
    if (largest === 0) matrix[diagonal] = Number.EPSILON;
    return largest;
  }

  /** Divides the pivot's row by it and clears the column below. */
  #eliminate(column: number): void {
    const { matrix } = this;
    const stride = 2 * (this.#size + 1);
    const pivot = column * stride + 2 * column;
    const rest = stride - 2 * column;
    const scale = 1 / (Math.abs(matrix[pivot]) + Math.abs(matrix[pivot + 1]));
    const pivotRe = matrix[pivot] * scale;
    const pivotIm = matrix[pivot + 1] * scale;
    const factor = scale / (pivotRe * pivotRe + pivotIm * pivotIm);
    for (let j = pivot + 2; j < pivot + rest; j += 2) {
      const re = matrix[j];
      matrix[j] = (re * pivotRe + matrix[j + 1] * pivotIm) * factor;
      matrix[j + 1] = (matrix[j + 1] * pivotRe - re * pivotIm) * factor;
    }
    for (let at = pivot + stride; at < matrix.length; at += stride) {
      const re = matrix[at];
      const im = matrix[at + 1];
      for (let j = 2; j < rest; j += 2) {
        const aboveRe = matrix[pivot + j];
        const aboveIm = matrix[pivot + j + 1];
        matrix[at + j] -= re * aboveRe - im * aboveIm;
        matrix[at + j + 1] -= re * aboveIm + im * aboveRe;
      }
    }
  }

  #substitute(): void {
    const { matrix, vector } = this;
    const stride = vector.length;
    vector[stride - 2] = 1;
    vector[stride - 1] = 0;
    for (let i = this.#size - 1; i >= 0; i--) {
      let re = 0;
      let im = 0;
      for (let j = 2 * i + 2; j < stride; j += 2) {
        re -= matrix[i * stride + j] * vector[j] - matrix[i * stride + j + 1] * vector[j + 1];
        im -= matrix[i * stride + j] * vector[j + 1] + matrix[i * stride + j + 1] * vector[j];
      }
      vector[2 * i] = re;
      vector[2 * i + 1] = im;
    }
  }
}
