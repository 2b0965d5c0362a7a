import { defineConfig } from 'tsdown';
import { licencesOf } from './scripts/licences.ts';

export default defineConfig({
  // The tracker starts its workers from a worker.js beside its own code.
  entry: { polystrata: 'src/main.ts', worker: '../../packages/tracker/src/worker.ts' },
  platform: 'node',
  target: 'node20',
  fixedExtension: false,
  dts: false,
  report: false,
  deps: { alwaysBundle: (id) => id !== 'webgpu', neverBundle: ['webgpu'], onlyBundle: false },
  inputOptions: { resolve: { conditionNames: ['polystrata-source', 'node', 'import', 'default'] } },
  plugins: [
    {
      name: 'licences',
      generateBundle() {
        this.emitFile({
          type: 'asset',
          fileName: 'THIRD-PARTY-LICENSES.txt',
          source: licencesOf(this.getModuleIds()),
        });
      },
    },
  ],
});
