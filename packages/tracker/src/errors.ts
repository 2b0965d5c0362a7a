/** A leg or its starts break the contract, or the engine cannot run the kernels. A failed path is no error. */
export class TrackerError extends Error {
  override readonly name: string = 'TrackerError';
}
