import { multiply, type IntegerMatrix, type Matrix } from '@polystrata/lattice';
import * as fc from 'fast-check';

export const runs = { seed: 1, numRuns: 200 };

export function sized(height: number, width: number, entry: fc.Arbitrary<bigint>) {
  const row = fc.array(entry, { minLength: width, maxLength: width });
  return fc.array(row, { minLength: height, maxLength: height });
}

const small = fc.bigInt({ min: -6n, max: 6n });
const entries = fc.constantFrom(
  small,
  fc.constantFrom(0n, 0n, 0n, 2n, -3n, 4n, 6n),
  fc.bigInt({ min: -(10n ** 20n), max: 10n ** 20n }),
);
const side = fc.integer({ min: 1, max: 6 });

/** Small, sparse and huge entries, and products, which are often of low rank with nontrivial invariants. */
export const matrices = fc.tuple(side, side, side, entries).chain(([height, inner, width, entry]) =>
  fc.oneof(
    sized(height, width, entry),
    fc.tuple(sized(height, inner, small), sized(inner, width, entry)).map(([a, b]) => multiply(a, b)),
  ),
);

export const squarePairs = fc
  .tuple(side, entries)
  .chain(([size, entry]) => fc.tuple(sized(size, size, entry), sized(size, size, entry)));

export function diagonal(entries: bigint[], height = entries.length, width = height): Matrix {
  return Array.from({ length: height }, (_, i) =>
    Array.from({ length: width }, (_, j) => (i === j ? (entries[i] ?? 0n) : 0n)),
  );
}

export const identity = (size: number) => diagonal(Array.from({ length: size }, () => 1n));
export const abs = (value: bigint) => (value < 0n ? -value : value);
export const isZero = (matrix: Matrix) => matrix.flat().every((entry) => entry === 0n);

export function bits(matrix: IntegerMatrix) {
  const all = matrix.flatMap((row) => Array.from(row, (entry) => abs(BigInt(entry))));
  return all.reduce((a, b) => (a > b ? a : b), 0n).toString(2).length;
}

export function randomMatrix(height: number, width: number, bound: number, seed: number): Matrix {
  let state = seed;
  const next = () => BigInt(((state = (state * 48271) % 2147483647) % (2 * bound + 1)) - bound);
  return Array.from({ length: height }, () => Array.from({ length: width }, next));
}
