import { float, pair, SERIES_TERMS } from './arithmetic.ts';
import { RIGHT_SIDES } from './layout.ts';
import { REPEAT } from './repeat.ts';
import type { Precision } from './repeat.ts';

/** An upper bound on the passes through loops of one evaluation, exits included. */
export function loopPasses(precision: Precision, variables: number, terms: number): number {
  const row = precision === 'single' ? 0 : variables + RIGHT_SIDES + 1;
  const series = precision === 'single' ? 0 : 2 * SERIES_TERMS.twoFloat;
  return (terms + 1) * (1 + 2 * row + series) + variables * (variables + 16) * (1 + row) + 16;
}

/** A row is scaled as it was in the last evaluation. If it is now further off than this, that is repeated. */
const MAX_ROW_DRIFT = 24;
/** Far beyond the range of doubles, and still small enough to be rounded exactly. */
const MAX_DECAY = 30_000;
/** Beside rows scaled to about 1, a pivot this small is zero. */
const MIN_PIVOT = 1e-25;
/** The golden angle gives the probe phases that no structure of the system shares. */
const PROBE_TURN = Math.PI * (3 - Math.sqrt(5));

// Variables declared in a loop are given values: on SwiftShader, one without keeps that of the last pass.
function evaluateRow(n: number, precision: Precision): string {
  const repeat = REPEAT[precision];
  const withExponent = (statement: string): string =>
    `let a = powers[j / 4u][j % 4u]; ${precision === 'single' ? statement : `if (a != 0) { ${statement} }`}`;
  return /* wgsl */ `
    var row = Row();
    var residual = Pair();
    var rate = Pair();
    var rowSize = 0.0;
    var largest = ${float(-2 * MAX_DECAY)};
    let rowOctaves = work[slot].rowOctaves[i];
    let lastTerm = termStarts[i + 1u];
    for (var k = termStarts[i]; k < lastTerm; k++) {
      let term = legs[firstOfLeg + k];
      let weight = min(weights[firstWeight + k], maxWeight);
      var powers = exponents[k];

      let decay = multiply(exact(vec2f(-weight, 0)), real(time));
      let wholeDecay = round(high(decay));
      var coarseSum = wholeDecay + vec2f(term.octaves, 0);
      var fineSum = add(decay, exact(-wholeDecay));
      ${repeat(n, withExponent('coarseSum += a * coarse[j]; fineSum = add(fineSum, multiply(real(a), fine[j]));'))}
      let scaled = exponential(coarseSum, fineSum);
      largest = max(largest, scaled.octaves);
      let monomial = scale(scaled.mantissa, powerOfTwo(scaled.octaves - rowOctaves));

      let start = narrow(term.start);
      let end = narrow(term.end);
      let value = times(add(multiply(startShare, start), multiply(endShare, end)), monomial);
      let drift = times(multiply(shareRate, add(start, -end)), monomial);
      ${repeat(n, withExponent('row[j] = add(row[j], multiply(real(a), value));'))}
      residual = add(residual, value);
      rate = add(rate, add(drift, -multiply(real(weight), value)));
      rowSize += size(value);
    }
    row[N] = -residual;
    row[N + 1u] = multiply(rate, ${pair(Math.LN2, Math.LN2)});
    let phase = f32(i * i) * ${float(PROBE_TURN)} % ${float(2 * Math.PI)};
    row[N + 2u] = exact(rowSize * vec2f(cos(phase), sin(phase)));
    work[slot].rowOctaves[i] = largest;
    rescaled |= abs(largest - rowOctaves) > ${MAX_ROW_DRIFT};`;
}

/** Pivoting on columns lets each row be reduced as soon as it is made, and is blind to the rows' scales. */
function eliminateRow(n: number, precision: Precision): string {
  const repeat = REPEAT[precision];
  return /* wgsl */ `
    for (var k = 0u; k < i; k++) {
      let column = pivots[k];
      var factor = Pair();
      ${repeat(n, 'factor = select(factor, -row[j], j == column);')}
      ${repeat(n + RIGHT_SIDES, 'row[j] = add(row[j], times(factor, upper[entry(lane, k, j)]));')}
    }
    var pivot = exact(vec2f(${float(MIN_PIVOT)}, 0));
    var column = N;
    ${repeat(n, 'if ((used & (1u << j)) == 0u && size(row[j]) > size(pivot)) { pivot = row[j]; column = j; }')}
    singular |= column == N;
    used |= 1u << column;
    pivots[i] = column;
    let inverse = reciprocal(pivot);
    ${repeat(n + RIGHT_SIDES, 'upper[entry(lane, i, j)] = times(inverse, row[j]);')}`;
}

/** One right side at a time: the same code serves all three. */
function substitute(n: number, precision: Precision): string {
  const repeat = REPEAT[precision];
  return /* wgsl */ `
  var norms = vec3f();
  for (var side = 0u; side < ${RIGHT_SIDES}u + hiddenZero; side++) {
    var solution = array<Pair, N>();
    var norm = 0.0;
    for (var left = N + hiddenZero; left > 0u; left--) {
      let k = left - 1u;
      let column = pivots[k];
      var sum = upper[entry(lane, k, N + side)];
      ${repeat(n, 'sum = add(sum, -times(upper[entry(lane, k, j)], solution[j]));')}
      ${repeat(n, 'solution[j] = select(solution[j], sum, j == column);')}
      norm += dot(high(sum), high(sum));
      solved[side][min(column, N - 1u)] = high(sum);
    }
    norms = select(norms, vec3f(norm), vec3u(0, 1, 2) == vec3u(side));
  }`;
}

/**
 * `linearize` evaluates the homotopy and its Jacobian in logarithmic coordinates at a slot's trial
 * point, and solves for Newton's update and the tangent towards time 0. The supports are data, so
 * one shader serves every system with this many unknowns.
 */
export function linearize(n: number, precision: Precision): string {
  return /* wgsl */ `
alias Row = array<Pair, ${n + RIGHT_SIDES}>;
// Neighbouring invocations keep the same entry side by side.
fn entry(lane: u32, i: u32, j: u32) -> u32 { return (i * ${n + RIGHT_SIDES}u + j) * dispatch.paths + lane; }
var<private> solved: array<array<vec2f, N>, ${RIGHT_SIDES}>;
fn newton(j: u32) -> vec2f { return solved[0][j]; }
fn tangent(j: u32) -> vec2f { return solved[1][j]; }

// The norms of the update and the tangent, and how far errors of 1 in the terms would move the point.
struct Linearization { update: f32, speed: f32, condition: f32, singular: bool, rescaled: bool }

fn linearize(slot: u32, lane: u32) -> Linearization {
  var coarse = array<vec2f, N>();
  var fine = array<Pair, N>();
  ${REPEAT[precision](n, 'coarse[j] = work[slot].point[j].coarse; fine[j] = narrow(work[slot].point[j].fine);')}
  let time = work[slot].time;
  let firstOfLeg = paths[slot].leg * dispatch.terms;
  let firstWeight = slot * dispatch.terms;
  let maxWeight = ${float(MAX_DECAY)} / max(time, 1e-30);
  let direction = paths[slot].direction;
  let power = exponential(vec2f(direction * time, 0), Pair());
  let p = scale(first(power.mantissa), powerOfTwo(power.octaves));
  let startShare = add(p, real(-1));
  let endShare = add(real(paths[slot].ceiling), -p);
  let shareRate = scale(p, vec2f(direction));

  var singular = false;
  var rescaled = false;
  var pivots = array<u32, N>();
  var used = 0u;
  for (var i = 0u; i < N + hiddenZero; i++) {${evaluateRow(n, precision)}${eliminateRow(n, precision)}
  }${substitute(n, precision)}

  // Comparisons with NaN are not defined in WGSL, so the bits are asked.
  singular |= any((bitcast<vec3u>(norms) & vec3u(0x7f800000u)) == vec3u(0x7f800000u));
  return Linearization(sqrt(norms.x), sqrt(norms.y), sqrt(norms.z), singular, rescaled);
}
`;
}
