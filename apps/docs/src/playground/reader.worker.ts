import { ParseError, parseSystem } from '@polystrata/polynomial';
import type { Reading } from './messages.ts';

function read(text: string): Reading {
  try {
    const { equations, variables } = parseSystem(text);
    return { text, problem: null, equations: equations.length, variables };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const { line, column, length, reason } = error;
    return { text, problem: { line, column, length, reason }, equations: 0, variables: [] };
  }
}

self.onmessage = ({ data }: MessageEvent<string>) => self.postMessage(read(data));
