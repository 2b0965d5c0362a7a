import type { Support } from './support.ts';

/**
 * Whether the equations keep every variable off zero, so that their zero set lies on the torus.
 * Setting a variable to zero is impossible if that leaves, of some equation, a single term in
 * variables that are already known to be nonzero.
 */
export function confinedToTorus(supports: readonly Support[], variables: number): boolean {
  const nonzero = new Set<number>();
  const cannotVanish = (variable: number): boolean =>
    supports.some((support) => {
      const left = support.filter((monomial) => monomial[variable] === 0);
      return left.length === 1 && left[0].every((exponent, j) => exponent === 0 || nonzero.has(j));
    });
  for (let known = -1; known < nonzero.size;) {
    known = nonzero.size;
    for (let j = 0; j < variables; j++) if (!nonzero.has(j) && cannotVanish(j)) nonzero.add(j);
  }
  return nonzero.size === variables;
}
