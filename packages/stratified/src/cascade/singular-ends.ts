import { joinVectors, localMultiplicity, nullity, testMembership } from '@polystrata/witness/internal';
import type { Job } from '../job.ts';
import { highestRank } from '../plan/planner.ts';
import { SAME_SINGULAR_END } from '../tolerances.ts';
import { type Cluster, slicedSystem } from './filters.ts';
import type { Layer } from './findings.ts';

/** What a singular end is. The multiplicity of a root that is not `certain` is an upper bound. */
export type Placement =
  | { readonly kind: 'embedded' }
  | { readonly kind: 'undecided' }
  | { readonly kind: 'root'; readonly multiplicity: number; readonly certain: boolean };

const EMBEDDED: Placement = { kind: 'embedded' };
const UNDECIDED: Placement = { kind: 'undecided' };

/** A generic perturbation splits a multiple root into cycles of two or more paths, so this end is none. */
function arrivedAlone({ members, winding, simple }: Cluster): boolean {
  return members.length === 1 && winding === 1 && !simple;
}

/** For an end on none of the components found. */
function placeLocally(job: Job, rank: number, clusters: readonly Cluster[]): Placement[] {
  const { session, form, random } = job;
  const sliced = slicedSystem(job, rank);
  const mayHaveMissed = (session.options.maxDim ?? Infinity) < highestRank(job);
  // Paths count the multiplicity in the square system, which more equations can only lower, and never to 1.
  const square = form.equations.length + rank === form.variables;
  return clusters.map(({ point, accuracy, members, winding, simple }, k) => {
    const paths = members.length;
    if (simple) return { kind: 'root', multiplicity: 1, certain: !mayHaveMissed };
    if (paths < Math.max(2, winding)) return UNDECIDED;
    if (!mayHaveMissed && (square || paths === 2))
      return { kind: 'root', multiplicity: paths, certain: true };
    const local = localMultiplicity(sliced, point, {
      accuracy,
      bound: paths,
      random: random.split(`local ${k}`),
    });
    if (local === Infinity && mayHaveMissed) return EMBEDDED;
    const certain = local !== null && local >= 2 && local <= paths && (local === paths || !square);
    return { kind: 'root', multiplicity: certain ? local : paths, certain };
  });
}

/** Tells the singular ends of a rank that lie on a higher component from the multiple roots of the sliced system. */
export async function placeSingularEnds(
  job: Job,
  rank: number,
  clusters: readonly Cluster[],
  higher: readonly Layer[],
): Promise<Placement[]> {
  const { session } = job;
  const { signal, maxDim = Infinity } = session.options;
  if (clusters.length === 0 || session.aborted) return clusters.map(() => UNDECIDED);

  const placed = new Map<Cluster, Placement>();
  const open = (): Cluster[] => clusters.filter((cluster) => placed.get(cluster) !== EMBEDDED);
  if (higher.length > 0 || maxDim < highestRank(job)) {
    const sliced = slicedSystem(job, rank);
    for (const cluster of clusters.filter(arrivedAlone)) {
      if (nullity(sliced, cluster.point, cluster.accuracy) > 0) placed.set(cluster, EMBEDDED);
    }
  }
  for (const layer of higher) {
    const asked = open();
    if (asked.length === 0) break;
    session.report(clusters.length - asked.length, clusters.length);
    const random = job.random.split(`membership of rank ${rank} in ${layer.rank}`);
    const points = joinVectors(asked.map(({ point }) => point));
    const tolerance = Float64Array.from(asked, ({ accuracy }) => Math.max(accuracy, SAME_SINGULAR_END));
    const verdicts = await session.unlessAborted(
      () =>
        testMembership(
          layer.set,
          points,
          { tracker: session.tracker, random, signal },
          { tolerance, all: false },
        ),
      () => null,
    );
    asked.forEach((cluster, k) => {
      const answer = verdicts?.[k].answer ?? 'unknown';
      if (answer !== 'no') placed.set(cluster, answer === 'yes' ? EMBEDDED : UNDECIDED);
    });
  }

  const rest = clusters.filter((cluster) => !placed.has(cluster));
  placeLocally(job, rank, rest).forEach((placement, k) => placed.set(rest[k], placement));
  return clusters.map((cluster) => placed.get(cluster)!);
}
