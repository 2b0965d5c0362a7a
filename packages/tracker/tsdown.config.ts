import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: ['index', 'internal', 'worker', 'platform-node', 'platform-web'].map((name) => `src/${name}.ts`),
  platform: 'neutral',
  deps: { neverBundle: ['#platform', /^node:/] },
  dts: true,
});
