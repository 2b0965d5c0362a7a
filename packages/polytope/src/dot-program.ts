/**
 * Computes the dot products of one vector with many points at one multiplication each, by sharing
 * partial sums. Node 0 is the origin, and node k adds `factors[k] * vector[axes[k]]` to node `parents[k]`.
 */
export interface DotProgram {
  readonly parents: Int32Array;
  readonly axes: Int32Array;
  readonly factors: Float64Array;
  /** The node of each point. */
  readonly nodes: Int32Array;
  /** How many nodes the first k points need. */
  readonly lengths: Int32Array;
}

export function compileDots(points: readonly number[][]): DotProgram {
  const [parents, axes, factors] = [[0], [0], [0]];
  const known = new Map<string, number>([['', 0]]);

  // A point is spelled by one word for each nonzero coordinate.
  function nodeOf(point: number[], used: number[], words: string[]): number {
    const spelling = words.join('');
    const found = known.get(spelling);
    if (found !== undefined) return found;
    let last = 0;
    let parent: number | undefined;
    for (let start = 0; last < words.length; last++) {
      const end = start + words[last].length;
      parent = known.get(spelling.slice(0, start) + spelling.slice(end));
      if (parent !== undefined) break;
      start = end;
    }
    if (parent === undefined) parent = nodeOf(point, used, words.slice(0, --last));
    known.set(spelling, parents.length);
    axes.push(used[last]);
    factors.push(point[used[last]]);
    return parents.push(parent) - 1;
  }

  const nodes = new Int32Array(points.length);
  const lengths = new Int32Array(points.length + 1).fill(1);
  points.forEach((point, index) => {
    const used: number[] = [];
    const words: string[] = [];
    for (let axis = 0; axis < point.length; axis++) {
      if (point[axis] === 0) continue;
      used.push(axis);
      words.push(`${axis}^${point[axis]} `);
    }
    nodes[index] = nodeOf(point, used, words);
    lengths[index + 1] = parents.length;
  });
  return {
    parents: new Int32Array(parents),
    axes: new Int32Array(axes),
    factors: new Float64Array(factors),
    nodes,
    lengths,
  };
}
