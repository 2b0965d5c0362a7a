import type { Supports } from '@polystrata/tracker';
import type { Precision } from '../wgsl/repeat.ts';
import { matrixWords, PathField, pathWords, TERM_WORDS, WORKGROUP_SIZE, workWords } from '../wgsl/layout.ts';
import { decodePoint, encodeExponents, encodeStart, gentleness } from './encoding.ts';
import type { DeviceLeg, DeviceStart } from './encoding.ts';
import { bind, checked, DeviceError, encodePass, readInto, Usage } from './webgpu.ts';

/** One dispatch: these slots, each for at most so many evaluations. */
export interface Launch {
  readonly precision: Precision;
  readonly pipeline: GPUComputePipeline;
  readonly slots: readonly number[];
  readonly evaluations: number;
}

const WORD_BYTES = 4;
const DISPATCH_WORDS = 5;
/** No buffer is larger, whatever the device allows: other programs need its memory too. */
const MAX_BUFFER_BYTES = 64 * 2 ** 20;
/** Monodromy moves a few points on each of many legs. */
const SLOTS_FOR_A_LEG = 8;

/** In the order of their bindings, after the dispatch. */
const SHARED = ['termStarts', 'exponents', 'legs', 'weights', 'paths', 'work', 'upper'] as const;

type BufferName = Precision | (typeof SHARED)[number] | 'readback';

/** The device's memory for paths on one set of supports, with the host's copy of what it may see. */
export class Slots {
  readonly capacity: number;
  readonly legCapacity: number;
  readonly #device: GPUDevice;
  readonly #supports: Supports;
  readonly #terms: number;
  readonly #stride: number;
  readonly #gentleness: number;
  readonly #records: Float32Array<ArrayBuffer>;
  readonly #counters: Uint32Array;
  readonly #weights: Float32Array<ArrayBuffer>;
  readonly #buffers = {} as Record<BufferName, GPUBuffer>;
  readonly #groups = new Map<GPUComputePipeline, GPUBindGroup>();
  #loaded: number[] = [];
  #loadedLegs: [index: number, leg: DeviceLeg][] = [];

  /** As many slots as are wanted and fit the device's limits; fewer if its memory runs out. */
  static async allocate(device: GPUDevice, supports: Supports, wanted: number): Promise<Slots> {
    const slots = new Slots(device, supports, wanted);
    try {
      await checked(device, () => slots.#createBuffers());
      return slots;
    } catch (error) {
      slots.destroy();
      if (!(error instanceof DeviceError && error.outOfMemory) || slots.capacity <= WORKGROUP_SIZE)
        throw error;
      return Slots.allocate(device, supports, Math.ceil(slots.capacity / 4));
    }
  }

  private constructor(device: GPUDevice, supports: Supports, wanted: number) {
    const { maxStorageBufferBindingSize, maxBufferSize, maxComputeWorkgroupsPerDimension } = device.limits;
    const words = Math.min(MAX_BUFFER_BYTES, maxStorageBufferBindingSize, maxBufferSize) / WORD_BYTES;
    this.#device = device;
    this.#supports = supports;
    this.#terms = supports.termStarts[supports.variables];
    this.#stride = pathWords(supports.variables);
    this.#gentleness = gentleness(supports);
    const fitting = Math.floor(
      words / Math.max(this.#terms, workWords(supports.variables), matrixWords(supports.variables)),
    );
    this.capacity = Math.min(wanted, fitting, maxComputeWorkgroupsPerDimension * WORKGROUP_SIZE);
    this.legCapacity = Math.min(
      Math.ceil(this.capacity / SLOTS_FOR_A_LEG),
      Math.floor(words / (this.#terms * TERM_WORDS)),
    );
    this.#records = new Float32Array(this.capacity * this.#stride);
    this.#counters = new Uint32Array(this.#records.buffer);
    this.#weights = new Float32Array(this.capacity * this.#terms);
  }

  #createBuffers(): void {
    const writable = Usage.storage | Usage.copyTarget;
    const create = (name: BufferName, words: number, usage: number = writable): GPUBuffer =>
      (this.#buffers[name] = this.#device.createBuffer({ label: name, size: words * WORD_BYTES, usage }));
    const termStarts = Uint32Array.from(this.#supports.termStarts);
    const exponents = encodeExponents(this.#supports);
    this.#device.queue.writeBuffer(create('termStarts', termStarts.length), 0, termStarts);
    this.#device.queue.writeBuffer(create('exponents', exponents.length), 0, exponents);
    create('single', DISPATCH_WORDS + this.capacity);
    create('twoFloat', DISPATCH_WORDS + this.capacity);
    create('legs', this.legCapacity * this.#terms * TERM_WORDS);
    create('weights', this.#weights.length);
    create('paths', this.#records.length, writable | Usage.copySource);
    create('work', this.capacity * workWords(this.#supports.variables), Usage.storage);
    create('upper', this.capacity * matrixWords(this.#supports.variables), Usage.storage);
    create('readback', this.#records.length, Usage.mapRead | Usage.copyTarget);
  }

  /** Like `load`, takes effect with the next `run`. */
  loadLeg(index: number, leg: DeviceLeg): void {
    this.#loadedLegs.push([index, leg]);
  }

  load(slot: number, start: DeviceStart, legIndex: number): void {
    encodeStart(start, this.#record(slot));
    this.#counters[slot * this.#stride + PathField.leg] = legIndex;
    if (start.weights) this.#weights.set(start.weights, slot * this.#terms);
    else this.#weights.fill(0, slot * this.#terms, (slot + 1) * this.#terms);
    this.#loaded.push(slot);
  }

  counter(slot: number, field: 'state' | 'steps' | 'evaluations'): number {
    return this.#counters[slot * this.#stride + PathField[field]];
  }

  point(slot: number): Float64Array {
    return decodePoint(this.#record(slot), this.#supports.variables);
  }

  #record(slot: number): Float32Array {
    return this.#records.subarray(slot * this.#stride, (slot + 1) * this.#stride);
  }

  /** Submits the launches at once, and resolves when the first `extent` slots have been read back. */
  async run(launches: readonly Launch[], extent: number): Promise<void> {
    const device = this.#device;
    const { paths, readback } = this.#buffers;
    const records = this.#records.subarray(0, extent * this.#stride);
    await checked(device, () => {
      this.#upload();
      const encoder = device.createCommandEncoder();
      for (const { precision, pipeline, slots, evaluations } of launches) {
        const dispatch = Uint32Array.from([0, this.#terms, evaluations, slots.length, 0, ...slots]);
        new Float32Array(dispatch.buffer)[DISPATCH_WORDS - 1] = this.#gentleness;
        device.queue.writeBuffer(this.#buffers[precision], 0, dispatch);
        encodePass(
          encoder,
          pipeline,
          this.#group(precision, pipeline),
          Math.ceil(slots.length / WORKGROUP_SIZE),
        );
      }
      encoder.copyBufferToBuffer(paths, 0, readback, 0, records.byteLength);
      device.queue.submit([encoder.finish()]);
    });
    await readInto(readback, records);
  }

  #group(precision: Precision, pipeline: GPUComputePipeline): GPUBindGroup {
    const buffers = [precision, ...SHARED].map((name) => this.#buffers[name]);
    const group = this.#groups.get(pipeline) ?? bind(this.#device, pipeline, buffers);
    this.#groups.set(pipeline, group);
    return group;
  }

  /** Writes the new legs and paths, neighbouring slots together. */
  #upload(): void {
    const { queue } = this.#device;
    const { legs, paths, weights } = this.#buffers;
    for (const [index, { terms }] of this.#loadedLegs)
      queue.writeBuffer(legs, index * terms.byteLength, terms);
    const loaded = this.#loaded.sort((a, b) => a - b);
    for (let first = 0, end = 1; first < loaded.length; first = end++) {
      while (loaded[end] === loaded[end - 1] + 1) end++;
      const write = (buffer: GPUBuffer, words: Float32Array<ArrayBuffer>, stride: number): void =>
        queue.writeBuffer(
          buffer,
          loaded[first] * stride * WORD_BYTES,
          words,
          loaded[first] * stride,
          (end - first) * stride,
        );
      write(paths, this.#records, this.#stride);
      write(weights, this.#weights, this.#terms);
    }
    this.#loaded = [];
    this.#loadedLegs = [];
  }

  destroy(): void {
    for (const buffer of Object.values(this.#buffers)) buffer.destroy();
  }
}
