import { rank } from '@polystrata/lattice';
import type { Configuration } from './configuration.ts';

/** The largest prime below 2^26, so that a difference of two products of residues is exact. */
const PRIME = 67108859;

/** A random combination of a block's edges, modulo the prime, then n zeros. */
function randomEdge(
  { dimension: n, starts, coordinates, digits }: Configuration,
  block: number,
  draw: number,
): Float64Array {
  const edge = new Float64Array(2 * n);
  const base = starts[block];
  for (let point = base + 1; point < starts[block + 1]; point++) {
    const factor = digits(point, draw);
    for (let axis = 0; axis < n; axis++) {
      const difference = coordinates[point * n + axis] - coordinates[base * n + axis];
      if (difference !== 0) edge[axis] = (edge[axis] + factor * (difference % PRIME)) % PRIME;
    }
  }
  return edge;
}

/** Draws an edge for each equation, and returns the blocks in the first dependence among them. */
function dependentBlocks(configuration: Configuration): number[] {
  const { dimension: n, multiplicities } = configuration;
  const blocks = multiplicities.flatMap((multiplicity, block) => Array<number>(multiplicity).fill(block));
  const echelon: { row: Float64Array; axis: number }[] = [];
  for (const [equation, block] of blocks.entries()) {
    const row = randomEdge(configuration, block, equation);
    row[n + equation] = 1;
    for (const { row: above, axis } of echelon) {
      const factor = row[axis];
      if (factor === 0) continue;
      for (let k = 0; k <= n + equation; k++) row[k] = (above[axis] * row[k] - factor * above[k]) % PRIME;
    }
    const axis = row.findIndex((entry) => entry !== 0);
    if (axis >= n) return blocks.filter((_, other) => row[n + other] !== 0);
    echelon.push({ row, axis });
  }
  return [];
}

/**
 * The mixed volume is 0 just when some k supports span fewer than k dimensions. The walk would find
 * that out, but perhaps only in its last stage. This looks for such a set at random and checks it exactly.
 */
export function isEvidentlyFlat(configuration: Configuration): boolean {
  const { dimension: n, starts, coordinates, multiplicities } = configuration;
  // A single block is found flat by the first n steps.
  if (multiplicities.length === 2) return false;
  const suspects = dependentBlocks(configuration);
  if (suspects.length === 0) return false;
  const edges: Float64Array[] = [];
  for (const block of new Set(suspects)) {
    const base = starts[block];
    for (let point = base + 1; point < starts[block + 1]; point++) {
      edges.push(
        coordinates
          .slice(point * n, point * n + n)
          .map((entry, axis) => entry - coordinates[base * n + axis]),
      );
    }
  }
  return rank(edges) < suspects.length;
}
