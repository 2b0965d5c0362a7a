import { type Hash, createHash } from 'node:crypto';
import type { Ends } from '@polystrata/tracker';

const KEY_LENGTH = 16;
/** The key, then the number of paths and the number of doubles in their points. */
const PREFIX_LENGTH = KEY_LENGTH + 8;

function bytesOf(view: ArrayBufferView): Uint8Array {
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}

function absorb(hash: Hash, value: unknown): void {
  if (ArrayBuffer.isView(value)) hash.update(`[${value.byteLength}]`).update(bytesOf(value));
  else if (typeof value === 'object' && value !== null) {
    const fields = Object.entries(value).filter(([, field]) => field !== undefined);
    for (const [name, field] of fields.sort(([a], [b]) => (a < b ? -1 : 1)))
      absorb(hash.update(`{${name}:`), field);
    hash.update('}');
  } else hash.update(`${String(value)};`);
}

/** A digest of every field of a call. Ends are reused only for the very call that made them. */
export function keyOf(call: object): string {
  const hash = createHash('sha256');
  absorb(hash, call);
  return hash.digest().toString('hex', 0, KEY_LENGTH);
}

/** The arrays are stored as they are in memory: little-endian, wherever WebAssembly SIMD runs. */
export function encodeEnds(key: string, ends: Ends): Uint8Array[] {
  const prefix = Buffer.alloc(PREFIX_LENGTH);
  prefix.write(key, 'hex');
  prefix.writeUInt32LE(ends.status.length, KEY_LENGTH);
  prefix.writeUInt32LE(ends.points.length, KEY_LENGTH + 4);
  const { points, landmarks, accuracy, steps, winding, status } = ends;
  return [prefix, ...[points, landmarks, accuracy, steps, winding, status].map(bytesOf)];
}

export function keyIn(payload: Buffer): string {
  return payload.toString('hex', 0, KEY_LENGTH);
}

export function decodeEnds(payload: Buffer): Ends {
  const paths = payload.readUInt32LE(KEY_LENGTH);
  const doubles = payload.readUInt32LE(KEY_LENGTH + 4);
  let offset = PREFIX_LENGTH;
  const next = <View extends ArrayBufferView>(view: View): View => {
    offset += payload.copy(bytesOf(view), 0, offset);
    return view;
  };
  return {
    points: next(new Float64Array(doubles)),
    landmarks: next(new Float64Array(doubles)),
    accuracy: next(new Float64Array(paths)),
    steps: next(new Uint32Array(paths)),
    winding: next(new Uint16Array(paths)),
    status: next(new Uint8Array(paths)),
  };
}
