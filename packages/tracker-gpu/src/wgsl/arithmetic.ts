import { REPEAT } from './repeat.ts';
import type { Precision } from './repeat.ts';

/** A WGSL literal for the f32 nearest to a number. */
export function float(value: number): string {
  return `${Math.fround(value).toExponential(9)}f`;
}

function highAndLow(first: number, second: number): string {
  const words = [first, second, first - Math.fround(first), second - Math.fround(second)];
  return `vec4f(${words.map(float).join(', ')})`;
}

/** A WGSL constant of the type `Pair`, to the full precision. */
export function pair(first: number, second: number): string {
  return `narrow(${highAndLow(first, second)})`;
}

const SINGLE = /* wgsl */ `
alias Pair = vec2f;
fn exact(a: vec2f) -> Pair { return a; }
fn high(a: Pair) -> vec2f { return a; }
fn narrow(a: vec4f) -> Pair { return a.xy; }
fn widen(a: Pair) -> vec4f { return vec4f(a, 0, 0); }
fn first(a: Pair) -> Pair { return a.xx; }
fn second(a: Pair) -> Pair { return a.yy; }
fn swap(a: Pair) -> Pair { return a.yx; }
fn scale(a: Pair, powerOfTwo: vec2f) -> Pair { return a * powerOfTwo; }
fn add(a: Pair, b: Pair) -> Pair { return a + b; }
fn multiply(a: Pair, b: Pair) -> Pair { return a * b; }
`;

// Shader compilers treat floats as real numbers and would cancel every error term below. They
// cannot see through `kept`. No fma is used, because adapters need not fuse it.
const TWO_FLOAT = /* wgsl */ `
alias Pair = vec4f;
fn exact(a: vec2f) -> Pair { return vec4f(a, 0, 0); }
fn high(a: Pair) -> vec2f { return a.xy; }
fn narrow(a: vec4f) -> Pair { return a; }
fn widen(a: Pair) -> vec4f { return a; }
fn first(a: Pair) -> Pair { return a.xxzz; }
fn second(a: Pair) -> Pair { return a.yyww; }
fn swap(a: Pair) -> Pair { return a.yxwz; }
fn scale(a: Pair, powerOfTwo: vec2f) -> Pair { return a * powerOfTwo.xyxy; }

fn kept(a: vec2f) -> vec2f { return bitcast<vec2f>(bitcast<vec2u>(a) ^ vec2u(hiddenZero)); }
fn upperHalf(a: vec2f) -> vec2f { return bitcast<vec2f>(bitcast<vec2u>(a) & vec2u(0xfffff000u)); }
fn normalized(large: vec2f, small: vec2f) -> Pair {
  let sum = kept(large + small);
  return vec4f(sum, kept(small - kept(sum - large)));
}
fn add(a: Pair, b: Pair) -> Pair {
  let sum = kept(a.xy + b.xy);
  let share = kept(sum - a.xy);
  let error = kept(a.xy - kept(sum - share)) + kept(b.xy - share);
  return normalized(sum, kept(error + a.zw + b.zw));
}
fn multiply(a: Pair, b: Pair) -> Pair {
  let product = kept(a.xy * b.xy);
  let aUpper = upperHalf(a.xy);
  let bUpper = upperHalf(b.xy);
  let aLower = kept(a.xy - aUpper);
  let bLower = kept(b.xy - bUpper);
  let error = kept(kept(kept(aUpper * bUpper - product) + aUpper * bLower) + aLower * bUpper);
  return normalized(product, kept(error + aLower * bLower + a.xy * b.zw + a.zw * b.xy));
}
`;

const COMPLEX = /* wgsl */ `
fn real(a: f32) -> Pair { return exact(vec2f(a)); }
fn timesI(a: Pair) -> Pair { return scale(swap(a), vec2f(-1, 1)); }
fn times(a: Pair, b: Pair) -> Pair { return add(multiply(first(a), b), multiply(second(a), timesI(b))); }
fn size(a: Pair) -> f32 { return abs(high(a).x) + abs(high(a).y); }
fn reciprocal(a: Pair) -> Pair {
  let unit = high(a) / size(a);
  let guess = exact(vec2f(unit.x, -unit.y) / (dot(unit, unit) * size(a)));
  return times(guess, add(exact(vec2f(2, 0)), -times(a, guess)));
}
`;

/** Enough for half an octave and an eighth of a turn. */
export const SERIES_TERMS = { single: 5, twoFloat: 8 } as const;

/** WGSL promises only 11 bits of its own sine and cosine, so the exponential is summed here. */
function exponential(precision: Precision): string {
  const factorial = (k: number): number => (k < 2 ? 1 : k * factorial(k - 1));
  const terms = SERIES_TERMS[precision];
  const series = Array.from({ length: terms }, (_, k) =>
    highAndLow(1 / factorial(2 * k), 1 / factorial(2 * k + 1)),
  );
  return /* wgsl */ `
const SERIES = array(${series.join(', ')});

// (cosh x, sinh x) for the sign 1, and (cos x, sin x) for -1.
fn evenAndOdd(x: Pair, sign: f32) -> Pair {
  let square = scale(multiply(x, x), vec2f(sign));
  var sum = narrow(SERIES[${terms - 1}]);
  ${REPEAT[precision](terms - 1, `sum = add(narrow(SERIES[${terms - 2}u - j]), multiply(square, sum));`)}
  return multiply(sum, scale(x, vec2f(0, 1)) + exact(vec2f(1, 0)));
}
fn powerOfTwo(octaves: f32) -> vec2f {
  return vec2f(bitcast<f32>(u32(clamp(octaves, -127, 100) + 127) << 23u));
}

struct Scaled { mantissa: Pair, octaves: f32 }

// The number whose logarithm, in octaves and quarter turns, is coarse + fine.
fn exponential(coarse: vec2f, fine: Pair) -> Scaled {
  let whole = round(coarse + high(fine));
  let rest = multiply(add(exact(coarse - whole), fine), ${pair(Math.LN2, Math.PI / 2)});
  let hyperbolic = evenAndOdd(first(rest), 1);
  let turned = multiply(add(hyperbolic, swap(hyperbolic)), evenAndOdd(second(rest), -1));
  let quarters = i32(whole.y);
  let quadrant = select(turned, timesI(turned), (quarters & 1) != 0);
  return Scaled(select(quadrant, -quadrant, (quarters & 2) != 0), whole.x);
}
`;
}

/**
 * The type `Pair` of two real numbers, which is also a complex number, and its operations. An
 * entry point must first set `hiddenZero` to a zero that it reads from a buffer.
 */
export function arithmetic(precision: Precision): string {
  const base = precision === 'single' ? SINGLE : TWO_FLOAT;
  return `var<private> hiddenZero: u32;${base}${COMPLEX}${exponential(precision)}`;
}
