/** WebGPU's flags, which Node does not have as globals. */
export const Usage = { mapRead: 0x1, copySource: 0x4, copyTarget: 0x8, storage: 0x80 } as const;
export const MAP_READ = 0x1;

/** The device refused or failed some work. The CPU takes it over, so this never reaches a caller. */
export class DeviceError extends Error {
  override readonly name: string = 'DeviceError';
  readonly outOfMemory: boolean;

  constructor(message: string, outOfMemory = false) {
    super(message);
    this.outOfMemory = outOfMemory;
  }
}

/** The first line of whatever was thrown. */
export function describe(error: unknown): string {
  const message = typeof error === 'object' && error !== null && 'message' in error ? error.message : error;
  return String(message).split('\n')[0];
}

/** Runs synchronous WebGPU calls, and rejects on the errors that they would otherwise only log. */
export async function checked(device: GPUDevice, calls: () => void): Promise<void> {
  const scopes = ['validation', 'internal', 'out-of-memory'] as const;
  for (const scope of scopes) device.pushErrorScope(scope);
  let thrown: string | null = null;
  try {
    calls();
  } catch (error) {
    thrown = describe(error);
  }
  const [memory, internal, validation] = await Promise.all(scopes.map(() => device.popErrorScope()));
  if (memory) throw new DeviceError(`out of memory: ${describe(memory)}`, true);
  const error = thrown ?? internal ?? validation;
  if (error !== null) throw new DeviceError(describe(error));
}

export function compile(device: GPUDevice, code: string, entryPoint: string): Promise<GPUComputePipeline> {
  const module = device.createShaderModule({ code });
  return device.createComputePipelineAsync({ layout: 'auto', compute: { module, entryPoint } });
}

export function bind(
  device: GPUDevice,
  pipeline: GPUComputePipeline,
  buffers: readonly GPUBuffer[],
): GPUBindGroup {
  const entries = buffers.map((buffer, binding) => ({ binding, resource: { buffer } }));
  return device.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries });
}

export function encodePass(
  encoder: GPUCommandEncoder,
  pipeline: GPUComputePipeline,
  group: GPUBindGroup,
  workgroups: number,
): void {
  const pass = encoder.beginComputePass();
  pass.setPipeline(pipeline);
  pass.setBindGroup(0, group);
  pass.dispatchWorkgroups(workgroups);
  pass.end();
}

/** Waits for the work submitted so far and copies the start of a mappable buffer. */
export async function readInto(buffer: GPUBuffer, target: Float32Array): Promise<void> {
  await buffer.mapAsync(MAP_READ, 0, target.byteLength);
  target.set(new Float32Array(buffer.getMappedRange(0, target.byteLength)));
  buffer.unmap();
}
