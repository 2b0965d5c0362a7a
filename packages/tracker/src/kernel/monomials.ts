import type { Supports } from '../contract.ts';

/**
 * A straight-line program that makes each distinct monomial with one multiplication.
 * Slot 0 holds 1, slots 1 to n the unknowns, then come their inverses, then the products.
 */
export interface MonomialProgram {
  /** The unknowns that occur with a negative exponent. */
  readonly inverted: readonly number[];
  readonly products: readonly (readonly [left: number, right: number])[];
  readonly firstProduct: number;
  /** The largest sum of a term's absolute exponents, and at least 1. */
  readonly largestDegree: number;
  readonly slotOfTerm: Int32Array;
  /** For each term, the unknowns in it with their exponents. */
  readonly powersOfTerm: readonly Powers[];
}

export type Powers = readonly (readonly [variable: number, exponent: number])[];

function sparsePowers({ variables, exponents }: Supports): Powers[] {
  return Array.from({ length: exponents.length / variables }, (_, term) => {
    const powers: [number, number][] = [];
    for (let j = 0; j < variables; j++) {
      if (exponents[term * variables + j] !== 0) powers.push([j, exponents[term * variables + j]]);
    }
    return powers;
  });
}

function keyOf(powers: Powers): string {
  let key = '';
  for (let k = 0; k < powers.length; k++) if (powers[k][1] !== 0) key += `${powers[k][0]}^${powers[k][1]} `;
  return key;
}

export function planMonomials(supports: Supports): MonomialProgram {
  const powersOfTerm = sparsePowers(supports);
  const negative = new Set<number>();
  supports.exponents.forEach((exponent, k) => exponent < 0 && negative.add(k % supports.variables));
  const inverted = [...negative];
  const slots = new Map<string, number>([['', 0]]);
  for (let j = 0; j < supports.variables; j++) slots.set(keyOf([[j, 1]]), slots.size);
  for (const j of inverted) slots.set(keyOf([[j, -1]]), slots.size);
  const firstProduct = slots.size;
  const products: [number, number][] = [];

  function factorsOf(powers: Powers): [number, number] {
    for (let k = powers.length - 1; k >= 0; k--) {
      const [j, exponent] = powers[k];
      const parent = slots.get(keyOf(powers.with(k, [j, exponent - Math.sign(exponent)])));
      if (parent !== undefined) return [parent, slotOf([[j, Math.sign(exponent)]])];
    }
    if (powers.length > 1) return [slotOf(powers.slice(0, -1)), slotOf(powers.slice(-1))];
    const [j, exponent] = powers[0];
    const half = Math.trunc(exponent / 2);
    return [slotOf([[j, half]]), slotOf([[j, exponent - half]])];
  }

  function slotOf(powers: Powers): number {
    const key = keyOf(powers);
    const known = slots.get(key);
    if (known !== undefined) return known;
    const slot = firstProduct + products.push(factorsOf(powers)) - 1;
    slots.set(key, slot);
    return slot;
  }

  const degrees = powersOfTerm.map((powers) => powers.reduce((sum, power) => sum + Math.abs(power[1]), 0));
  const slotOfTerm = new Int32Array(powersOfTerm.length);
  // Low degrees first, so that a monomial finds its parent made.
  for (const term of [...degrees.keys()].sort((a, b) => degrees[a] - degrees[b])) {
    slotOfTerm[term] = slotOf(powersOfTerm[term]);
  }
  const largestDegree = degrees.reduce((most, degree) => Math.max(most, degree), 1);
  return { inverted, products, firstProduct, largestDegree, slotOfTerm, powersOfTerm };
}
