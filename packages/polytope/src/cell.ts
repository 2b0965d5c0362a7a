import { type Basis, wideDots } from './basis.ts';
import { truncatedNormal } from './exact.ts';
import { DIGIT_BITS, LEADING_PLACES } from './lifting.ts';
import { SupportError } from './support.ts';

/** A cell of a mixed subdivision, or a simplex of a triangulation. It stays valid as the walk goes on. */
export interface MixedCell {
  /** For each group of k equal supports in turn, the ascending indices of k + 1 of its points. */
  readonly indices: Int32Array;
  /** The cell's share of the mixed volume: the absolute determinant of its edges. */
  readonly volume: bigint;
  /**
   * The lifting less the cell's affine function, in the layout and the unit of the lifting: exactly 0
   * on the cell and positive off it. Writes from `into[offset]` on and returns `into`, or a new array.
   */
  weights(into?: Float64Array, offset?: number): Float64Array;
}

/** How one group of the caller's supports lies in the configuration. */
export interface Placement {
  readonly points: readonly number[][];
  /** Where the terms of each of the group's supports begin. */
  readonly termStarts: readonly number[];
  readonly block: number;
  /** The indices of the points that the block kept, in order. */
  readonly kept: readonly number[];
  /** For each point, its number in the configuration, or DROPPED. */
  readonly numbers: Int32Array;
}

export const DROPPED = -1;

/** The height of a point in the hull of the others, clear above theirs so that no cell has it. */
export const DROPPED_HEIGHT = 2;

/** A weight is recomputed in BigInt unless it is this many times its worst-case error. */
const WEIGHT_TO_ERROR = 2 ** 20;

/** `numerator / denominator` for positive integers of any size. */
function quotient(numerator: bigint, denominator: bigint): number {
  const shift = 64 + 4 * (denominator.toString(16).length - numerator.toString(16).length);
  return Number((numerator << BigInt(shift)) / denominator) * 2 ** -shift;
}

function exactWeight(basis: Basis, { points, numbers, kept, block }: Placement, index: number): number {
  const base = basis.bases[block];
  const basePoint = points[kept[base - basis.configuration.starts[block]]];
  const edge = points[index].map((coordinate, axis) => coordinate - basePoint[axis]);
  for (let places = 2 * LEADING_PLACES; ; places *= 2) {
    const { normal, determinant, height, error } = truncatedNormal(basis, places);
    const unit = 1n << BigInt(places * DIGIT_BITS);
    const own = numbers[index] === DROPPED ? BigInt(DROPPED_HEIGHT) * unit : height(numbers[index]);
    const slack = determinant * (own - height(base)) + wideDots(normal, edge)[0];
    if (slack > error << 53n) return quotient(slack, determinant * unit);
  }
}

function writeWeights(basis: Basis, placement: Placement, into: Float64Array, offset: number): void {
  const { dimension: n, heights, starts } = basis.configuration;
  const { points, numbers, kept, block } = placement;
  const { normal, determinant } = basis;
  const base = basis.bases[block];
  const basePoint = points[kept[base - starts[block]]];
  const trusted = basis.wide ? Infinity : WEIGHT_TO_ERROR * basis.slackError();
  for (let index = 0; index < points.length; index++) {
    const point = points[index];
    const number = numbers[index];
    let slack = determinant * ((number === DROPPED ? DROPPED_HEIGHT : heights[number]) - heights[base]);
    for (let axis = 0; axis < n; axis++) slack += (point[axis] - basePoint[axis]) * normal[axis];
    if (slack > trusted) into[offset + index] = slack / determinant;
    else if (number === base || basis.slots.includes(number)) into[offset + index] = 0;
    else into[offset + index] = exactWeight(basis, placement, index);
  }
}

export function describeCell(vertex: Basis, placements: readonly Placement[], terms: number): MixedCell {
  const basis = vertex.copy();
  const { dimension, starts, blockOf } = basis.configuration;
  const members = [...basis.bases, ...basis.slots].sort((a, b) => a - b);
  const indices = new Int32Array(dimension + placements.length);
  let filled = 0;
  for (const { block, kept } of placements) {
    for (const point of members)
      if (blockOf[point] === block) indices[filled++] = kept[point - starts[block]];
  }
  return {
    indices,
    volume: basis.volume,
    weights(into = new Float64Array(terms), offset = 0) {
      if (!Number.isInteger(offset) || offset < 0 || offset + terms > into.length) {
        throw new SupportError(`${terms} weights do not fit at offset ${offset} of ${into.length} entries`);
      }
      for (const placement of placements) {
        const first = offset + placement.termStarts[0];
        writeWeights(basis, placement, into, first);
        for (const start of placement.termStarts) {
          into.copyWithin(offset + start, first, first + placement.points.length);
        }
      }
      return into;
    },
  };
}
