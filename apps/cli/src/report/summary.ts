import type { IsolatedRoot } from '@polystrata/stratified';
import type { CompactResult } from '@polystrata/stratified/internal';
import type { Pieces } from '../streams.ts';
import { accountByComponent, accountByOutcome } from './account.ts';
import {
  degreeWord,
  describeComponents,
  describeStratum,
  numberedComponents,
  shapeWord,
} from './components.ts';
import { type ShownPoint, pointLines } from './points.ts';
import { countRoots, firstRoots, type RootCounts } from './roots.ts';
import type { Style } from './style.ts';
import { aligned, capitalized, counted, grouped, listed, sentence } from './words.ts';

export interface SummaryOptions {
  readonly style: Style;
  /** Leave out roots that are not real. */
  readonly real: boolean;
  /** Cut no list short. */
  readonly all: boolean;
  /** Set when the result was saved with its real roots only. */
  readonly omittedRoots: number;
}

/** A list longer than the first is cut to the second, so that a cut always hides a good many. */
const LONGEST_WHOLE_LIST = 30;
const CUT_LIST = 10;
/** A few singular ends are special points. Many are mostly random ones, and would bury the answer. */
const MOST_SINGULAR_ENDS = 6;
const INDENT = '  ';

function describeRoots({ isolated }: CompactResult, { real, multiple }: RootCounts, omitted: number): string {
  const count = isolated.length + omitted;
  const [none, all] =
    count === 1 ? ['not real', 'real'] : ['none real', count === 2 ? 'both real' : 'all real'];
  const facts = [real === 0 ? none : real === count ? all : `${grouped(real)} real`];
  if (multiple > 0 && omitted === 0) {
    facts.push(
      count === 1 ? `multiplicity ${[...isolated][0].multiplicity}` : `${grouped(multiple)} multiple`,
    );
  }
  return `${counted(count, 'isolated root')} (${facts.join(', ')})`;
}

function headline(result: CompactResult, counts: RootCounts, omitted: number): string {
  const components = numberedComponents(result);
  const parts = result.strata.flatMap((stratum) => {
    if (!stratum.components) return [describeStratum(result, stratum)];
    const alike = new Map<string, typeof components>();
    for (const component of components.filter((each) => each.stratum === stratum)) {
      const kind = describeComponents(result, component, 1);
      if (alike.has(kind)) alike.get(kind)?.push(component);
      else alike.set(kind, [component]);
    }
    return [...alike.values()].map((group) => describeComponents(result, group[0], group.length));
  });
  if (result.isolated.length + omitted > 0) parts.push(describeRoots(result, counts, omitted));
  if (!result.complete) return `Incomplete. Found so far: ${listed(parts) || 'nothing'}`;
  const { maxDim } = result.method;
  const nothing = [
    'no solutions',
    ...(skippedDimensions(result) ? [`of dimension ${maxDim}${maxDim === 0 ? '' : ' or less'}`] : []),
    ...(result.domain === 'torus' ? ['on the torus'] : []),
  ];
  return capitalized(listed(parts) || nothing.join(' '));
}

function skippedDimensions({ method }: CompactResult): boolean {
  return method.maxDim !== null;
}

function* componentSection(result: CompactResult, { style }: SummaryOptions): Pieces {
  const rows = numberedComponents(result).map((component) => [
    String(component.number),
    shapeWord(component.stratum.dimension).replace(/^(\d+)-.*/, 'dimension $1'),
    `${degreeWord(result)} ${grouped(component.degree)}`,
    component.multiplicity > 1 ? `multiplicity ${component.multiplicity}` : '',
    counted(component.paths, 'path'),
    component.confirmed ? '' : 'unconfirmed',
  ]);
  if (rows.length === 0) return;
  yield `\n${style.heading('Components')}\n`;
  for (const row of aligned(rows)) yield `${INDENT}${row}\n`;
}

interface Row extends ShownPoint {
  readonly remark: string;
}

/** A list whose rows are made only as far as they are shown. */
interface Rows {
  readonly length: number;
  first(count: number): Row[];
}

function* pointSection(
  result: CompactResult,
  title: string,
  rows: Rows,
  from: number,
  options: SummaryOptions,
): Pieces {
  if (rows.length === 0) return;
  const { style, all } = options;
  const shown = rows.first(all || rows.length <= LONGEST_WHOLE_LIST ? rows.length : CUT_LIST);
  const labelWidth = String(from + shown.length - 1).length;
  const remarkWidth = shown.reduce(
    (most, { remark }) => Math.max(most, (remark && remark.length + 3) || 0),
    0,
  );
  const blocks = pointLines(
    result.variables,
    shown,
    style.width - 2 * INDENT.length - labelWidth - remarkWidth,
  );
  yield `\n${style.heading(title)}\n`;
  for (const [k, lines] of blocks.entries()) {
    const { remark } = shown[k];
    for (const [line, text] of lines.entries()) {
      const label = line === 0 ? style.quiet(String(from + k).padStart(labelWidth)) : ' '.repeat(labelWidth);
      yield `${INDENT}${label}${INDENT}${line === 0 && remark ? `${text}   ${style.quiet(remark)}` : text.trimEnd()}\n`;
    }
  }
  if (shown.length < rows.length) {
    yield `${INDENT}${style.quiet(`and ${grouped(rows.length - shown.length)} more; --all lists them`)}\n`;
  }
}

function* pointSections(result: CompactResult, counts: RootCounts, options: SummaryOptions): Pieces {
  const rowOf = ({ point, accuracy, multiplicity }: IsolatedRoot): Row => ({
    point,
    accuracy,
    remark: multiplicity > 1 ? `multiplicity ${multiplicity}` : '',
  });
  const rootRows = (real: boolean, length: number): Rows => ({
    length,
    first: (count) => Array.from(firstRoots(result.isolated, real, count), rowOf),
  });
  const real = rootRows(true, counts.real);
  yield* pointSection(result, 'Real roots', real, 1, { ...options, all: options.all || options.real });
  if (options.real) return;
  const others = rootRows(false, result.isolated.length - counts.real);
  yield* pointSection(result, 'Non-real roots', others, real.length + 1, options);
  if (!options.all && result.singular.length > MOST_SINGULAR_ENDS) {
    yield `\n${counted(result.singular.length, 'singular end')} lie on the components; --all lists them.\n`;
    return;
  }
  const singular = result.singular.map(({ point, accuracy, paths }) => ({
    point,
    accuracy,
    remark: counted(paths, 'path'),
  }));
  const rows: Rows = { length: singular.length, first: (count) => singular.slice(0, count) };
  yield* pointSection(result, 'Singular ends, on the components', rows, 1, options);
}

function remarks(
  result: CompactResult,
  counts: RootCounts,
  { real, omittedRoots }: SummaryOptions,
): string[] {
  const { method, domain, backend } = result;
  const hidden = omittedRoots + (real ? result.isolated.length - counts.real : 0);
  const reason = method.impliedTorus ? ', because of a negative exponent' : '';
  return [
    hidden > 0 && `Not shown: ${counted(hidden, 'non-real root')}.`,
    real && result.strata.length > 0 && 'The components are complex; their real points were not looked for.',
    domain === 'torus' && `Solved on the torus${reason}: points with a zero coordinate are left out.`,
    skippedDimensions(result) && `Dimensions higher than ${method.maxDim} were not looked for.`,
    method.shifts !== null &&
      'Equations were shifted by monomials; toric degrees are those of the shifted system.',
    result.strata.some((stratum) => !stratum.components) &&
      'The sets were not split into irreducible components.',
    backend.name === 'gpu' && `Tracked on ${backend.adapter}.`,
    `Seed ${result.seed}.`,
  ].filter((remark) => remark !== false);
}

/** The result for people: the answer first, and the account of the paths last. */
export function* summary(result: CompactResult, options: SummaryOptions): Pieces {
  const { style } = options;
  const counts = countRoots(result.isolated);
  yield `${(result.complete ? style.answer : style.warning)(headline(result, counts, options.omittedRoots))}\n`;
  yield* componentSection(result, options);
  yield* pointSections(result, counts, options);
  yield '\n';
  for (const { message, advice } of result.problems)
    yield `${style.warning(sentence(message))} ${sentence(advice)}\n`;
  for (const remark of remarks(result, counts, options)) yield `${style.quiet(remark)}\n`;
  const byComponent = accountByComponent(result);
  if (byComponent) yield `Paths by component: ${byComponent}\n`;
  yield `${accountByOutcome(result)}\n`;
}
