import { decodeText } from '@polystrata/polynomial';
import { describe, expect, test } from 'vitest';
import { CONICS, read, refusal, SAMPLES } from './support.ts';

const utf32 = (text) => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);
const UNICODE = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-16LE': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(text, 'utf16le').swap16(),
  'UTF-32LE': utf32,
  'UTF-32BE': (text) => utf32(text).swap32(),
};
const latin1 = (text) => Buffer.from(text, 'latin1');

describe.each(Object.entries(SAMPLES))('a %s file', (_, text) => {
  test('reads the same in every encoding and with every line end', () => {
    const marked = Object.values(UNICODE).map((encode) => (saved) => encode(`\ufeff${saved}`));
    for (const encode of [...Object.values(UNICODE), ...marked, latin1]) {
      for (const lineEnd of ['\n', '\r\n', '\r', '\r\r\n']) {
        expect(read(encode(text.replaceAll('\n', lineEnd)))).toEqual(CONICS);
      }
    }
  });

  test('reads the same with stray spaces and marks', () => {
    for (const saved of [
      `\n \n${text.replaceAll('\n', ' \t\n\n  ')}`,
      text.replaceAll(' ', '\u00a0').replaceAll('\n', '\u2028'),
      text.replaceAll('-', '−'),
      text.trimEnd(),
      `\ufeff\ufeff${text}\u001a`,
    ]) {
      expect(read(saved)).toEqual(CONICS);
    }
  });
});

test.each(Object.entries(UNICODE))(
  '%s with no mark is recognised though little of it is ASCII',
  (_, encode) => {
    for (const text of ['# 一个圆和一个点的方程组\n𝑥−1', 'x', ''])
      expect(decodeText(encode(text))).toBe(text);
  },
);

test('bytes may be a view into a larger buffer', () => {
  expect(decodeText(Buffer.from('..x+y', 'utf16le').subarray(4))).toBe('x+y');
});

test('Windows-1252 signs are read, and its ellipsis ends no comment', () => {
  expect(read(latin1('x\xb2 + y\xb2 \x96 5 # and\x85 z\nx\xd7y - 2'))).toEqual(CONICS);
});

test('a Latin-1 comment leaves the UTF-8 around it intact', () => {
  const bytes = Buffer.concat([
    Buffer.from('\ufeffx² + y² − 5 # '),
    latin1('Bézout'),
    Buffer.from('\nx·y − 2'),
  ]);
  expect(read(bytes)).toEqual(CONICS);
});

test('a name is not guessed from a code page', () => {
  // In the DOS code page these bytes are x².
  expect(refusal(latin1('y\nx\xfd - 1'))).toMatchObject({ line: 2, reason: expect.stringMatching(/UTF-8/) });
});

test('damaged and binary files are refused', () => {
  expect(refusal(UNICODE['UTF-16LE']('x\nx - 12').subarray(0, -1)).message).toMatch(
    /line 2.*middle of a character/,
  );
  expect(refusal(latin1('x - 1\ny - 2\0\0\0\0')).message).toMatch(/line 2, column 6.*zero byte/);
  expect(refusal(latin1('x - 1\ny - 2\0')).reason).toMatch(/zero byte/);
  expect(refusal(latin1('PK\x03\x04\x14\0\0\0\x08\0')).reason).toMatch(/not plain text/);
});
