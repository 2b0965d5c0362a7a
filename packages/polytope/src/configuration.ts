import { compileDots, type DotProgram } from './dot-program.ts';
import { type Digits, leadingHeight } from './lifting.ts';
import { cornered, largestDegree } from './support.ts';

/** A support, and the number of equations that have it. */
export interface Block {
  readonly points: readonly number[][];
  readonly multiplicity: number;
}

/** Block 0 of every configuration is the standard simplex, whose only cell starts the walk. */
export const SIMPLEX = 0;

/** Lifted blocks of points, numbered end to end, each moved into the corner of the positive orthant. */
export interface Configuration {
  readonly dimension: number;
  /** Block b owns the points `starts[b]` up to `starts[b + 1]`. */
  readonly starts: Int32Array;
  readonly blockOf: Int32Array;
  readonly multiplicities: readonly number[];
  /** The least multiple of the standard simplex that holds each block. */
  readonly degrees: readonly number[];
  /** A bound on the coordinates of every vector that the walk multiplies by a direction. */
  readonly reach: number;
  readonly coordinates: Float64Array;
  readonly dots: DotProgram;
  readonly digits: Digits;
  /** The lifting, rounded to doubles. */
  readonly heights: Float64Array;
}

/** The blocks must not be empty, and their multiplicities must add up to the dimension. */
export function configure(blocks: readonly Block[], digits: Digits): Configuration {
  const dimension = blocks[0].points[0].length;
  const simplex = Array.from({ length: dimension + 1 }, (_, vertex) =>
    Array.from({ length: dimension }, (_, axis) => (axis + 1 === vertex ? 1 : 0)),
  );
  const supports = [simplex, ...blocks.map((block) => cornered(block.points))];
  const points = supports.flat();
  const starts = new Int32Array(supports.length + 1);
  const blockOf = new Int32Array(points.length);
  supports.forEach((support, block) => {
    starts[block + 1] = starts[block] + support.length;
    blockOf.fill(block, starts[block], starts[block + 1]);
  });
  const coordinates = new Float64Array(points.length * dimension);
  points.forEach((point, index) => coordinates.set(point, index * dimension));
  const degrees = supports.map(largestDegree);
  return {
    dimension,
    starts,
    blockOf,
    multiplicities: [0, ...blocks.map((block) => block.multiplicity)],
    degrees,
    reach: Math.max(...degrees) * (blocks.length === 1 ? dimension + 1 : 1),
    coordinates,
    dots: compileDots(points),
    digits,
    heights: Float64Array.from(blockOf, (_, point) => leadingHeight(digits, point)),
  };
}
