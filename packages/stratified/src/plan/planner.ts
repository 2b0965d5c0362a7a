import { mixedVolumeSteps } from '@polystrata/polytope';
import { TooManyPathsError } from '../errors.ts';
import { type Equation, padded, supportOf } from '../form/equation.ts';
import { degreeOf, largestDegree, leastExponents, type Support, union } from '../form/support.ts';
import type { Job } from '../job.ts';
import type { Session } from '../session.ts';
import { classicalSupports, probeSupports } from './probe-supports.ts';
import { bezoutNumber, hasBezoutManyPaths, type StartSystem, startSystem } from './start-system.ts';

const DEFAULT_MAX_PATHS = 10_000_000;

/** A pass from a start system to the square system of one rank. */
export interface Plan {
  readonly rank: number;
  /** Whether the pass is a probe, whose singular ends may call for a cascade from a higher rank. */
  readonly probing: boolean;
  readonly target: readonly Equation[];
  readonly start: StartSystem;
}

function planOn(job: Job, rank: number, probing: boolean, supports: readonly Support[]): Plan {
  const target = job.systems.atRank(rank).map((equation, i) => padded(equation, supports[i]));
  return { rank, probing, target, start: startSystem(target, job.random.split(`start at rank ${rank}`)) };
}

/** The mixed volume; or, past the limit, a lower bound that is past it too. */
export async function countPaths(
  session: Session,
  supports: readonly Support[],
  limit = Infinity,
): Promise<number> {
  if (hasBezoutManyPaths(supports)) return bezoutNumber(supports);
  return Number(await session.finish(mixedVolumeSteps(supports, limit < 2 ** 53 ? { limit } : {})));
}

async function cheapest(session: Session, choices: readonly Support[][]): Promise<Support[]> {
  if (choices.length === 1) return choices[0];
  let [best, fewest] = [choices[0], session.options.maxPaths ?? DEFAULT_MAX_PATHS];
  for (const supports of choices) {
    const paths = await countPaths(session, supports, fewest);
    if (paths <= fewest) [best, fewest] = [supports, paths - 1];
  }
  return best;
}

/** The pass that begins a cascade at this rank. */
export function cascadePlan(job: Job, rank: number): Plan {
  const supports = job.systems.atRank(rank).map((equation) => union([supportOf(equation)]));
  return planOn(job, rank, false, classicalSupports(job.form, supports));
}

/** The highest dimension that a component can have. */
export function highestRank({ form }: Job): number {
  return Math.max(form.variables - 1, form.lowestRank);
}

/** The first pass of a solve: the cascade that was asked for, or else the cheapest probe. */
export async function firstPlan(job: Job): Promise<Plan> {
  const { session, form } = job;
  const { maxDim } = session.options;
  if (maxDim !== undefined) return cascadePlan(job, Math.min(maxDim, highestRank(job)));
  if (form.lowestRank === highestRank(job)) return cascadePlan(job, form.lowestRank);
  const choices = probeSupports(form, job.systems.atRank(form.lowestRank).map(supportOf));
  const supports = await session.unlessAborted(
    () => cheapest(session, choices),
    () => choices[0],
  );
  return planOn(job, form.lowestRank, true, supports);
}

/** The Bézout number after clearing denominators. */
export function bezoutBound(supports: readonly Support[]): number {
  const cleared = (support: Support): number =>
    degreeOf(leastExponents(support).map((least) => Math.min(least, 0)));
  return supports.reduce((product, support) => product * (largestDegree(support) - cleared(support)), 1);
}

/** The paths that are known so far, in the user's coordinates. */
export function pathsKnown({ known, cover }: StartSystem): number {
  return known * cover.degree;
}

/** Counts until all paths, or more than so many, are known. */
export async function countUpTo(session: Session, start: StartSystem, paths: number): Promise<void> {
  while (!start.finished && pathsKnown(start) <= paths && !session.aborted) {
    await start.advance();
    session.report(pathsKnown(start), null);
  }
}

/** Refuses a plan with too many paths. They are counted beforehand only if Bézout's bound allows too many. */
export async function checkSize(session: Session, { target, start }: Plan): Promise<void> {
  const limit = session.options.maxPaths ?? DEFAULT_MAX_PATHS;
  if (bezoutBound(target.map(supportOf)) <= limit) return;
  await countUpTo(session, start, limit);
  if (pathsKnown(start) > limit) throw new TooManyPathsError(pathsKnown(start), start.finished, limit);
}
