import { type Ends, PathStatus } from '@polystrata/tracker';
import { range, vectorAt } from '@polystrata/witness/internal';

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

/** Writes the end of one path over that of another. */
export function copyEnd(source: Ends, from: number, target: Ends, to: number): void {
  const variables = source.points.length / (2 * source.status.length);
  target.status[to] = source.status[from];
  target.accuracy[to] = source.accuracy[from];
  target.winding[to] = source.winding[from];
  target.points.set(vectorAt(source.points, variables, from), 2 * variables * to);
  if (hasLandmark(source, variables, from) || hasLandmark(target, variables, to)) {
    target.landmarks.set(vectorAt(source.landmarks, variables, from), 2 * variables * to);
  }
}

/** The same ends with room for another number of paths. */
export function resized(ends: Ends, paths: number, variables: number): Ends {
  if (paths === ends.status.length) return ends;
  const other = blankEnds(paths, variables);
  for (let path = Math.min(paths, ends.status.length) - 1; path >= 0; path--) {
    if (ends.status[path] !== PathStatus.failed) copyEnd(ends, path, other, path);
  }
  return other;
}

export function pathsWith({ status }: Ends, wanted: PathStatus): number[] {
  return range(status.length).filter((path) => status[path] === wanted);
}

export function pointsAt(points: Float64Array, variables: number, indices: readonly number[]): Float64Array {
  const chosen = new Float64Array(2 * variables * indices.length);
  indices.forEach((index, k) => chosen.set(vectorAt(points, variables, index), 2 * variables * k));
  return chosen;
}
