import type { Configuration } from './configuration.ts';

/** Integers below this are exact in doubles, with room for the sums that follow a check. */
const EXACT_LIMIT = 2 ** 50;

/** The integers of a basis in BigInt. */
export interface WideIntegers {
  readonly directions: bigint[];
  readonly determinant: bigint;
}

/**
 * A fine mixed cell with the inverse of its edge matrix. Each block has a base point, and each of the
 * n slots holds one more point, whose edge runs from its block's base. Slot i's direction is normal
 * to all edges but its own, with which its dot product is the determinant.
 */
export class Basis {
  readonly configuration: Configuration;
  readonly bases: Int32Array;
  readonly slots: Int32Array;
  /** n integers for each slot. They and the next three fields are unused while `wide` is set. */
  readonly directions: Float64Array;
  /** Positive. */
  determinant = 1;
  /** The sum of the directions' absolute values; a change of base may double it. */
  norm: number;
  /** The x at which `height(p) + <p, x>` is least on the cell, times the determinant. Rounded. */
  readonly normal: Float64Array;
  /** Set when doubles cannot hold the integers exactly. */
  wide: WideIntegers | null = null;

  /** The cell of the standard simplex. */
  constructor(configuration: Configuration) {
    const n = configuration.dimension;
    this.configuration = configuration;
    this.bases = configuration.starts.slice(0, -1);
    this.slots = new Int32Array(n);
    this.directions = new Float64Array(n * n);
    this.normal = new Float64Array(n);
    this.norm = n;
    for (let slot = 0; slot < n; slot++) {
      this.slots[slot] = slot + 1;
      this.directions[slot * n + slot] = 1;
    }
    if (n * configuration.reach >= EXACT_LIMIT) this.wide = this.integers();
  }

  copy(): Basis {
    const copy = new Basis(this.configuration);
    copy.bases.set(this.bases);
    copy.slots.set(this.slots);
    copy.directions.set(this.directions);
    copy.normal.set(this.normal);
    copy.determinant = this.determinant;
    copy.norm = this.norm;
    copy.wide = this.wide && { ...this.wide, directions: this.wide.directions.slice() };
    return copy;
  }

  get volume(): bigint {
    return this.wide ? this.wide.determinant : BigInt(this.determinant);
  }

  integers(): WideIntegers {
    return this.wide ?? { directions: Array.from(this.directions, BigInt), determinant: this.volume };
  }

  /** Brings `normal` up to date. */
  locate(): void {
    const { dimension: n, heights, blockOf } = this.configuration;
    const { directions, normal, slots, bases } = this;
    for (let axis = 0; axis < n; axis++) normal[axis] = 0;
    for (let slot = 0; slot < n; slot++) {
      const drop = heights[bases[blockOf[slots[slot]]]] - heights[slots[slot]];
      for (let axis = 0; axis < n; axis++) normal[axis] += drop * directions[slot * n + axis];
    }
  }

  /**
   * Bounds the error of a slack, `determinant * (height(p) - height(base)) + <p - base, normal>`. Each of
   * its two dot products is a sum of n rounded sums of n terms, and all of them together are below `reach * norm`.
   */
  slackError(): number {
    const { dimension, reach } = this.configuration;
    return (8 * dimension + 32) * Number.EPSILON * reach * this.norm;
  }

  /** The slot of a point of the cell. A base first trades places with another point of its block. */
  slotOf(point: number): number {
    const { dimension: n, blockOf } = this.configuration;
    const { slots, directions, wide } = this;
    const block = blockOf[point];
    let slot = 0;
    if (this.bases[block] !== point) {
      while (slots[slot] !== point) slot++;
      return slot;
    }
    while (blockOf[slots[slot]] !== block) slot++;
    this.bases[block] = slots[slot];
    slots[slot] = point;
    this.reverse(slot);
    for (let other = slot + 1; other < n; other++) {
      if (blockOf[slots[other]] !== block) continue;
      for (let axis = 0; axis < n; axis++) {
        if (wide) wide.directions[slot * n + axis] -= wide.directions[other * n + axis];
        else directions[slot * n + axis] -= directions[other * n + axis];
      }
    }
    return slot;
  }

  /** Negates a slot's direction. */
  reverse(slot: number): void {
    const n = this.configuration.dimension;
    const { directions, wide } = this;
    for (let k = slot * n; k < slot * n + n; k++) {
      if (wide) wide.directions[k] = -wide.directions[k];
      else directions[k] = -directions[k];
    }
  }

  /** Becomes `parent` with `point` in `slot`. The point's edge must oppose the slot's direction. */
  pivot(parent: Basis, slot: number, point: number): void {
    const { bases, slots } = this;
    for (let k = 0; k < bases.length; k++) bases[k] = parent.bases[k];
    for (let k = 0; k < slots.length; k++) slots[k] = parent.slots[k];
    slots[slot] = point;
    const base = bases[this.configuration.blockOf[point]];
    if (parent.wide !== null || !this.pivotInDoubles(parent, slot, point, base)) {
      this.pivotInBigInt(parent.integers(), slot, point, base);
    }
  }

  /** One fraction-free elimination step. False if it might have rounded. */
  private pivotInDoubles(parent: Basis, slot: number, point: number, base: number): boolean {
    const { dimension: n, coordinates, reach } = this.configuration;
    const { directions, normal: edge } = this;
    const old = parent.directions;
    const divisor = parent.determinant;
    let determinant = 0;
    for (let axis = 0; axis < n; axis++) {
      edge[axis] = coordinates[point * n + axis] - coordinates[base * n + axis];
      determinant -= edge[axis] * old[slot * n + axis];
    }
    let norm = 0;
    let factors = determinant;
    for (let other = 0; other < n; other++) {
      let factor = 0;
      for (let axis = 0; axis < n; axis++) factor += edge[axis] * old[other * n + axis];
      if (other === slot) factor = -determinant - divisor;
      factors += Math.abs(factor);
      for (let axis = 0; axis < n; axis++) {
        const entry = (determinant * old[other * n + axis] + factor * old[slot * n + axis]) / divisor;
        directions[other * n + axis] = entry;
        norm += Math.abs(entry);
      }
    }
    this.determinant = determinant;
    this.norm = norm;
    this.wide = null;
    return factors * parent.norm < EXACT_LIMIT && norm * reach < EXACT_LIMIT;
  }

  private pivotInBigInt(parent: WideIntegers, slot: number, point: number, base: number): void {
    const { dimension: n, reach } = this.configuration;
    const old = parent.directions;
    const factors = wideDots(old, wideEdge(this.configuration, point, base));
    const determinant = -factors[slot];
    factors[slot] -= parent.determinant;
    const directions = old.map(
      (entry, k) =>
        (determinant * entry + factors[Math.floor(k / n)] * old[slot * n + (k % n)]) / parent.determinant,
    );
    this.determinant = Number(determinant);
    this.norm = 0;
    directions.forEach((entry, k) => {
      this.directions[k] = Number(entry);
      this.norm += Math.abs(this.directions[k]);
    });
    this.wide = this.norm * reach < EXACT_LIMIT ? null : { directions, determinant };
  }
}

function wideEdge({ dimension: n, coordinates }: Configuration, point: number, base: number): number[] {
  return Array.from({ length: n }, (_, axis) => coordinates[point * n + axis] - coordinates[base * n + axis]);
}

/** The dot product of `vector` with each of the vectors that lie end to end in `vectors`. */
export function wideDots(vectors: readonly bigint[], vector: ArrayLike<number>): bigint[] {
  const n = vector.length;
  const dots = Array.from({ length: vectors.length / n }, () => 0n);
  for (let axis = 0; axis < n; axis++) {
    if (vector[axis] === 0) continue;
    const factor = BigInt(vector[axis]);
    for (let k = 0; k < dots.length; k++) dots[k] += factor * vectors[k * n + axis];
  }
  return dots;
}
