import { type System, toDoubleDouble } from '@polystrata/polynomial';
import { log2Magnitude } from '@polystrata/polynomial/internal';
import { type Equations, fromTerms, type Term } from './equations.ts';

/** A system's equations in double-double, each scaled by a power of two so that its largest coefficient is about 1. */
export function equationsOf(system: System): Equations {
  const polynomials = system.equations.map(({ terms }) => {
    const top = terms.reduce(
      (most, { coefficient }) => Math.max(most, log2Magnitude(coefficient)),
      -Infinity,
    );
    return terms.map(({ exponents, coefficient }): Term => {
      const [re, reLow, im, imLow] = toDoubleDouble(coefficient, -Math.round(top));
      return { exponents, coefficient: [re, im, reLow, imLow] };
    });
  });
  return fromTerms(system.variables.length, polynomials);
}
