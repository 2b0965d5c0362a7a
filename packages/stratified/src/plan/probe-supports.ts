import { Span } from '../form/span.ts';
import type { StandardForm } from '../form/standard-form.ts';
import {
  centroid,
  degreeOf,
  differences,
  dot,
  minus,
  type Monomial,
  origin,
  purePower,
  simplex,
  type Support,
  union,
} from '../form/support.ts';

/** With 1 and a pure power of every variable, the monomials map affine space finitely. */
function finiteOnAffineSpace(support: Support, variables: number): Support {
  const powers = new Set(
    support.map((monomial) =>
      monomial.findIndex((exponent) => exponent > 0 && exponent === degreeOf(monomial)),
    ),
  );
  const missing = origin(variables).flatMap((_, j) => (powers.has(j) ? [] : [purePower(variables, j, 1)]));
  return union([support, [origin(variables)], missing]);
}

/** Adds candidates, nearest first, until the support and the given directions span. */
function spanning(support: Support, directions: readonly Monomial[], candidates: Support): Support {
  const span = new Span();
  for (const vector of [...directions, ...differences(support)]) span.add(vector);
  const centre = centroid(support);
  const distance = (monomial: Monomial): number => dot(minus(monomial, centre), minus(monomial, centre));
  const added = candidates
    .map((monomial) => ({ monomial, distance: distance(monomial) }))
    .sort((a, b) => a.distance - b.distance)
    .map(({ monomial }) => monomial)
    .filter((monomial) => span.add(minus(monomial, support[0])));
  return union([support, added]);
}

/**
 * Independent binomials cut out a smooth subvariety. They need no more terms, and the other
 * supports have only that subvariety to map finitely.
 */
function finiteOnTorus(supports: readonly Support[], candidates: Support): Support[] {
  const span = new Span();
  const smooth = supports.filter((support) => support.length === 2 && span.add(differences(support)[0]));
  const directions = smooth.flatMap(differences);
  return supports.map((support) =>
    smooth.includes(support) ? support : spanning(support, directions, candidates),
  );
}

/**
 * Choices of supports on which every component attracts a path. That holds when each support maps
 * the domain finitely, for then a generic perturbation meets the normal cone of every component.
 */
export function probeSupports(form: StandardForm, supports: readonly Support[]): Support[][] {
  if (form.space === 'affine')
    return [supports.map((support) => finiteOnAffineSpace(support, form.variables))];
  const linear = finiteOnTorus(supports, simplex(form.variables));
  const grew = linear.some((support, i) => support.length > supports[i].length);
  return grew && form.slices === 'toric' ? [finiteOnTorus(supports, form.sliceSupport), linear] : [linear];
}

/** The least supports on which every isolated root attracts a path. */
export function classicalSupports(form: StandardForm, supports: readonly Support[]): Support[] {
  return supports.map((support) => union([support, form.space === 'affine' ? [origin(form.variables)] : []]));
}
