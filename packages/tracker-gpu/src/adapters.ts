import { platform } from '#platform';
import { describe } from './device/webgpu.ts';
import { NoAdapterError } from './errors.ts';
import { runSelfTest } from './self-test.ts';
import type { SelfTest } from './self-test.ts';

/** An adapter, and how it did. */
export interface AdapterReport {
  readonly name: string;
  /** Whether it runs on the CPU. */
  readonly software: boolean;
  readonly selfTest: SelfTest;
}

/** The adapters of this machine or browser. */
export interface GpuDiagnosis {
  /** In order of preference. */
  readonly adapters: readonly AdapterReport[];
  /** Why none can be used, with a remedy; null if one can. */
  readonly problem: string | null;
}

export interface TestedDevice extends AdapterReport {
  readonly device: GPUDevice;
  readonly loopBudget: number;
}

/** llvmpipe does not call itself a fallback adapter, so names are asked too. */
const SOFTWARE_NAMES = /swiftshader|llvmpipe|lavapipe|softpipe|basic render|\bwarp\b|software/i;

export function identify(info: GPUAdapterInfo): { name: string; software: boolean } {
  const fields = [info.vendor, info.architecture, info.device, info.description];
  // Dawn's `device` is the product's name; a browser gives a number there, or nothing.
  const product = /^(0x[\da-f]*)?$/i.test(info.device) ? '' : info.device.replaceAll('-', ' ').trim();
  const name =
    product || info.description || `${info.vendor} ${info.architecture}`.trim() || 'unnamed adapter';
  return { name, software: info.isFallbackAdapter || SOFTWARE_NAMES.test(fields.join(' ')) };
}

export async function testDevice(device: GPUDevice): Promise<TestedDevice> {
  return { ...identify(device.adapterInfo), ...(await runSelfTest(device)), device };
}

/** Each distinct adapter once, with a device if it gave one. The caller destroys the devices. */
async function* testAdapters(hardwareOnly: boolean): AsyncGenerator<AdapterReport | TestedDevice> {
  const seen = new Set<string>();
  for await (const adapter of platform.adapters(hardwareOnly)) {
    if (adapter === null) continue;
    const { name, software } = identify(adapter.info);
    if (seen.has(name) || (software && hardwareOnly)) continue;
    seen.add(name);
    yield await adapter.requestDevice().then(testDevice, (error: unknown) => {
      const problem = `it gave no device: ${describe(error)}`;
      return { name, software, selfTest: { passed: false, singleBits: 0, twoFloatBits: 0, problem } };
    });
  }
}

function explain(failed: readonly AdapterReport[], hardwareOnly: boolean): string {
  const failures = failed.map(({ name, selfTest }) => `${name} failed its self-test (${selfTest.problem})`);
  const cause = failures.join('; ') || `no ${hardwareOnly ? 'hardware ' : ''}WebGPU adapter was found`;
  return `${cause}. ${platform.remedy(hardwareOnly)}`;
}

/** The first adapter that passes the self-test. Hardware is asked for first. */
export async function openDevice(hardwareOnly: boolean): Promise<TestedDevice> {
  const failed: AdapterReport[] = [];
  try {
    for await (const tested of testAdapters(hardwareOnly)) {
      if ('device' in tested && tested.selfTest.passed) return tested;
      if ('device' in tested) tested.device.destroy();
      failed.push(tested);
    }
  } catch (error) {
    throw new NoAdapterError(describe(error), { cause: error });
  }
  throw new NoAdapterError(explain(failed, hardwareOnly));
}

/** Lists the WebGPU adapters and runs the self-test on each. It never rejects. */
export async function diagnoseGpu(): Promise<GpuDiagnosis> {
  const adapters: AdapterReport[] = [];
  try {
    for await (const tested of testAdapters(false)) {
      if ('device' in tested) tested.device.destroy();
      adapters.push({ name: tested.name, software: tested.software, selfTest: tested.selfTest });
    }
  } catch (error) {
    return { adapters, problem: describe(error) };
  }
  return {
    adapters,
    problem: adapters.some(({ selfTest }) => selfTest.passed) ? null : explain(adapters, false),
  };
}
