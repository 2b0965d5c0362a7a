import { type Ends, PathStatus } from '@polystrata/tracker';
import {
  backwardError,
  degreeOf,
  type Equations,
  fromTerms,
  nullity,
  range,
  vectorAt,
} from '@polystrata/witness/internal';
import type { Job } from '../job.ts';
import { residualTolerance, SHARP_ROOT } from '../tolerances.ts';
import { singularClusters } from '../track/clusters.ts';
import { pathsWhere, valuesAt } from '../track/ends.ts';
import type { Position } from '../track/passes.ts';
import type { Outcome } from './findings.ts';

/** An end at which the Jacobian is singular in doubles, and the paths to it. */
export interface Cluster {
  readonly members: readonly number[];
  /** The member with the best accuracy, and its end. */
  readonly best: number;
  readonly point: Float64Array;
  readonly accuracy: number;
  readonly winding: number;
  /** Whether the tracker took it for a simple root, which it may be, an ill-conditioned one. */
  readonly simple: boolean;
}

/** The ends at one rank, sorted. Paths are numbered as in `ends`, which has the cover undone. */
export interface Sorted {
  readonly ends: Ends;
  /** Each path's outcome. Singular ends count as failed until they are placed. */
  readonly outcomes: Outcome[];
  /** The backward error of each finite end in the sliced system. */
  readonly residuals: Float64Array;
  /** Paths to regular solutions of the sliced system. */
  readonly regular: number[];
  /** Its singular solutions. */
  readonly singular: Cluster[];
}

/** F and the slices of a rank: the paper's `F^(d)`. */
export function slicedSystem({ form, systems }: Job, rank: number): Equations {
  return fromTerms(form.variables, [...form.equations, ...systems.slices(rank)]);
}

/**
 * The rank-revealing filter. Newton's method also converges on a positive-dimensional set, though
 * not to the last digit, so a regular end that is not sharp has its Jacobian looked at again.
 */
export function looksSingular(sliced: Equations, { status, points, accuracy }: Ends, path: number): boolean {
  if (status[path] !== PathStatus.regular) return status[path] === PathStatus.singular;
  return (
    accuracy[path] > SHARP_ROOT &&
    nullity(sliced, vectorAt(points, sliced.variables, path), accuracy[path]) > 0
  );
}

function clustersOf(ends: Ends, variables: number, paths: readonly number[]): Cluster[] {
  const isSimple = (path: number): boolean => ends.status[path] === PathStatus.regular;
  const groups = singularClusters(
    ends,
    variables,
    paths.filter((path) => !isSimple(path)),
  );
  return [...groups, ...paths.filter(isSimple).map((path) => [path])].map((members) => {
    const best = members.reduce((a, b) => (ends.accuracy[b] < ends.accuracy[a] ? b : a));
    return {
      members,
      best,
      point: vectorAt(ends.points, variables, best),
      accuracy: ends.accuracy[best],
      winding: members.reduce((most, path) => Math.max(most, ends.winding[path]), 1),
      simple: isSimple(best),
    };
  });
}

/** Applies the backward-error filter, then the rank-revealing one. */
export function sortEnds(job: Job, { cover, ends: tracked }: Position, rank: number): Sorted {
  const { variables, lowestRank, equations } = job.form;
  const sliced = slicedSystem(job, rank);
  const degree = degreeOf(sliced);
  const randomized = equations.length + lowestRank > variables;
  const nonsolution = rank > lowestRank ? 'continues' : randomized ? 'diverged' : 'failed';
  const solution = rank > 0 ? 'sample' : 'isolated';

  const errors = new Float64Array(tracked.status.length);
  // Paths over one point of the cover share their verdict, so rounding cannot part them.
  const verdicts = range(errors.length).map((path): Outcome => {
    const status = tracked.status[path];
    if (status === PathStatus.diverged) return 'diverged';
    if (status === PathStatus.failed) return 'failed';
    const singular = status === PathStatus.singular;
    errors[path] = backwardError(sliced, vectorAt(tracked.points, variables, path));
    if (errors[path] <= residualTolerance(tracked.accuracy[path], singular, degree)) {
      return looksSingular(sliced, tracked, path) ? 'singular' : solution;
    }
    // By Bertini's theorem, only the zero set of F holds singular ends.
    return singular ? 'failed' : nonsolution;
  });

  const ends = cover.lift(tracked);
  const paths = range(ends.status.length);
  const verdictOf = (path: number): Outcome => verdicts[Math.floor(path / cover.degree)];
  return {
    ends,
    outcomes: paths.map((path) => (verdictOf(path) === 'singular' ? 'failed' : verdictOf(path))),
    residuals: valuesAt(paths, (path) => errors[Math.floor(path / cover.degree)]),
    regular: pathsWhere(paths.length, (path) => verdictOf(path) === solution),
    singular: clustersOf(
      ends,
      variables,
      paths.filter((path) => verdictOf(path) === 'singular'),
    ),
  };
}
