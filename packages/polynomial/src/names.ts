import { LIMITS } from './limits.ts';

// Superscript and modifier letters are left out, so that `xⁿ` is an error and not a name.
const LETTER = String.raw`(?![ªº])[\p{Lu}\p{Ll}\p{Lt}\p{Lo}_]`;
const INDEX = String.raw`(?:\[\d{1,20}(?:,\d{1,20}){0,9}\])?`;
// One more than a name may have: enough to see that it is too long, and no more backtracking than that.
const TAIL = `{0,${LIMITS.nameLength}}`;

let asciiName: RegExp | undefined;
let unicodeName: RegExp | undefined;

/** The name that is written at `offset`, such as `x`, `θ₁` or `a[1,2]`, or the empty string. */
export function matchName(text: string, offset: number): string {
  asciiName ??= new RegExp(String.raw`[A-Za-z_]\w${TAIL}${INDEX}`, 'y');
  asciiName.lastIndex = offset;
  const ascii = asciiName.exec(text)?.[0] ?? '';
  if (!(text.charCodeAt(offset + ascii.length) >= 0x80)) return ascii;
  unicodeName ??= new RegExp(String.raw`${LETTER}(?:${LETTER}|[\d₀-₉\p{Mn}])${TAIL}${INDEX}`, 'uy');
  unicodeName.lastIndex = offset;
  return unicodeName.exec(text)?.[0] ?? '';
}

/** Whether a string can be a system's variable: a name that reads back as itself. */
export function isName(text: string): boolean {
  if (text === '' || text.length > LIMITS.nameLength) return false;
  return matchName(text, 0) === text && text.normalize('NFKC') === text;
}
