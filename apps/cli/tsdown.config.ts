import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'tsdown';
import { licencesOf } from './scripts/licences.ts';

/** A curve, simple roots and a double one, so that every phase runs. */
const WARM_UP = '(x*y - 1)*(x^2*y - 2*y^2 + 3)*(x - 2); (x*y - 1)*(x*y^2 + x - 5)*(y - 3)^2';

function saveBytecode(folder: string): void {
  const args = ['save-bytecode.js', 'solve', '-', '--seed=1', '--threads=1', '--output=warm-up.json'];
  const { stderr, status } = spawnSync(process.execPath, args, {
    cwd: folder,
    input: WARM_UP,
    timeout: 60_000,
  });
  if (status !== 0) console.warn(`The warm-up solve failed, so the command may start slowly.\n${stderr}`);
  for (const name of ['save-bytecode.js', 'warm-up.json']) rmSync(join(folder, name), { force: true });
}

export default defineConfig({
  // The tracker starts its workers from a worker.js beside its own code.
  entry: ['polystrata', 'worker', 'save-bytecode'].map((name) => `src/bundle/${name}.ts`),
  // CommonJS starts sooner, and only scripts can be loaded from saved bytecode.
  format: 'cjs',
  outExtensions: () => ({ js: '.js' }),
  platform: 'node',
  target: 'node20',
  dts: false,
  report: false,
  // Less text to read and check at each start. Names stay, for stack traces.
  minify: { compress: false, mangle: false, codegen: { removeWhitespace: true } },
  checks: { legacyCjs: false },
  deps: { alwaysBundle: (id) => id !== 'webgpu', neverBundle: ['webgpu'], onlyBundle: false },
  inputOptions: { resolve: { conditionNames: ['polystrata-source', 'node', 'import', 'default'] } },
  outputOptions: {
    strict: true,
    chunkFileNames: ({ name }) => (name === 'solve-core' ? 'core.js' : '[name]-[hash].js'),
    codeSplitting: {
      groups: [{ name: 'solve-core', test: /cli[\\/]src[\\/](arguments|commands[\\/]solve)\.ts$/ }],
    },
  },
  plugins: [
    {
      name: 'side-files',
      generateBundle() {
        const emit = (fileName: string, source: string): string =>
          this.emitFile({ type: 'asset', fileName, source });
        emit('package.json', '{ "type": "commonjs" }\n');
        emit('THIRD-PARTY-LICENSES.txt', licencesOf(this.getModuleIds()));
      },
    },
  ],
  hooks: { 'build:done': ({ options }) => saveBytecode(options.outDir) },
});
