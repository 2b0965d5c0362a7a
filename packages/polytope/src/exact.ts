import type { Basis } from './basis.ts';
import type { Configuration } from './configuration.ts';
import { LEADING_PLACES, truncatedHeight } from './lifting.ts';

/** No point blocks the way. */
export const NONE = -1;

/** A cell's normal for the lifting cut off after some places, in units of the last. */
export interface TruncatedNormal {
  readonly normal: bigint[];
  readonly determinant: bigint;
  /** Bounds how far the digits that were cut off can move a slack. */
  readonly error: bigint;
  height(point: number): bigint;
}

export function truncatedNormal(basis: Basis, places: number): TruncatedNormal {
  const { dimension: n, blockOf, digits, reach } = basis.configuration;
  const { directions, determinant } = basis.integers();
  const height = (point: number): bigint => truncatedHeight(digits, point, places);
  const normal = Array.from({ length: n }, () => 0n);
  let norm = 0n;
  basis.slots.forEach((point, slot) => {
    const drop = height(basis.bases[blockOf[point]]) - height(point);
    for (let axis = 0; axis < n; axis++) {
      const entry = directions[slot * n + axis];
      normal[axis] += drop * entry;
      norm += entry < 0n ? -entry : entry;
    }
  });
  return { normal, determinant, height, error: determinant + BigInt(reach) * norm };
}

function nodeValues({ dots }: Configuration, vector: readonly bigint[], points: number): bigint[] {
  const values = [0n];
  for (let node = 1; node < dots.lengths[points]; node++) {
    values.push(values[dots.parents[node]] + BigInt(dots.factors[node]) * vector[dots.axes[node]]);
  }
  return values;
}

/** A point whose slack falls at a positive speed. */
interface Runner {
  readonly point: number;
  readonly speed: bigint;
}

/** The runner whose slack reaches zero first. Digits are read until no later ones could change that. */
function firstToArrive(basis: Basis, runners: readonly Runner[], end: number): number {
  if (runners.length === 0) return NONE;
  const { blockOf, dots } = basis.configuration;
  for (let places = LEADING_PLACES; ; places *= 2) {
    const { normal, determinant, height, error } = truncatedNormal(basis, places);
    const values = nodeValues(basis.configuration, normal, end);
    const valueOf = (point: number): bigint => determinant * height(point) + values[dots.nodes[point]];
    const levels: bigint[] = [];
    const slacks = runners.map(
      ({ point }) => valueOf(point) - (levels[blockOf[point]] ??= valueOf(basis.bases[blockOf[point]])),
    );
    const isAhead = (a: number, b: number, margin: bigint): boolean =>
      (slacks[a] + margin) * runners[b].speed < (slacks[b] - margin) * runners[a].speed;
    let first = 0;
    for (let k = 1; k < runners.length; k++) if (isAhead(k, first, 0n)) first = k;
    if (runners.every((_, k) => k === first || isAhead(first, k, error))) return runners[first].point;
  }
}

/** The first point of the blocks `first` to `last` to join the cell along a slot's direction. */
export function exactEntering(basis: Basis, slot: number, first: number, last: number): number {
  const { dimension: n, starts, blockOf, dots } = basis.configuration;
  const end = starts[last + 1];
  const direction = basis.integers().directions.slice(slot * n, slot * n + n);
  const rates = nodeValues(basis.configuration, direction, end);
  const runners: Runner[] = [];
  for (let point = starts[first]; point < end; point++) {
    const speed = rates[dots.nodes[basis.bases[blockOf[point]]]] - rates[dots.nodes[point]];
    if (speed > 0n) runners.push({ point, speed });
  }
  return firstToArrive(basis, runners, end);
}

/** The point of a block that is lowest under the cell's normal. */
export function exactLowest(basis: Basis, block: number): number {
  const { starts } = basis.configuration;
  const runners: Runner[] = [];
  for (let point = starts[block]; point < starts[block + 1]; point++) runners.push({ point, speed: 1n });
  return firstToArrive(basis, runners, starts[block + 1]);
}
