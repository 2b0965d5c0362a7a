import type { Block } from './configuration.ts';
import { cornered, largestDegree } from './support.ts';

/** The order in which the walk takes the blocks. Small ones of low degree go first, to keep the early stages small. */
export function stageOrder(blocks: readonly Block[]): number[] {
  const costs = blocks.map(({ points }) => (points.length - 1) ** 2 * largestDegree(cornered(points)));
  return blocks.map((_, k) => k).sort((a, b) => costs[a] - costs[b]);
}
