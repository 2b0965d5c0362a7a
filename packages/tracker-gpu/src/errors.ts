/** There is no WebGPU adapter that can track paths. The message gives the cause and a remedy. */
export class NoAdapterError extends Error {
  override readonly name: string = 'NoAdapterError';
}
