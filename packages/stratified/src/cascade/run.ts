import { PathStatus } from '@polystrata/tracker';
import { decompose, nullity, range, vectorAt } from '@polystrata/witness/internal';
import { type Equation, supportOf } from '../form/equation.ts';
import { union } from '../form/support.ts';
import type { Job } from '../job.ts';
import { cascadePlan, countUpTo, highestRank, pathsKnown, type Plan } from '../plan/planner.ts';
import { NULLITY_ACCURACY } from '../tolerances.ts';
import { type Batch, continueTo, firstPass, type Position } from '../track/passes.ts';
import { auditWithProbe } from './audit.ts';
import { cascade, record } from './cascade.ts';
import { looksSingular, slicedSystem } from './filters.ts';
import { emptyFindings, type Findings } from './findings.ts';
import { allRegular, opening } from './opening.ts';

/** Where a plan's paths were at its generic system and at its rank. */
interface Pass {
  readonly kind: Findings['method']['start'];
  readonly rank: number;
  /** In the user's coordinates, with those that an abort left unstarted. */
  readonly paths: number;
  readonly generic: Position;
  readonly target: Position;
}

async function passOf(job: Job, plan: Plan, pilot?: readonly Batch[]): Promise<Pass> {
  const positions = await firstPass(job, plan, pilot);
  return { kind: plan.start.kind, rank: plan.rank, paths: pathsKnown(plan.start), ...positions };
}

/** Every component holds an end of the probe, where the Jacobian's nullity is at least its dimension. */
function dimensionBound(job: Job, { ends }: Position): number {
  const { flat, variables, lowestRank } = job.form;
  const sliced = slicedSystem(job, lowestRank);
  const singular = range(ends.status.length).filter((path) => looksSingular(sliced, ends, path));
  if (singular.length === 0) return lowestRank;
  if (ends.status.includes(PathStatus.failed)) return highestRank(job);
  let bound = lowestRank + 1;
  for (const path of singular) {
    if (bound >= highestRank(job)) break;
    const accuracy = Math.max(ends.accuracy[path], NULLITY_ACCURACY);
    bound = Math.max(bound, nullity(flat, vectorAt(ends.points, variables, path), accuracy));
  }
  return Math.min(bound, highestRank(job));
}

function holdsTermsOf(larger: Equation, equation: Equation): boolean {
  return union([supportOf(larger), supportOf(equation)]).length === larger.length;
}

/** The probe's generic system starts the cascade too, if it is of the cascade's family and has as many roots. */
async function passAfterProbe(job: Job, { kind, paths, generic }: Pass, rank: number): Promise<Pass> {
  const plan = cascadePlan(job, rank);
  const { cover } = plan.start;
  await countUpTo(job.session, plan.start, paths);
  const reusable =
    pathsKnown(plan.start) === paths &&
    (cover.degree === 1 || cover.degree === generic.cover.degree) &&
    plan.target.every((equation, i) => holdsTermsOf(equation, generic.equations[i]));
  if (!reusable) return passOf(job, plan);
  const roots = cover.degree === 1 ? generic.cover.lift(generic.ends) : generic.ends;
  const from = { equations: generic.equations, cover, ends: roots };
  const target = await continueTo(job, from, range(roots.status.length), rank);
  return { kind, rank, paths, generic: from, target };
}

async function findingsOf(
  job: Job,
  { kind, rank, paths, generic, target }: Pass,
  cascading: boolean,
): Promise<Findings> {
  const { degree } = target.cover;
  const method = { start: kind, cascadeFrom: cascading ? rank : null, cover: degree };
  const findings = emptyFindings(method, paths);
  const started = target.ends.status.length * degree;
  findings.account.failed = paths - started;
  if (job.session.options.onPath) {
    const names = range(started);
    const start = { ends: generic.cover.lift(generic.ends), outcomes: names.map(() => 'continues' as const) };
    record(job, job.form.variables, start, names, findings);
  }
  await cascade(job, rank, target, findings);
  return findings;
}

async function sampleSets(job: Job): Promise<Findings> {
  const { session } = job;
  session.enter('plan');
  const { sound: plan, shortcut, pilot } = await opening(job);
  if (shortcut) {
    const pass = await passOf(job, shortcut, pilot);
    if (session.aborted || allRegular(job, pass.target.ends)) return findingsOf(job, pass, false);
  }
  const first = await passOf(job, plan);
  session.enter('classify');
  const top = plan.purpose === 'probe' && !session.aborted ? dimensionBound(job, first.target) : plan.rank;
  if (top === plan.rank) return findingsOf(job, first, session.options.maxDim !== undefined);
  const findings = await findingsOf(job, await passAfterProbe(job, first, top), true);
  if (!session.aborted) await auditWithProbe(job, first.target, findings);
  // An interrupted cascade has not come to the roots that the probe already has.
  const cutShort = session.aborted && findings.account.isolated === 0 && findings.account.failed > 0;
  return cutShort && findings.layers.length === 0 ? findingsOf(job, first, false) : findings;
}

async function decomposeLayers({ session, random }: Job, { layers }: Findings): Promise<void> {
  const { tracker, options } = session;
  for (const layer of layers) {
    session.enter('decompose', layer.rank);
    session.report(0, layer.paths.length);
    const context = {
      tracker,
      random: random.split(`monodromy at rank ${layer.rank}`),
      signal: options.signal,
    };
    layer.components = await session.unlessAborted(
      () => decompose(layer.set, context, { onProgress: (done, total) => session.report(done, total) }),
      () => undefined,
    );
  }
}

/** One attempt: probe, cascade and decomposition, as far as they are needed. */
export async function run(job: Job): Promise<Findings> {
  if (job.form.inconsistent) return emptyFindings({ start: 'none', cascadeFrom: null, cover: 1 }, 0);
  const findings = await sampleSets(job);
  job.session.roots = findings.isolated?.paths.length ?? 0;
  if (job.session.options.decompose !== false) await decomposeLayers(job, findings);
  return findings;
}
