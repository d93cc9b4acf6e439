import { defineConfig } from 'vitest/config';

const LIVE = 'tests/**/*.live.test.ts';

// Source modules hold no state, so test files can share a worker.
const shared = { isolate: false, testTimeout: 60_000, hookTimeout: 60_000 };

export default defineConfig({
  test: {
    projects: [
      { test: { ...shared, name: 'unit', include: ['tests/**/*.test.ts', 'examples/**/*.test.ts'], exclude: [LIVE] } },
      { test: { ...shared, name: 'live', include: [LIVE], testTimeout: 300_000 } },
    ],
  },
});
