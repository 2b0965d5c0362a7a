/**
 * Isosingular deflation. The pivot equations at a generic point of a component cut out a smooth set
 * that holds it. Along a random curve in that set, the other equations vanish to some order; their
 * derivatives below that order vanish on the whole component, and the last of them raises the rank.
 * The curve's Taylor coefficients in the pivot columns are new unknowns. So f^k takes one round and
 * no new unknown, and there are at most as many rounds as the rank is short.
 */
import type { Random } from '@polystrata/tracker';
import { type Complex, joinVectors, moduli, randomPhase, range, zerosOf } from './complex.ts';
import { scaleWide } from './double-double.ts';
import {
  clearDenominators,
  collect,
  type Equations,
  fromTerms,
  normalizeTerms,
  restrict,
  selectEquations,
  stack,
  type Term,
  termsOf,
} from './equations.ts';
import { evaluate, jacobian } from './evaluate.ts';
import { cancellingStep } from './linear.ts';
import { isSignificant, jacobianPivots, type Pivots, shaken } from './twins.ts';

/** Past these sizes a deflation is given up: tracking it would cost more than the solve did. */
const MOST_DERIVATIVES = 64;
const MOST_UNKNOWNS = 96;
/** The terms that one derivative may have, beyond twice those of the user's equations. */
const MOST_ADDED_TERMS = 10_000;

/** One differentiation. Its equations are linear in the new unknowns, which the pivots determine. */
interface Stage {
  readonly equations: Equations;
  readonly pivots: Pivots;
}

export interface Deflation {
  readonly stages: readonly Stage[];
  /** The added unknowns that are zero on the lifted component. */
  readonly zeros: readonly number[];
  /** They vanish on the lifted component, and with `zeros` are as many as its codimensions. On them it is reduced. */
  readonly equations: Equations;
}

/** The velocity of an unknown: a constant, times the unknown `by` if there is one. */
interface Velocity {
  readonly factor: Complex;
  readonly by?: number;
}

function differentiate(equations: Equations, velocities: readonly Velocity[], variables: number): Equations {
  const derivative = ({ exponents, coefficient }: Term): Term[] =>
    exponents.flatMap((exponent, j) => {
      if (exponent === 0) return [];
      const { factor, by } = velocities[j];
      return {
        exponents: range(variables).map((k) => (exponents[k] ?? 0) - Number(k === j) + Number(k === by)),
        coefficient: scaleWide(scaleWide(coefficient, exponent, 0), ...factor),
      };
    });
  return fromTerms(
    variables,
    termsOf(equations).map((terms) => normalizeTerms(collect(terms.flatMap(derivative)))),
  );
}

function vanishes(equations: Equations, twins: readonly Float64Array[], random: Random): boolean {
  const sums = twins.map((point, twin) => evaluate(shaken(equations, twin, random), point));
  const values = sums.map((sum) => sum.values);
  return sums[0].sizes.every((size, i) => Number.isFinite(size) && !isSignificant(values, i, size));
}

/** The twins with the stage's new unknowns, or null if its equations cannot be met. */
function liftOnce(
  { equations, pivots }: Stage,
  twins: readonly Float64Array[],
  random: Random,
): Float64Array[] | null {
  const lifted = twins.map((point, twin) => {
    const own = shaken(equations, twin, random);
    const padded = joinVectors([point, new Float64Array(2 * pivots.rows.length)]);
    const step = cancellingStep(
      jacobian(own, padded).values,
      own.variables,
      pivots,
      evaluate(own, padded).values,
    );
    return joinVectors([point, step]);
  });
  for (const j of pivots.columns) {
    const isZero = !isSignificant(lifted, j, 0) && lifted.every((point) => point.every(Number.isFinite));
    if (isZero) for (const point of lifted) point.fill(0, 2 * j, 2 * j + 2);
  }
  return vanishes(equations, lifted, random) ? lifted : null;
}

/** The original unknowns are measured against themselves; added ones against 1 if they are smaller. */
function scalesOf(point: Float64Array, variables: number): Float64Array {
  return moduli(point).map((size, j) => (j < variables ? size || 1 : Math.max(size, 1)));
}

function addedZeros(point: Float64Array, variables: number): number[] {
  return zerosOf(point).filter((j) => j >= variables);
}

/** The number of independent equations at a point, given its twins. */
export function rankAt(equations: Equations, twins: readonly Float64Array[], random: Random): number {
  return jacobianPivots(equations, twins, scalesOf(twins[0], equations.variables), random).rows.length;
}

/** Deflates at a generic point of a component, given its twins. Null if the ranks found make no sense. */
export function deflate(
  original: Equations,
  dimension: number,
  start: readonly Float64Array[],
  random: Random,
): Deflation | 'too large' | null {
  const stages: Stage[] = [];
  let system = clearDenominators(original);
  let twins = start;
  const scales = (): Float64Array => scalesOf(twins[0], original.variables);
  let pivots = jacobianPivots(system, twins, scales(), random);
  const excess = (): number => system.variables - dimension - pivots.rows.length;

  while (excess() > 0) {
    const { rows, columns } = pivots;
    const velocities = Array.from(scales(), (scale): Velocity => ({ factor: randomPhase(random, scale) }));
    let [derivatives, moving] = [system, columns];
    for (let order = 1, before = excess(); excess() >= before; order++) {
      const added = range(rows.length).map((k) => system.variables + k);
      const variables = system.variables + added.length;
      if (stages.length >= MOST_DERIVATIVES || variables > MOST_UNKNOWNS) return 'too large';
      if (derivatives.coefficients.length / 2 > original.coefficients.length + MOST_ADDED_TERMS)
        return 'too large';
      moving.forEach((j, k) => (velocities[j] = { factor: [order, 0], by: added[k] }));
      moving = added;
      derivatives = differentiate(derivatives, velocities, variables);
      const stage = { equations: derivatives, pivots: { rows, columns: added } };
      const lifted = liftOnce(stage, twins, random);
      if (!lifted) return null;
      stages.push(stage);
      twins = lifted;
      system = stack(derivatives, system);
      pivots = jacobianPivots(system, twins, scales(), random);
    }
  }
  if (excess() < 0) return null;
  const zeros = addedZeros(twins[0], original.variables);
  const restricted = restrict(system, zeros);
  const { rows } = jacobianPivots(restricted, twins, scales(), random);
  if (rows.length + zeros.length !== pivots.rows.length) return null;
  return { stages, zeros, equations: selectEquations(restricted, rows) };
}

/** The point with the deflation's unknowns added, or null if its component needs another deflation. */
export function lift(
  deflation: Deflation,
  start: readonly Float64Array[],
  random: Random,
): Float64Array | null {
  const { stages, equations } = deflation;
  let twins: readonly Float64Array[] | null = start;
  for (const stage of stages) twins &&= liftOnce(stage, twins, random);
  if (!twins || addedZeros(twins[0], start[0].length / 2).join() !== deflation.zeros.join()) return null;
  const { rows } = jacobianPivots(equations, twins, scalesOf(twins[0], start[0].length / 2), random);
  return rows.length === equations.termStarts.length - 1 ? twins[0] : null;
}
