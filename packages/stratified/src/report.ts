import { writeSystem } from '@polystrata/polynomial';
import { backwardError, range, vectorAt } from '@polystrata/witness/internal';
import { type Findings, type Layer, type Limits, unconfirmedComponents } from './cascade/findings.ts';
import { toUserPoint, toUserSlice } from './form/coordinates.ts';
import type { StandardForm } from './form/standard-form.ts';
import { origin } from './form/support.ts';
import {
  type IsolatedRoot,
  type Point,
  type Problem,
  type Result,
  RESULT_FORMAT,
  type SingularPoint,
  type Stratum,
} from './result.ts';
import type { Session } from './session.ts';
import { REAL_MARGIN } from './tolerances.ts';
import { counted, grouped } from './wording.ts';

function isReal(point: Float64Array, accuracy: number): boolean {
  const tolerance = REAL_MARGIN * Math.max(accuracy, Number.EPSILON);
  return point.every((part, k) => k % 2 === 0 || Math.abs(part) <= tolerance * Math.abs(point[k - 1]));
}

/** Drops the parts that are noise beside the other part of their coordinate. Returns whether there were any. */
function clean(point: Float64Array, real: boolean): boolean {
  let changed = false;
  for (let k = 0; k < point.length; k++) {
    const noise =
      (real && k % 2 === 1) || Math.abs(point[k]) <= (Number.EPSILON / 2) * Math.abs(point[k ^ 1]);
    if (noise && point[k] !== 0) [point[k], changed] = [0, true];
  }
  return changed;
}

function described(form: StandardForm, limits: Limits): IsolatedRoot[] {
  return Array.from(limits.paths, (paths, k) => {
    const point = vectorAt(limits.points, form.variables, k);
    const accuracy = Math.max(limits.accuracy[k], Number.EPSILON / 2);
    const real = isReal(point, accuracy);
    const cleaned = clean(point, real);
    return {
      point: toUserPoint(form, point),
      multiplicity: limits.multiplicity[k],
      real,
      paths,
      residual: cleaned || limits.rank > 0 ? backwardError(form.flat, point) : limits.residuals[k],
      accuracy,
    };
  });
}

/** Compares single floats, so that the last digits of equal coordinates do not decide the order. */
function comparePoints(a: Point, b: Point): number {
  for (let j = 0; j < a.length; j++) {
    const order = Math.fround(a[j][0]) - Math.fround(b[j][0]) || Math.fround(a[j][1]) - Math.fround(b[j][1]);
    if (order) return order;
  }
  return a[0][0] - b[0][0];
}

function singularPointsOf(form: StandardForm, limits: Limits): SingularPoint[] {
  return described(form, limits)
    .map(({ point, paths, residual, accuracy }) => ({ point, rank: limits.rank, paths, residual, accuracy }))
    .sort((a, b) => b.paths - a.paths || comparePoints(a.point, b.point));
}

function stratumOf(form: StandardForm, layer: Layer): Stratum {
  const { rank, set, components } = layer;
  const samples = described(form, layer);
  const pathsTo = (points: number[]): number => points.reduce((sum, k) => sum + samples[k].paths, 0);
  const stratum: Stratum = {
    dimension: rank,
    points: samples.map(({ point }) => point),
    multiplicities: samples.map(({ multiplicity }) => multiplicity),
    residuals: samples.map(({ residual }) => residual),
    accuracies: samples.map(({ accuracy }) => accuracy),
    paths: pathsTo(range(samples.length)),
    slice: toUserSlice(form, set.slice),
  };
  if (!components) return stratum;
  stratum.components = components
    .map(({ points, confirmed }) => ({
      degree: points.length,
      multiplicity: samples[points[0]].multiplicity,
      points,
      paths: pathsTo(points),
      confirmed,
    }))
    .sort((a, b) => b.degree - a.degree || b.multiplicity - a.multiplicity);
  return stratum;
}

function problemsOf(findings: Findings, interrupted: boolean): Problem[] {
  const { failed, total } = findings.account;
  if (interrupted) {
    const left = failed > 0 ? ` with ${grouped(failed)} of ${counted(total, 'path')} unfinished` : '';
    const message = `the run was interrupted${left}`;
    return [{ code: 'interrupted', message, advice: 'Run it again, to the end.' }];
  }
  const unconfirmed = unconfirmedComponents(findings);
  const problems: [number, Problem][] = [
    [
      failed,
      {
        code: 'failed-paths',
        message: `${grouped(failed)} of ${counted(total, 'path')} failed, so roots or components may be missing`,
        advice:
          'Try another seed. If that fails too, remove repeated factors, or lower the degrees with more variables.',
      },
    ],
    [
      findings.undecided,
      {
        code: 'undecided-points',
        message: `the dimension or multiplicity at ${counted(findings.undecided, 'singular end')} could not be settled`,
        advice: 'Try another seed. Until then, read the multiplicities as upper bounds.',
      },
    ],
    [
      unconfirmed,
      {
        code: 'unconfirmed-component',
        message: `${counted(unconfirmed, 'component')} did not pass the trace test and may be only part of one`,
        advice: 'Try another seed, or linear slices.',
      },
    ],
  ];
  return problems.filter(([count]) => count > 0).map(([, problem]) => problem);
}

function shiftsOf({ system, shifts, variables }: StandardForm): number[][] | null {
  let next = 0;
  return (
    shifts &&
    system.equations.map(({ terms }) => (terms.length > 0 ? [...shifts[next++]] : origin(variables)))
  );
}

/** The findings in the user's coordinates, as plain data. */
export function resultOf(
  session: Session,
  form: StandardForm,
  seed: number,
  findings: Findings,
  interrupted: boolean,
): Result {
  const problems = problemsOf(findings, interrupted);
  const { start, cascadeFrom, cover } = findings.method;
  return {
    format: RESULT_FORMAT,
    variables: [...form.system.variables],
    domain: form.domain,
    slices: form.slices,
    seed,
    complete: problems.length === 0,
    isolated: (findings.isolated ? described(form, findings.isolated) : []).sort(
      (a, b) => Number(b.real) - Number(a.real) || comparePoints(a.point, b.point),
    ),
    strata: findings.layers.map((layer) => stratumOf(form, layer)),
    singular: findings.singular.flatMap((limits) => singularPointsOf(form, limits)),
    paths: findings.account,
    method: {
      start,
      cascadeFrom,
      maxDim: session.options.maxDim ?? null,
      impliedTorus: form.domain === 'torus' && !session.options.torus,
      cover,
      shifts: shiftsOf(form),
    },
    problems,
    backend: session.tracker.report(),
    system: writeSystem(form.system),
  };
}
