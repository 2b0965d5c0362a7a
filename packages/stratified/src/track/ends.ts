import { type Ends, PathStatus } from '@polystrata/tracker';

/** Ends in which every path has failed. Landmarks stay 0, and so take no memory, until one is written. */
export function blankEnds(paths: number, variables: number): Ends {
  return {
    status: new Uint8Array(paths).fill(PathStatus.failed),
    points: new Float64Array(2 * variables * paths),
    accuracy: new Float64Array(paths),
    winding: new Uint16Array(paths),
    steps: new Uint32Array(paths),
    landmarks: new Float64Array(2 * variables * paths),
  };
}

export function hasLandmark({ landmarks }: Ends, variables: number, path: number): boolean {
  return Math.abs(landmarks[2 * variables * path]) > 0;
}

/** Copies one point. A view for each would cost more than the copy. */
function copyPoint(
  source: Float64Array,
  from: number,
  target: Float64Array,
  to: number,
  variables: number,
): void {
  const width = 2 * variables;
  for (let k = 0; k < width; k++) target[width * to + k] = source[width * from + k];
}

/** Writes the end of one path over that of another. */
export function copyEnd(source: Ends, from: number, target: Ends, to: number): void {
  const variables = source.points.length / (2 * source.status.length);
  target.status[to] = source.status[from];
  target.accuracy[to] = source.accuracy[from];
  target.winding[to] = source.winding[from];
  copyPoint(source.points, from, target.points, to, variables);
  if (hasLandmark(source, variables, from) || hasLandmark(target, variables, to)) {
    copyPoint(source.landmarks, from, target.landmarks, to, variables);
  }
}

/** A view of the first ends. The rest, if never written, take no memory. */
function firstEnds(ends: Ends, paths: number, variables: number): Ends {
  return {
    status: ends.status.subarray(0, paths),
    points: ends.points.subarray(0, 2 * variables * paths),
    accuracy: ends.accuracy.subarray(0, paths),
    winding: ends.winding.subarray(0, paths),
    steps: ends.steps.subarray(0, paths),
    landmarks: ends.landmarks.subarray(0, 2 * variables * paths),
  };
}

/** The same ends with room for another number of paths. */
export function resized(ends: Ends, paths: number, variables: number): Ends {
  if (paths <= ends.status.length) return firstEnds(ends, paths, variables);
  const larger = blankEnds(paths, variables);
  for (let path = 0; path < ends.status.length; path++) {
    if (ends.status[path] !== PathStatus.failed) copyEnd(ends, path, larger, path);
  }
  return larger;
}

export function pathsWith({ status }: Ends, wanted: PathStatus): number[] {
  const paths: number[] = [];
  for (let path = 0; path < status.length; path++) if (status[path] === wanted) paths.push(path);
  return paths;
}

export function pointsAt(points: Float64Array, variables: number, indices: readonly number[]): Float64Array {
  const chosen = new Float64Array(2 * variables * indices.length);
  indices.forEach((index, k) => copyPoint(points, index, chosen, k, variables));
  return chosen;
}
