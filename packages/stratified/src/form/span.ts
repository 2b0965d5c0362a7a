import type { Monomial } from './support.ts';

/** The largest prime whose square is an exact double with room for a sum. */
const PRIME = 67_108_859;

function residue(value: number): number {
  return ((value % PRIME) + PRIME) % PRIME;
}

/**
 * The span of integer vectors, added one at a time. It is taken modulo a prime, so vectors that it
 * finds independent are so.
 */
export class Span {
  readonly #rows: { pivot: number; entries: number[] }[] = [];

  get rank(): number {
    return this.#rows.length;
  }

  copy(): Span {
    const twin = new Span();
    twin.#rows.push(...this.#rows);
    return twin;
  }

  /** Returns whether the span grew. */
  add(vector: Monomial): boolean {
    if (this.rank === vector.length) return false;
    let rest = vector.map(residue);
    for (const { pivot, entries } of this.#rows) {
      const factor = rest[pivot];
      if (factor !== 0) rest = rest.map((entry, j) => residue(entry * entries[pivot] - factor * entries[j]));
    }
    const pivot = rest.findIndex((entry) => entry !== 0);
    if (pivot >= 0) this.#rows.push({ pivot, entries: rest });
    return pivot >= 0;
  }
}
