import { fromTerms, range, vectorAt } from '@polystrata/witness/internal';
import type { Job } from '../job.ts';
import { continueTo, type Position } from '../track/passes.ts';
import { type Sorted, sortEnds } from './filters.ts';
import { type Counted, type Findings, type Layer, type Limits, limitsOf } from './findings.ts';
import { placeSingularEnds } from './singular-ends.ts';

export function layerOf({ form, systems }: Job, samples: Limits): Layer {
  const slice = {
    monomials: Int32Array.from(form.sliceSupport.flat()),
    coefficients: fromTerms(form.variables, systems.slices(samples.rank)).coefficients,
  };
  return { ...samples, set: { equations: form.flat, domain: form.space, slice, points: samples.points } };
}

/** The regular solutions of a rank, and its singular ones that lie on no higher component. */
async function sampleSetOf(job: Job, rank: number, sorted: Sorted, findings: Findings): Promise<Limits> {
  const placements = await placeSingularEnds(job, rank, sorted.singular, findings.layers);
  const roots: Counted[] = [];
  const embedded: Counted[] = [];
  sorted.singular.forEach(({ members, best }, k) => {
    const placement = placements[k];
    if (placement.kind === 'embedded') {
      embedded.push({ best, paths: members.length, multiplicity: 0 });
      for (const path of members) sorted.outcomes[path] = 'singular';
    } else if (placement.kind === 'root') {
      roots.push({ best, paths: members.length, multiplicity: placement.multiplicity });
      for (const path of members) sorted.outcomes[path] = rank > 0 ? 'sample' : 'isolated';
      if (!placement.certain) findings.undecided++;
    } else findings.undecided++;
  });
  findings.singular.push(limitsOf(sorted, job.form.variables, rank, [], embedded));
  return limitsOf(sorted, job.form.variables, rank, sorted.regular, roots);
}

/** Enters the outcomes in the account. `names` holds the number that each path had at the start. */
export function record(
  { session, form }: Job,
  rank: number,
  { ends, outcomes }: Pick<Sorted, 'ends' | 'outcomes'>,
  names: readonly number[],
  findings: Findings,
): void {
  outcomes.forEach((outcome, k) => {
    if (outcome !== 'continues') findings.account[outcome]++;
    if (!session.options.onPath) return;
    findings.events.push({ path: names[k], rank, outcome, point: vectorAt(ends.points, form.variables, k) });
  });
}

/**
 * The paper's algorithm, from the ends at the top rank down. At each rank the ends that solve F give
 * the sample set, and the regular ends that do not go on to the next rank.
 */
export async function cascade(job: Job, top: number, first: Position, findings: Findings): Promise<void> {
  const { degree } = first.cover;
  let position = first;
  let names = range(first.ends.status.length * degree);
  for (let rank = top; ; rank--) {
    job.session.enter('classify', rank);
    const sorted = sortEnds(job, position, rank);
    const sampleSet = await sampleSetOf(job, rank, sorted, findings);
    if (rank === 0) findings.isolated = sampleSet;
    else if (sampleSet.paths.length > 0) findings.layers.push(layerOf(job, sampleSet));
    record(job, rank, sorted, names, findings);

    names = names.filter((_, k) => sorted.outcomes[k] === 'continues');
    if (names.length === 0) return;
    const nonsolutions = range(position.ends.status.length).filter(
      (k) => sorted.outcomes[k * degree] === 'continues',
    );
    position = await continueTo(job, position, nonsolutions, rank - 1);
  }
}
