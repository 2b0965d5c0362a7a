import { type Ends, PathStatus } from '@polystrata/tracker';
import {
  backwardError,
  degreeOf,
  type Equations,
  fromTerms,
  range,
  vectorAt,
} from '@polystrata/witness/internal';
import type { Job } from '../job.ts';
import { residualTolerance } from '../tolerances.ts';
import { singularClusters } from '../track/clusters.ts';
import type { Position } from '../track/passes.ts';
import type { Limit, Outcome } from './findings.ts';

/** A singular end and the paths to it. */
export interface Cluster extends Limit {
  readonly members: readonly number[];
  readonly winding: number;
}

/** The ends at one rank, sorted. Paths are numbered as in `ends`, which has the cover undone. */
export interface Sorted {
  readonly ends: Ends;
  /** Each path's outcome. Singular ends count as failed until they are placed. */
  readonly outcomes: Outcome[];
  /** Regular ends that solve the sliced system. */
  readonly regular: Limit[];
  /** Singular ends that solve it. */
  readonly singular: Cluster[];
}

/** F and the slices of a rank: the paper's `F^(d)`. */
export function slicedSystem({ form, systems }: Job, rank: number): Equations {
  return fromTerms(form.variables, [...form.equations, ...systems.slices(rank)]);
}

/** The backward-error filter. The tracker's own rank test has told regular ends from singular ones. */
export function sortEnds(job: Job, { cover, ends: tracked }: Position, rank: number): Sorted {
  const { variables, lowestRank, equations } = job.form;
  const sliced = slicedSystem(job, rank);
  const degree = degreeOf(sliced);
  const randomized = equations.length + lowestRank > variables;
  const nonsolution = rank > lowestRank ? 'continues' : randomized ? 'diverged' : 'failed';
  const solution = rank > 0 ? 'sample' : 'isolated';

  // Paths over one point of the cover share their verdict, so rounding cannot part them.
  const verdicts = Array.from(tracked.status, (status, path): Outcome => {
    if (status === PathStatus.diverged) return 'diverged';
    if (status === PathStatus.failed) return 'failed';
    const singular = status === PathStatus.singular;
    const error = backwardError(sliced, vectorAt(tracked.points, variables, path));
    if (error <= residualTolerance(tracked.accuracy[path], singular, degree))
      return singular ? 'singular' : solution;
    // By Bertini's theorem, only the zero set of F holds singular ends.
    return singular ? 'failed' : nonsolution;
  });

  const ends = cover.lift(tracked);
  const paths = range(ends.status.length);
  const verdictOf = (path: number): Outcome => verdicts[Math.floor(path / cover.degree)];
  const limitOf = (path: number, count: number): Limit => ({
    point: vectorAt(ends.points, variables, path),
    accuracy: ends.accuracy[path],
    paths: count,
  });
  const singular = singularClusters(
    ends,
    variables,
    paths.filter((path) => verdictOf(path) === 'singular'),
  ).map((members) => {
    const best = members.reduce((a, b) => (ends.accuracy[b] < ends.accuracy[a] ? b : a));
    const winding = members.reduce((most, path) => Math.max(most, ends.winding[path]), 1);
    return { ...limitOf(best, members.length), members, winding };
  });
  return {
    ends,
    outcomes: paths.map((path) => (verdictOf(path) === 'singular' ? 'failed' : verdictOf(path))),
    regular: paths.filter((path) => verdictOf(path) === solution).map((path) => limitOf(path, 1)),
    singular,
  };
}
