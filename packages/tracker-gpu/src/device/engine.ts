import type { Supports } from '@polystrata/tracker';
import type { TestedDevice } from '../adapters.ts';
import { REQUIRED_BITS } from '../tolerances.ts';
import type { Precision } from '../wgsl/repeat.ts';
import { MAX_VARIABLES, trackingShader } from '../wgsl/shader.ts';
import { Pool } from './pool.ts';
import type { PoolHost } from './pool.ts';
import { compile, describe } from './webgpu.ts';

/** Paths resident at once. A software adapter gains nothing from more, and its dispatches would grow long. */
const SLOTS = { hardware: 16_384, software: 2048 } as const;
/** A solve moves between a few supports. Each pool holds device memory, so older idle ones are let go. */
const POOLS_KEPT = 4;
/** One evaluation in f32 must fit the smallest loop budget. */
const MAX_TERMS = 50_000;
/** Sums of exponents times coarse logarithms must stay exact in f32. */
const MAX_DEGREE = 4096;

function sameEntries(a: Int32Array, b: Int32Array): boolean {
  return a.length === b.length && a.every((entry, k) => entry === b[k]);
}

/** Why the device cannot take a system of this size, or null if it can. */
export function sizeProblem(variables: number, terms: number): string | null {
  if (variables > MAX_VARIABLES) {
    return `the system has ${variables} unknowns, and the GPU takes at most ${MAX_VARIABLES}`;
  }
  return terms > MAX_TERMS ? `the system has ${terms} terms, and the GPU takes at most ${MAX_TERMS}` : null;
}

function supportsProblem({ variables, termStarts, exponents }: Supports): string | null {
  const tooHigh = exponents.some((exponent) => Math.abs(exponent) > MAX_DEGREE);
  return tooHigh
    ? `the GPU takes no exponent above ${MAX_DEGREE}`
    : sizeProblem(variables, termStarts[variables]);
}

/** One device: its shaders, its pools of paths, and whether it still works. */
export class Engine implements PoolHost {
  readonly device: GPUDevice;
  readonly slots: number;
  readonly loopBudget: number;
  readonly steps = { single: 0, twoFloat: 0 };
  readonly #hasTwoFloat: boolean;
  readonly #onFallback: (reason: string) => void;
  readonly #reasons = new Set<string>();
  readonly #pipelines = new Map<string, Promise<GPUComputePipeline | null>>();
  /** The most recently used first. */
  #pools: { readonly supports: Supports; readonly pool: Pool }[] = [];
  #gone = false;

  constructor(
    { device, software, selfTest, loopBudget }: TestedDevice,
    onFallback: (reason: string) => void = () => {},
  ) {
    this.device = device;
    this.loopBudget = loopBudget;
    this.slots = software ? SLOTS.software : SLOTS.hardware;
    this.#hasTwoFloat = selfTest.twoFloatBits >= REQUIRED_BITS.twoFloat;
    this.#onFallback = onFallback;
    void device.lost.then(({ message }) => {
      this.#tell(`the GPU device was lost${message ? `: ${describe(message)}` : ''}`);
      this.#gone = true;
    });
  }

  /** Null if the CPU has to track these paths. */
  pool(supports: Supports): Pool | null {
    const { variables, termStarts, exponents } = supports;
    if (this.#gone || termStarts[variables] === 0) return null;
    const known = this.#pools.find(
      (entry) =>
        sameEntries(entry.supports.termStarts, termStarts) &&
        sameEntries(entry.supports.exponents, exponents),
    );
    const problem = known ? null : supportsProblem(supports);
    if (problem !== null) {
      this.#tell(problem);
      return null;
    }
    const copy = known?.supports ?? {
      variables,
      termStarts: termStarts.slice(),
      exponents: exponents.slice(),
    };
    const entry = known ?? { supports: copy, pool: new Pool(this, copy) };
    this.#pools = [entry, ...this.#pools.filter((other) => other !== entry)].filter(({ pool }, age) => {
      if (age < POOLS_KEPT || !pool.idle) return true;
      void pool.stop();
      return false;
    });
    return entry.pool.stopped ? null : entry.pool;
  }

  /** Compiled when a path first needs it, which for two-float is often never. */
  pipeline(variables: number, precision: Precision): Promise<GPUComputePipeline | null> {
    if (precision === 'twoFloat' && !this.#hasTwoFloat) return Promise.resolve(null);
    const key = `${precision} ${variables}`;
    const pipeline =
      this.#pipelines.get(key) ??
      compile(this.device, trackingShader(variables, precision), 'track').catch((error: unknown) => {
        this.#tell(`a shader for ${variables} unknowns did not compile: ${describe(error)}`);
        return null;
      });
    this.#pipelines.set(key, pipeline);
    return pipeline;
  }

  count(precision: Precision, steps: number): void {
    this.steps[precision] += steps;
  }

  fail(error: unknown): void {
    // If the cause is a lost device, news of that comes a moment later and says more.
    setTimeout(() => this.#tell(`the GPU failed: ${describe(error)}`));
  }

  #tell(reason: string): void {
    if (this.#gone || this.#reasons.has(reason)) return;
    this.#reasons.add(reason);
    this.#onFallback(reason);
  }

  async stop(): Promise<void> {
    this.#gone = true;
    await Promise.all(this.#pools.splice(0).map(({ pool }) => pool.stop()));
  }
}
