import { createRandom } from '@polystrata/tracker';
import { bind, checked, compile, describe, encodePass, readInto, Usage } from './device/webgpu.ts';
import { REQUIRED_BITS } from './tolerances.ts';
import { arithmetic } from './wgsl/arithmetic.ts';
import type { Precision } from './wgsl/repeat.ts';
import { LOOP_BUDGET } from './wgsl/shader.ts';

/** What the tracker's arithmetic did on a device, measured against doubles. */
export interface SelfTest {
  /** Whether the device can track paths. It may do so with f32 alone. */
  readonly passed: boolean;
  /** Correct bits of the worst complex sum, product, reciprocal and exponential in f32. */
  readonly singleBits: number;
  /** The same in two-float arithmetic. Below 40, paths that need it go to the CPU. */
  readonly twoFloatBits: number;
  readonly problem: string | null;
}

type Complex = readonly [re: number, im: number];

const CASES = 64;
/** Each case has two operands, and then four results, each of four words. */
const CASE_WORDS = 24;
const HEADER_WORDS = 4;

function shader(precision: Precision): string {
  return /* wgsl */ `${arithmetic(precision)}
struct Case { a: vec4f, b: vec4f, results: array<vec4f, 4> }
struct Test { zero: u32, passes: f32, passesMade: f32, cases: array<Case> }
@group(0) @binding(0) var<storage, read_write> test: Test;

@compute @workgroup_size(${CASES})
fn main(@builtin(global_invocation_id) id: vec3u) {
  hiddenZero = test.zero;
  let a = narrow(test.cases[id.x].a);
  let b = narrow(test.cases[id.x].b);
  let power = exponential(vec2f(), a);
  let scaled = scale(power.mantissa, powerOfTwo(power.octaves));
  test.cases[id.x].results = array(widen(add(a, b)), widen(times(a, b)), widen(reciprocal(b)), widen(scaled));
  if (id.x == 0u) {
    var made = 0.0;
    for (let passes = test.passes; made < passes; made += 1) {}
    test.passesMade = made;
  }
}`;
}

/** The true results, each with the size that its error is measured against. */
function expected([ar, ai]: Complex, [br, bi]: Complex): [value: Complex, size: number][] {
  const [a, b] = [Math.hypot(ar, ai), Math.hypot(br, bi)];
  const angle = (ai * Math.PI) / 2;
  return [
    [[ar + br, ai + bi], a + b],
    [[ar * br - ai * bi, ar * bi + ai * br], a * b],
    [[br / b ** 2, -bi / b ** 2], 1 / b],
    [[2 ** ar * Math.cos(angle), 2 ** ar * Math.sin(angle)], 2 ** ar],
  ];
}

function drawCases(precision: Precision): Float32Array<ArrayBuffer> {
  const random = createRandom(1);
  const words = new Float32Array(HEADER_WORDS + CASES * CASE_WORDS);
  words[1] = LOOP_BUDGET.free;
  for (let at = HEADER_WORDS; at < words.length; at += CASE_WORDS) {
    for (const high of [at, at + 1, at + 4, at + 5]) {
      words[high] = 6 * random.next() - 3;
      if (precision === 'twoFloat') words[high + 2] = words[high] * (random.next() - 0.5) * 2 ** -24;
    }
  }
  return words;
}

function correctBits(words: Float32Array): number {
  const complex = (at: number): Complex => [words[at] + words[at + 2], words[at + 1] + words[at + 3]];
  let worst = Number.EPSILON;
  for (let at = HEADER_WORDS; at < words.length; at += CASE_WORDS) {
    expected(complex(at), complex(at + 4)).forEach(([value, size], k) => {
      const [re, im] = complex(at + 8 + 4 * k);
      worst = Math.max(worst, Math.hypot(re - value[0], im - value[1]) / size);
    });
  }
  return worst < 1 ? Math.floor(-Math.log2(worst)) : 0;
}

async function measure(device: GPUDevice, precision: Precision): Promise<{ bits: number; passes: number }> {
  const pipeline = await compile(device, shader(precision), 'main');
  const words = drawCases(precision);
  const size = words.byteLength;
  const buffers: GPUBuffer[] = [];
  try {
    await checked(device, () => {
      const test = device.createBuffer({ size, usage: Usage.storage | Usage.copySource | Usage.copyTarget });
      const readback = device.createBuffer({ size, usage: Usage.mapRead | Usage.copyTarget });
      buffers.push(test, readback);
      device.queue.writeBuffer(test, 0, words);
      const encoder = device.createCommandEncoder();
      encodePass(encoder, pipeline, bind(device, pipeline, [test]), 1);
      encoder.copyBufferToBuffer(test, 0, readback, 0, size);
      device.queue.submit([encoder.finish()]);
    });
    await readInto(buffers[1], words);
  } finally {
    for (const buffer of buffers) buffer.destroy();
  }
  const passes = words[2];
  if (!(passes >= LOOP_BUDGET.capped)) throw new Error(`a long loop ended after ${passes} passes`);
  return { bits: correctBits(words), passes };
}

/** Also finds how long a shader may loop on this device. Never rejects. */
export async function runSelfTest(device: GPUDevice): Promise<{ selfTest: SelfTest; loopBudget: number }> {
  let loopBudget: number = LOOP_BUDGET.free;
  const bits = { single: 0, twoFloat: 0 };
  let problem: string | null = null;
  for (const precision of ['single', 'twoFloat'] as const) {
    const name = precision === 'single' ? 'f32' : 'two-float';
    try {
      const measured = await measure(device, precision);
      bits[precision] = measured.bits;
      if (measured.passes < LOOP_BUDGET.free) loopBudget = LOOP_BUDGET.capped;
      if (bits[precision] >= REQUIRED_BITS[precision]) continue;
      problem = `${name} arithmetic has ${bits[precision]} correct bits, and needs ${REQUIRED_BITS[precision]}`;
    } catch (error) {
      problem = `the ${name} test did not run: ${describe(error)}`;
    }
    break;
  }
  const passed = bits.single >= REQUIRED_BITS.single;
  return { selfTest: { passed, singleBits: bits.single, twoFloatBits: bits.twoFloat, problem }, loopBudget };
}
