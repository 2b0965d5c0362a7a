import { type Ends, PathStatus } from '@polystrata/tracker';
import { groupPoints, partition } from '@polystrata/witness/internal';
import {
  INSEPARABLE_ROOTS,
  SAME_GENERIC_ROOT,
  SAME_SHARP_LANDMARK,
  sameEndTolerance,
} from '../tolerances.ts';
import { hasLandmark, pathsWhere, pathsWith, pointsAt, valuesAt } from './ends.ts';

/** The groups of at least `least` paths whose points are equal. */
function clusters(
  points: Float64Array,
  variables: number,
  paths: readonly number[],
  toleranceOf: (path: number) => number,
  least: number,
): number[][] {
  const groups = groupPoints(pointsAt(points, variables, paths), variables, valuesAt(paths, toleranceOf));
  const sizes = new Int32Array(paths.length);
  for (const group of groups) sizes[group]++;
  const kept = pathsWhere(paths.length, (k) => sizes[groups[k]] >= least);
  return partition(kept, (k) => groups[k]).map((group) => group.map((k) => paths[k]));
}

/** The paths, of some in ascending order, that ended at each singular point. */
export function singularClusters(
  ends: Ends,
  variables: number,
  paths = pathsWith(ends, PathStatus.singular),
): number[][] {
  return clusters(ends.points, variables, paths, (path) => sameEndTolerance(ends.accuracy[path], true), 1);
}

/** Whether a cluster holds whole cycles, as the paths to one point must. */
export function holdsItsCycles({ winding }: Ends, cluster: readonly number[]): boolean {
  return cluster.every((path) => winding[path] <= cluster.length);
}

/** The paths to each regular end that is not one path's alone. A singular end there refutes them all, and comes first. */
function sharedRoots(ends: Ends, variables: number, generic: boolean): number[][] {
  const isRegular = (path: number): boolean => ends.status[path] === PathStatus.regular;
  const isSingular = (path: number): boolean => ends.status[path] === PathStatus.singular;
  const toleranceOf = (path: number): number => {
    if (generic) return SAME_GENERIC_ROOT;
    const tolerance = sameEndTolerance(ends.accuracy[path], false);
    return isSingular(path) ? Math.min(tolerance, INSEPARABLE_ROOTS) : tolerance;
  };
  const finite = pathsWhere(ends.status.length, (path) => isRegular(path) || isSingular(path));
  return clusters(ends.points, variables, finite, toleranceOf, 2)
    .map((cluster) => [...cluster.filter(isSingular).slice(0, 1), ...cluster.filter(isRegular)])
    .filter((cluster) => cluster.length > 1);
}

/**
 * Groups of paths that share a regular end or a landmark, so that all but the first went wrong.
 * `sharp` says whether a path was tracked with the most care.
 */
export function collisions(
  ends: Ends,
  variables: number,
  generic: boolean,
  sharp: (path: number) => boolean,
): number[][] {
  const marked = pathsWhere(
    ends.status.length,
    (path) => ends.status[path] !== PathStatus.failed && hasLandmark(ends, variables, path),
  );
  return [
    ...sharedRoots(ends, variables, generic),
    ...clusters(
      ends.landmarks,
      variables,
      marked,
      (path) => (sharp(path) ? SAME_SHARP_LANDMARK : SAME_GENERIC_ROOT),
      2,
    ),
  ];
}
