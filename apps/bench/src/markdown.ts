import type { Measurement } from './measure.ts';

export type Row = readonly string[];

export const ABSENT = '–';

/** The first column is text; the others are figures, set to the right. */
export function table(header: Row, rows: readonly Row[]): string {
  const line = (cells: Row): string => `| ${header.map((_, k) => cells[k] ?? ABSENT).join(' | ')} |`;
  return [line(header), line(header.map((_, k) => (k === 0 ? '---' : '--:'))), ...rows.map(line)].join('\n');
}

export function whole(value: number): string {
  return Math.round(value).toLocaleString('en-US');
}

/** Three significant digits, but no more than three decimals. */
export function figure(value: number): string {
  if (!Number.isFinite(value)) return ABSENT;
  return value >= 100 ? whole(value) : value < 1 ? value.toFixed(3) : value.toPrecision(3);
}

export function bounded(value: number, isLowerBound: boolean): string {
  return `${isLowerBound ? 'over ' : ''}${figure(value)}`;
}

/** The median in seconds, with the number of runs behind it. */
export function time({ seconds, isLowerBound, runs }: Measurement): string {
  return `${bounded(seconds, isLowerBound)} (${runs})`;
}

export function megabytes(bytes: number | null): string {
  return bytes === null ? ABSENT : whole(bytes / 1e6);
}
