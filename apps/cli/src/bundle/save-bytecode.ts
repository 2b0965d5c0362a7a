// The build runs one solve through this entry, so that the bytecode covers the functions that a solve calls.
import { writeFileSync } from 'node:fs';
import { BYTECODE, loadCore } from './core.ts';

const core = loadCore();
process.on('exit', () => writeFileSync(BYTECODE, core.createCachedData()));
void import('../main.ts');
