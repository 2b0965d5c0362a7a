import { PathStatus } from '@polystrata/tracker';
import { groupPoints, joinVectors, localMultiplicity, range } from '@polystrata/witness/internal';
import type { Job } from '../job.ts';
import { SAME_NEIGHBOURHOOD } from '../tolerances.ts';
import { pointsAt } from '../track/ends.ts';
import type { Position } from '../track/passes.ts';
import { layerOf } from './cascade.ts';
import { type Cluster, slicedSystem, type Sorted, sortEnds } from './filters.ts';
import { type Counted, type Findings, joinLimits, type Limits, limitsOf, someLimits } from './findings.ts';
import { type Placement, placeSingularEnds } from './singular-ends.ts';

/** Places at which the probe's ends and the cascade's roots are compared, by their numbers of paths. */
interface Neighbourhoods {
  readonly ofPath: (path: number) => number;
  readonly ofRoot: (root: number) => number;
  /** The probe's paths to each, less the cascade's paths to roots in it. */
  readonly surplus: Int32Array;
}

/** A neighbourhood is wide, so that no root is taken for new because two runs round it differently. */
function neighbourhoodsOf(variables: number, probe: Sorted, roots: Limits): Neighbourhoods {
  const paths = probe.regular.concat(probe.singular.flatMap(({ members }) => members));
  const points = joinVectors([roots.points, pointsAt(probe.ends.points, variables, paths)]);
  const groups = groupPoints(points, variables, SAME_NEIGHBOURHOOD, 1);
  const ofPath = new Int32Array(probe.outcomes.length);
  const surplus = new Int32Array(groups.length);
  roots.paths.forEach((count, root) => (surplus[groups[root]] -= count));
  paths.forEach((path, k) => {
    ofPath[path] = groups[roots.paths.length + k];
    surplus[ofPath[path]]++;
  });
  return { ofPath: (path) => ofPath[path], ofRoot: (root) => groups[root], surplus };
}

/**
 * Beside a component, a far end is hard on the membership test. A local multiplicity above the
 * end's paths shows that it is not isolated, which settles an open case and casts doubt on a root.
 */
function secondOpinion(job: Job, cluster: Cluster, placement: Placement): Placement {
  if (placement.kind === 'embedded' || cluster.simple) return placement;
  const local = localMultiplicity(slicedSystem(job, job.form.lowestRank), cluster.point, {
    accuracy: cluster.accuracy,
    bound: cluster.members.length,
    random: job.random.split(`audit of path ${cluster.best}`),
  });
  if (local !== Infinity) return placement;
  return { kind: placement.kind === 'root' ? 'undecided' : 'embedded' };
}

/** The probe's multiple roots where it has a surplus. Its other singular ends there are taken off the surplus. */
async function multipleRoots(
  job: Job,
  probe: Sorted,
  { ofPath, surplus }: Neighbourhoods,
  findings: Findings,
): Promise<Counted[]> {
  const rank = job.form.lowestRank;
  const clusters = probe.singular.filter(({ best }) => surplus[ofPath(best)] > 0);
  const higher = findings.layers.filter((layer) => layer.rank > rank);
  const placements = await placeSingularEnds(job, rank, clusters, higher);
  const lostPaths = probe.ends.status.includes(PathStatus.failed);
  return clusters.flatMap(({ best, members }, k) => {
    const placement = higher.length > 0 ? secondOpinion(job, clusters[k], placements[k]) : placements[k];
    if (placement.kind === 'root') {
      if (!placement.certain || lostPaths) findings.undecided++;
      return [{ best, paths: members.length, multiplicity: placement.multiplicity }];
    }
    if (placement.kind === 'undecided') findings.undecided++;
    surplus[ofPath(best)] -= members.length;
    return [];
  });
}

/**
 * Each end of the probe that solves the system must be a root or on a component that the cascade found.
 * The cascade has more terms, which can carry a path to a far root so far beyond it that it seems to
 * diverge. Such a root is taken from the probe, and its paths are taken off the diverged ones.
 */
export async function auditWithProbe(job: Job, position: Position, findings: Findings): Promise<void> {
  const { variables, lowestRank: rank } = job.form;
  const { account, layers } = findings;
  job.session.enter('classify', rank);
  const probe = sortEnds(job, position, rank);
  const found = rank > 0 ? layers.find((layer) => layer.rank === rank) : findings.isolated;
  const roots = found ?? limitsOf(probe, variables, rank, [], []);
  const neighbourhoods = neighbourhoodsOf(variables, probe, roots);
  const multiple = await multipleRoots(job, probe, neighbourhoods, findings);

  const { ofPath, ofRoot, surplus } = neighbourhoods;
  const missed = surplus.reduce((sum, paths) => sum + Math.max(paths, 0), 0);
  if (missed === 0) return;
  if (missed > account.diverged) {
    findings.undecided++;
    return;
  }
  const isMissed = (path: number): boolean => surplus[ofPath(path)] > 0;
  const kept = range(roots.paths.length).filter((root) => surplus[ofRoot(root)] <= 0);
  const taken = multiple.filter(({ best }) => isMissed(best));
  const mended = joinLimits(
    someLimits(roots, variables, kept),
    limitsOf(probe, variables, rank, probe.regular.filter(isMissed), taken),
  );
  account.diverged -= missed;
  account[rank > 0 ? 'sample' : 'isolated'] += missed;
  if (rank === 0) findings.isolated = mended;
  else if (found) layers[layers.length - 1] = layerOf(job, mended);
  else layers.push(layerOf(job, mended));
}
