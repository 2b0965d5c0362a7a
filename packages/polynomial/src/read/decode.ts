import { errorAt } from '../errors.ts';

/** Decoded text, and whether any of it had to be taken for Windows-1252. */
export interface Decoded {
  text: string;
  guessed: boolean;
}

interface WideEncoding {
  width: 2 | 4;
  littleEndian: boolean;
}

// UTF-32 comes first, since its little-endian mark starts with that of UTF-16.
const WIDE_ENCODINGS: readonly WideEncoding[] = [
  { width: 4, littleEndian: true },
  { width: 4, littleEndian: false },
  { width: 2, littleEndian: true },
  { width: 2, littleEndian: false },
];
const BYTE_ORDER_MARK = 0xfeff;
const SAMPLED_UNITS = 4096;
/** Bytes 0x80 to 0x9f. Some versions of Node decode this code page as plain Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function unitAt(view: DataView, index: number, { width, littleEndian }: WideEncoding): number {
  return width === 2 ? view.getUint16(2 * index, littleEndian) : view.getUint32(4 * index, littleEndian);
}

/** Text in one-byte units has no zero bytes; in wider units, every ASCII character has some. */
function wideEncodingOf(view: DataView): WideEncoding | undefined {
  let best: WideEncoding | undefined;
  let mostAscii = 0;
  for (const encoding of WIDE_ENCODINGS) {
    const length = Math.min(Math.floor(view.byteLength / encoding.width), SAMPLED_UNITS);
    const units = Array.from({ length }, (_, index) => unitAt(view, index, encoding));
    if (units[0] === BYTE_ORDER_MARK) return encoding;
    if (units.some((unit) => unit === 0 || unit > 0x10ffff)) continue;
    const ascii = units.filter((unit) => unit < 0x80).length;
    // One alone is more likely a stray zero byte.
    if (ascii > mostAscii && (ascii > 1 || length === 1)) [best, mostAscii] = [encoding, ascii];
  }
  return best;
}

function fromCodePoints(count: number, codePointAt: (index: number) => number): string {
  const chunk = 8192;
  let text = '';
  for (let start = 0; start < count; start += chunk) {
    const length = Math.min(chunk, count - start);
    text += String.fromCodePoint(...Array.from({ length }, (_, index) => codePointAt(start + index)));
  }
  return text;
}

function decodeWide(view: DataView, encoding: WideEncoding): string {
  const text = fromCodePoints(Math.floor(view.byteLength / encoding.width), (index) => {
    const unit = unitAt(view, index, encoding);
    return unit > 0x10ffff ? 0xfffd : unit;
  });
  if (view.byteLength % encoding.width === 0) return text;
  const whole = normalizeLines(text);
  throw errorAt(
    whole,
    whole.length,
    0,
    `the UTF-${8 * encoding.width} text ends in the middle of a character`,
  );
}

/** Judges each run of non-ASCII bytes alone: a Latin-1 comment must not garble the UTF-8 `x²` beside it. */
function decodeNarrow(bytes: Uint8Array): Decoded {
  const decoder = new TextDecoder();
  const whole = decoder.decode(bytes);
  if (!whole.includes('\ufffd')) return { text: whole, guessed: false };
  let guessed = false;
  const latin1 = fromCodePoints(bytes.length, (index) => bytes[index]);
  const text = latin1.replace(/[\x80-\xff]+/g, (run, start: number) => {
    const utf8 = run.length === 1 ? '\ufffd' : decoder.decode(bytes.subarray(start, start + run.length));
    if (!utf8.includes('\ufffd')) return utf8;
    guessed = true;
    return run.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]);
  });
  return { text, guessed };
}

/** Drops byte-order marks and a DOS end-of-file mark, and makes every line end `\n`. */
export function normalizeLines(text: string): string {
  const body = text.endsWith('\x1a') ? text.slice(0, -1) : text;
  return body.replace(/^\ufeff+/, '').replace(/\r\n?|[\x85\u2028\u2029]/g, '\n');
}

/** `decodeText`, telling also whether the encoding was a guess. */
export function decode(bytes: Uint8Array): Decoded {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const wide = wideEncodingOf(view);
  const decoded = wide ? { text: decodeWide(view, wide), guessed: false } : decodeNarrow(bytes);
  const text = normalizeLines(decoded.text);
  const zero = text.indexOf('\0');
  if (zero >= 0) throw errorAt(text, zero, 1, 'found a zero byte: this is not plain text, or it is damaged');
  return { text, guessed: decoded.guessed };
}

/**
 * The text of a file in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or in Latin-1 or
 * Windows-1252. Every line end becomes `\n`.
 *
 * @throws {@link ParseError} if the bytes are not text.
 */
export function decodeText(bytes: Uint8Array): string {
  return decode(bytes).text;
}
