import { fromTerms, joinVectors, range, vectorAt } from '@polystrata/witness/internal';
import type { Job } from '../job.ts';
import { continueTo, type Position } from '../track/passes.ts';
import { type Sorted, sortEnds } from './filters.ts';
import type { Findings, Layer, Sample } from './findings.ts';
import { placeSingularEnds } from './singular-ends.ts';

export function layerOf({ form, systems }: Job, rank: number, samples: readonly Sample[]): Layer {
  const slice = {
    monomials: Int32Array.from(form.sliceSupport.flat()),
    coefficients: fromTerms(form.variables, systems.slices(rank)).coefficients,
  };
  const points = joinVectors(samples.map(({ point }) => point));
  return { rank, samples, set: { equations: form.flat, domain: form.space, slice, points } };
}

/** The regular solutions of a rank, and its singular ones that lie on no higher component. */
async function sampleSetOf(job: Job, rank: number, sorted: Sorted, findings: Findings): Promise<Sample[]> {
  const samples = sorted.regular.map((limit) => ({ ...limit, multiplicity: 1 }));
  const placements = await placeSingularEnds(job, rank, sorted.singular, findings.layers);
  sorted.singular.forEach(({ members, point, accuracy, paths }, k) => {
    const placement = placements[k];
    if (placement.kind === 'embedded') {
      findings.singular.push({ point, accuracy, paths, rank });
      for (const path of members) sorted.outcomes[path] = 'singular';
    } else if (placement.kind === 'multiple') {
      samples.push({ point, accuracy, paths, multiplicity: placement.multiplicity });
      for (const path of members) sorted.outcomes[path] = rank > 0 ? 'sample' : 'isolated';
    }
    if (placement.kind === 'undecided' || (placement.kind === 'multiple' && !placement.certain))
      findings.undecided++;
  });
  return samples;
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
  let names = range(findings.account.total);
  for (let rank = top; ; rank--) {
    job.session.enter('classify', rank);
    const sorted = sortEnds(job, position, rank);
    const sampleSet = await sampleSetOf(job, rank, sorted, findings);
    if (rank === 0) findings.isolated = sampleSet;
    else if (sampleSet.length > 0) findings.layers.push(layerOf(job, rank, sampleSet));
    record(job, rank, sorted, names, findings);

    names = names.filter((_, k) => sorted.outcomes[k] === 'continues');
    if (names.length === 0) return;
    const nonsolutions = range(position.ends.status.length).filter(
      (k) => sorted.outcomes[k * degree] === 'continues',
    );
    position = await continueTo(job, position, nonsolutions, rank - 1);
  }
}
