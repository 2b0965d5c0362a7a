import { Span } from '../form/span.ts';
import { degreeOf, differences, type Monomial, type Support } from '../form/support.ts';
import type { Domain } from '@polystrata/tracker';

export function variablesOf(support: Support): number[] {
  return support[0].flatMap((_, j) => (support.some((monomial) => monomial[j] !== 0) ? [j] : []));
}

export function isPurePower(monomial: Monomial, variable: number): boolean {
  return monomial[variable] > 0 && monomial.every((exponent, j) => j === variable || exponent === 0);
}

/** Whether the equation gives this variable as a function of the others. */
function isGraph(support: Support, variable: number): boolean {
  const terms = support.filter((monomial) => monomial[variable] !== 0);
  return terms.length === 1 && terms[0][variable] === 1 && isPurePower(terms[0], variable);
}

/**
 * Some equations that, whatever their nonzero coefficients, cut out a smooth complete intersection.
 * First come those whose supports together have independent edges: at a singular point every term of
 * one of them would vanish, which a constant term or the torus forbids. Then come graphs over these.
 */
export function smoothPart(supports: readonly Support[], space: Domain): Support[] {
  const bySize = supports.toSorted((a, b) => a.length - b.length);
  const smooth: Support[] = [];
  let span = new Span();
  for (const support of bySize) {
    if (space === 'affine' && !support.some((monomial) => degreeOf(monomial) === 0)) continue;
    const larger = span.copy();
    if (!differences(support).every((edge) => larger.add(edge))) continue;
    smooth.push(support);
    span = larger;
  }
  const used = new Set(smooth.flatMap(variablesOf));
  for (const support of bySize.filter((other) => !smooth.includes(other))) {
    const own = variablesOf(support);
    if (!own.some((j) => !used.has(j) && isGraph(support, j))) continue;
    smooth.push(support);
    for (const j of own) used.add(j);
  }
  return smooth;
}
