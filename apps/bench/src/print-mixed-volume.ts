// `polystrata count` computes other counts too, so the comparison with gfan has a program of its own.
import { readFileSync } from 'node:fs';
import { mixedSubdivision } from '@polystrata/polytope';

const supports: number[][][] = JSON.parse(readFileSync(0, 'utf8'));
let volume = 0n;
for (const cell of mixedSubdivision(supports, { seed: Number(process.argv[2]) }).cells())
  volume += cell.volume;
console.log(String(volume));
