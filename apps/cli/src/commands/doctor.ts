import { cpuFeatures } from '@polystrata/tracker';
import { type GpuDiagnosis, diagnoseGpu } from '@polystrata/tracker-gpu';
import { Exit } from '../errors.ts';
import type { Flags } from '../flags.ts';
import { json } from '../report/json.ts';
import { print } from '../streams.ts';
import { VERSION } from '../version.ts';

type Row = readonly [label: string, fact: string];

function adapterRows({ adapters, problem }: GpuDiagnosis): Row[] {
  const rows = adapters.flatMap(({ name, software, selfTest }): Row[] => {
    const bits = `${Math.floor(selfTest.singleBits)} bits in f32, ${Math.floor(selfTest.twoFloatBits)} in two-float`;
    return [
      ['GPU adapter', `${name} (${software ? 'software; only --backend gpu uses it' : 'hardware'})`],
      ['  self-test', selfTest.passed ? `passed: ${bits}` : `failed: ${selfTest.problem}`],
    ];
  });
  return problem === null ? rows : [...rows, ['GPU', `none that can be used: ${problem}`]];
}

export async function run(_: string, flags: Flags): Promise<Exit> {
  const { simd, fusedMultiplyAdd, cores } = cpuFeatures();
  const gpu = await diagnoseGpu();
  const platform = `${process.platform} ${process.arch}`;
  const node = process.versions.node;
  const rows: Row[] = [
    ['Polystrata', VERSION],
    ['Node', `${node} on ${platform}`],
    ['Threads', String(cores)],
    ['SIMD', simd ? 'yes' : 'no: paths cannot be tracked without WebAssembly SIMD'],
    ['Fused multiply-add', fusedMultiplyAdd ? 'yes' : 'no (it needs relaxed SIMD, which Node 24 has)'],
    ...adapterRows(gpu),
  ];
  const { adapters, problem: gpuProblem } = gpu;
  const document = {
    version: VERSION,
    node,
    platform,
    threads: cores,
    simd,
    fusedMultiplyAdd,
    adapters,
    gpuProblem,
  };
  print(flags.json ? json(document) : rows.map(([label, fact]) => `${label.padEnd(20)}${fact}\n`));
  return simd ? Exit.solved : Exit.failure;
}
