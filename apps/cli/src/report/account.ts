import type { Stratum } from '@polystrata/stratified';
import type { CompactResult } from '@polystrata/stratified/internal';
import { shapeWord } from './components.ts';
import { counted, grouped, runs } from './words.ts';

/** More equal terms than this are written as a product. */
const LONGEST_SPELLED_RUN = 4;

function stratumTerm({ dimension, components, paths }: Stratum): string {
  if (!components) return `${grouped(paths)} on a set of dimension ${dimension}`;
  return `${grouped(paths)} on ${counted(components.length, shapeWord(dimension))}`;
}

/** As in `12 paths = 6 on 3 curves + 2 isolated + 4 singular`. */
export function accountByOutcome({ paths, strata }: CompactResult): string {
  const others = (['isolated', 'singular', 'diverged', 'failed'] as const)
    .filter((outcome) => paths[outcome] > 0)
    .map((outcome) => `${grouped(paths[outcome])} ${outcome}`);
  const terms = [...strata.map(stratumTerm), ...others];
  return terms.length === 0 ? '0 paths' : `${counted(paths.total, 'path')} = ${terms.join(' + ')}`;
}

function sumOf(counts: readonly number[]): string {
  const terms = runs(counts, (a, b) => a === b).flatMap(({ first, length }) =>
    length > LONGEST_SPELLED_RUN
      ? [`${grouped(length)} × ${grouped(first)}`]
      : Array<string>(length).fill(grouped(first)),
  );
  return terms.join(' + ');
}

/**
 * The same sum with a term for each component, root and singular point, as in
 * `12 = (2 + 2 + 2) + (1 + 1) + (2 + 2)`. Undefined when it would say nothing new.
 */
export function accountByComponent({ paths, strata, isolated, singular }: CompactResult): string | undefined {
  if (strata.length === 0 && singular.length === 0 && paths.isolated === isolated.length) return undefined;
  const descending = (ends: Iterable<{ paths: number }>): number[] =>
    Array.from(ends, (end) => end.paths).sort((a, b) => b - a);
  const groups = [
    ...strata.map((stratum) => (stratum.components ?? [stratum]).map((part) => part.paths)),
    descending(isolated),
    descending(singular),
    [paths.diverged],
    [paths.failed],
  ].filter((group) => group.some((count) => count > 0));
  const sum = groups.flat().reduce((total, count) => total + count, 0);
  if (sum !== paths.total || groups.every((group) => group.length === 1)) return undefined;
  const sums = groups.map((group) =>
    group.length > 1 && groups.length > 1 ? `(${sumOf(group)})` : sumOf(group),
  );
  return `${grouped(paths.total)} = ${sums.join(' + ')}`;
}
