import { modulus, range } from './complex.ts';
import { defectOf, sumTraces, type Trace } from './trace.ts';

/** Up to this many pieces every subset is tried, in about a millisecond. Beyond it, only pairs. */
const MOST_FOR_ALL_SUBSETS = 14;
/** A sum that fails by less than this factor may be a component after all, so nothing is built on its failing. */
const DOUBT = 30;

export function failsClearly(trace: Trace): boolean {
  return defectOf(trace) > DOUBT;
}

/** One complex number for each trace, and how far from zero a sum of them may be and still be in doubt. */
interface Shadow {
  readonly re: number;
  readonly im: number;
  readonly reach: number;
}

function shadowsOf(traces: readonly Trace[]): Shadow[] {
  const weights = sumTraces(traces).errors.map((error, k) => (error > 0 ? Math.cos(k * k + 1) / error : 0));
  return traces.map(({ values, errors }) => ({
    re: weights.reduce((sum, weight, k) => sum + weight * values[2 * k], 0),
    im: weights.reduce((sum, weight, k) => sum + weight * values[2 * k + 1], 0),
    reach: weights.reduce((sum, weight, k) => sum + DOUBT * Math.abs(weight) * errors[k], 0),
  }));
}

function cancellingSubsets(shadows: readonly Shadow[]): number[][] {
  const [re, im, reach] = range(3).map(() => new Float64Array(2 ** shadows.length));
  const found: number[][] = [];
  for (let subset = 1; subset < re.length; subset++) {
    const last = 31 - Math.clz32(subset);
    const rest = subset ^ (1 << last);
    re[subset] = re[rest] + shadows[last].re;
    im[subset] = im[rest] + shadows[last].im;
    reach[subset] = reach[rest] + shadows[last].reach;
    if (modulus(re[subset], im[subset]) > reach[subset]) continue;
    found.push(range(shadows.length).filter((k) => subset & (1 << k)));
  }
  return found.sort((a, b) => a.length - b.length);
}

function cancellingPairs(shadows: readonly Shadow[]): number[][] {
  const height = (k: number): number => Math.abs(shadows[k].re);
  const order = range(shadows.length).sort((a, b) => height(a) - height(b));
  return order.slice(1).flatMap((k, before) => {
    const [a, b] = [shadows[order[before]], shadows[k]];
    return modulus(a.re + b.re, a.im + b.im) <= a.reach + b.reach ? [[order[before], k]] : [];
  });
}

/**
 * Disjoint sets of pieces that pass the trace test while no part of them does. Each is a component,
 * even if no loop has joined its pieces: this finds branch points too close together for loops to part.
 */
export function minimalZeroSums(traces: readonly Trace[]): number[][] {
  const clear = range(traces.length).filter((k) => failsClearly(traces[k]));
  if (clear.length < 2) return [];
  const shadows = shadowsOf(clear.map((k) => traces[k]));
  const candidates =
    clear.length <= MOST_FOR_ALL_SUBSETS ? cancellingSubsets(shadows) : cancellingPairs(shadows);
  const used = new Set<number>();
  const found: number[][] = [];
  for (const candidate of candidates) {
    const pieces = candidate.map((k) => clear[k]);
    if (pieces.some((k) => used.has(k))) continue;
    const sum = sumTraces(pieces.map((k) => traces[k]));
    if (failsClearly(sum)) continue;
    for (const k of pieces) used.add(k);
    // A piece that is lost in the errors of the others is no evidence.
    const counts = (k: number): boolean => failsClearly({ values: traces[k].values, errors: sum.errors });
    if (defectOf(sum) <= 1 && pieces.every(counts)) found.push(pieces);
  }
  return found;
}
