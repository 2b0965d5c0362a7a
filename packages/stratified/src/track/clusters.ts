import { type Ends, PathStatus } from '@polystrata/tracker';
import { groupPoints, partition, range } from '@polystrata/witness/internal';
import { SAME_GENERIC_ROOT, sameEndTolerance } from '../tolerances.ts';
import { pointsAt } from './batches.ts';

function clusters(
  points: Float64Array,
  variables: number,
  paths: readonly number[],
  toleranceOf: (path: number) => number,
): number[][] {
  const groups = groupPoints(
    pointsAt(points, variables, paths),
    variables,
    Float64Array.from(paths, toleranceOf),
  );
  return partition(range(paths.length), (k) => groups[k]).map((group) => group.map((k) => paths[k]));
}

export function pathsWith({ status }: Ends, wanted: PathStatus): number[] {
  return range(status.length).filter((path) => status[path] === wanted);
}

/** The paths that ended at each singular point. */
export function singularClusters(
  ends: Ends,
  variables: number,
  paths = pathsWith(ends, PathStatus.singular),
): number[][] {
  return clusters(ends.points, variables, paths, (path) => sameEndTolerance(ends.accuracy[path], true));
}

/** Whether a cluster holds whole cycles, as the paths to one point must. */
export function holdsItsCycles({ winding }: Ends, cluster: readonly number[]): boolean {
  return cluster.every((path) => winding[path] <= cluster.length);
}

/** Groups of paths that share a regular end or a landmark, so that all but one of them jumped. */
export function collisions(ends: Ends, variables: number, generic: boolean): number[][] {
  const marked = range(ends.status.length).filter(
    (path) => ends.status[path] !== PathStatus.failed && !Number.isNaN(ends.landmarks[2 * variables * path]),
  );
  return [
    ...clusters(ends.points, variables, pathsWith(ends, PathStatus.regular), (path) =>
      generic ? SAME_GENERIC_ROOT : sameEndTolerance(ends.accuracy[path], false),
    ),
    ...clusters(ends.landmarks, variables, marked, () => SAME_GENERIC_ROOT),
  ].filter((cluster) => cluster.length > 1);
}
