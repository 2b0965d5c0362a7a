import type { Leg } from '@polystrata/tracker';
import { fromTerms, legBetween } from '@polystrata/witness/internal';
import type { Equation } from '../form/equation.ts';
import type { StandardForm } from '../form/standard-form.ts';

/** The straight homotopy between two square systems. Its terms are in the order of `from`. */
export function legOf(
  { variables, space, resolution }: StandardForm,
  from: readonly Equation[],
  to: readonly Equation[],
  ending: Leg['ending'],
): Leg {
  const leg = legBetween(fromTerms(variables, from), fromTerms(variables, to), { domain: space, ending });
  return ending === 'endgame' ? { ...leg, resolution } : leg;
}
