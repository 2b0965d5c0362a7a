import type { Complex, Phase, Progress, Result } from '@polystrata/stratified';

export const SHOWN_DIGITS = 8;
/** No coordinate is known better than this, whatever its estimate says. */
const LEAST_ERROR = 1e-15;

export const grouped = (count: number): string => count.toLocaleString('en');

export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** Shows no digit, and no real or imaginary part, that lies within the error. */
export function complexText([re, im]: Complex, accuracy: number): string {
  const error = 4 * Math.max(accuracy, LEAST_ERROR) * Math.hypot(re, im);
  const larger = Math.max(Math.abs(re), Math.abs(im));
  const part = (value: number): string => {
    if (value === 0 || (Math.abs(value) <= error && Math.abs(value) < larger)) return '';
    const known = Math.floor(Math.log10(Math.abs(value) / error)) || 1;
    return String(Number(Math.abs(value).toPrecision(Math.min(SHOWN_DIGITS, Math.max(1, known)))));
  };
  const [real, imaginary] = [part(re), part(im)];
  const first = real !== '' && re < 0 ? `−${real}` : real;
  if (imaginary === '') return first || '0';
  const second = `${imaginary === '1' ? '' : imaginary}i`;
  return real === '' ? `${im < 0 ? '−' : ''}${second}` : `${first} ${im < 0 ? '−' : '+'}\u00a0${second}`;
}

export function setName(dimension: number): string {
  return ['point', 'curve', 'surface'][dimension] ?? `${dimension}-fold`;
}

/** The answer in a few words. */
export function headline({ strata, isolated, complete, domain }: Result): string {
  const parts = strata.map(({ dimension, components }) =>
    components === undefined
      ? `points on ${setName(dimension)}s`
      : counted(components.length, setName(dimension)),
  );
  if (isolated.length > 0) parts.push(counted(isolated.length, 'isolated root'));
  const found = new Intl.ListFormat('en').format(parts);
  if (!complete) return `Incomplete: ${found || 'nothing'} so far`;
  return found || (domain === 'torus' ? 'No solutions on the torus' : 'No solutions');
}

export function account({ paths }: Result): string {
  const names = {
    sample: 'on components',
    isolated: 'isolated',
    singular: 'singular',
    diverged: 'diverged',
    failed: 'failed or unfinished',
  };
  const terms = (Object.keys(names) as (keyof typeof names)[])
    .filter((outcome) => paths[outcome] > 0)
    .map((outcome) => `${grouped(paths[outcome])} ${names[outcome]}`);
  return [counted(paths.total, 'path'), terms.join(' + ')].filter((side) => side !== '').join(' = ');
}

const PHASES: Readonly<Record<Phase, string>> = {
  plan: 'Counting paths',
  track: 'Tracking paths',
  recover: 'Tracking hard paths again',
  cascade: 'Descending the ranks',
  classify: 'Classifying the ends',
  decompose: 'Separating components',
};

export function progressText({ phase, done, total, roots }: Progress): string {
  const share = total === null ? grouped(done) : `${grouped(done)} of ${grouped(total)}`;
  return `${PHASES[phase]}: ${share}${roots > 0 ? `, ${counted(roots, 'root')}` : ''}`;
}
