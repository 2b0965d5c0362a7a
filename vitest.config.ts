import { defineConfig } from 'vitest/config';

const conditions = ['polystrata-source', 'node', 'import', 'default'];

export default defineConfig({
  ssr: { resolve: { conditions } },
  test: {
    include: ['{packages,apps}/*/test/**/*.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
