/**
 * A lifting gives each point a random real height in [0, 1), as an endless sequence of digits. A
 * comparison reads as many as it needs, so there are no ties and a lifting is never redrawn.
 */
export type Digits = (point: number, place: number) => number;

export const DIGIT_BITS = 26;

/** The digits that a double holds. */
export const LEADING_PLACES = 2;

function mix(word: number): number {
  const first = Math.imul(word ^ (word >>> 16), 0x7feb352d);
  const second = Math.imul(first ^ (first >>> 15), 0x846ca68b);
  return second ^ (second >>> 16);
}

export function seededDigits(seed: number): Digits {
  let key = 1;
  for (const character of String(seed)) key = mix(key + character.charCodeAt(0));
  return (point, place) => mix(mix(mix(key + point) ^ key) + place) >>> (32 - DIGIT_BITS);
}

/** The height, rounded down to the leading places. */
export function leadingHeight(digits: Digits, point: number): number {
  return (digits(point, 0) + digits(point, 1) / 2 ** DIGIT_BITS) / 2 ** DIGIT_BITS;
}

/** The height in units of the last of `places` digits, rounded down. */
export function truncatedHeight(digits: Digits, point: number, places: number): bigint {
  let height = 0n;
  for (let place = 0; place < places; place++) {
    height = (height << BigInt(DIGIT_BITS)) + BigInt(digits(point, place));
  }
  return height;
}
