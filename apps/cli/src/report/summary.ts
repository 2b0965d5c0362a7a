import type { IsolatedRoot, Result } from '@polystrata/stratified';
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

function describeRoots({ isolated }: Result, omitted: number): string {
  const count = isolated.length + omitted;
  const real = isolated.filter((root) => root.real).length;
  const multiple = isolated.filter((root) => root.multiplicity > 1).length;
  const [none, all] =
    count === 1 ? ['not real', 'real'] : ['none real', count === 2 ? 'both real' : 'all real'];
  const facts = [real === 0 ? none : real === count ? all : `${grouped(real)} real`];
  if (multiple > 0 && omitted === 0) {
    facts.push(count === 1 ? `multiplicity ${isolated[0].multiplicity}` : `${grouped(multiple)} multiple`);
  }
  return `${counted(count, 'isolated root')} (${facts.join(', ')})`;
}

function headline(result: Result, omitted: number): string {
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
  if (result.isolated.length + omitted > 0) parts.push(describeRoots(result, omitted));
  if (!result.complete) return `Incomplete. Found so far: ${listed(parts) || 'nothing'}`;
  const { maxDim } = result.method;
  const nothing = [
    'no solutions',
    ...(skippedDimensions(result) ? [`of dimension ${maxDim}${maxDim === 0 ? '' : ' or less'}`] : []),
    ...(result.domain === 'torus' ? ['on the torus'] : []),
  ];
  return capitalized(listed(parts) || nothing.join(' '));
}

function skippedDimensions({ method }: Result): boolean {
  return method.maxDim !== null;
}

function* componentSection(result: Result, { style }: SummaryOptions): Pieces {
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

function* pointSection(
  result: Result,
  title: string,
  rows: readonly Row[],
  from: number,
  options: SummaryOptions,
): Pieces {
  if (rows.length === 0) return;
  const { style, all } = options;
  const shown = all || rows.length <= LONGEST_WHOLE_LIST ? rows : rows.slice(0, CUT_LIST);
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

function* pointSections(result: Result, options: SummaryOptions): Pieces {
  const rowOf = ({ point, accuracy, multiplicity }: IsolatedRoot): Row => ({
    point,
    accuracy,
    remark: multiplicity > 1 ? `multiplicity ${multiplicity}` : '',
  });
  const real = result.isolated.filter((root) => root.real).map(rowOf);
  yield* pointSection(result, 'Real roots', real, 1, { ...options, all: options.all || options.real });
  if (options.real) return;
  const others = result.isolated.filter((root) => !root.real).map(rowOf);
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
  yield* pointSection(result, 'Singular ends, on the components', singular, 1, options);
}

function remarks(result: Result, { real, omittedRoots }: SummaryOptions): string[] {
  const { method, domain, backend } = result;
  const hidden = omittedRoots + (real ? result.isolated.filter((root) => !root.real).length : 0);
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
export function* summary(result: Result, options: SummaryOptions): Pieces {
  const { style } = options;
  yield `${(result.complete ? style.answer : style.warning)(headline(result, options.omittedRoots))}\n`;
  yield* componentSection(result, options);
  yield* pointSections(result, options);
  yield '\n';
  for (const { message, advice } of result.problems)
    yield `${style.warning(sentence(message))} ${sentence(advice)}\n`;
  for (const remark of remarks(result, options)) yield `${style.quiet(remark)}\n`;
  const byComponent = accountByComponent(result);
  if (byComponent) yield `Paths by component: ${byComponent}\n`;
  yield `${accountByOutcome(result)}\n`;
}
