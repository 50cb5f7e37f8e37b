import { defineConfig } from 'vitest/config';

const LIVE = '**/*.live.test.ts';

export default defineConfig({
  resolve: { alias: { '@': import.meta.dirname } },
  test: {
    // Generous on purpose: a busy machine must not fail a correct test.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    // The default leaves a core free, which on two cores is half the machine.
    maxWorkers: '100%',
    // Real programs mostly wait.
    maxConcurrency: 6,
    projects: [
      {
        extends: true,
        test: {
          name: 'offline',
          include: ['{labs,components,content,tests,scripts}/**/*.test.{ts,tsx}'],
          exclude: [LIVE],
        },
      },
      // These ask the real .NET and Node 24, where the rest read recordings of them.
      // A busy machine can spoil a real run, but a wrong model is wrong on every try.
      {
        extends: true,
        test: {
          name: 'live',
          include: [`tests/${LIVE}`],
          globalSetup: 'tests/oracle/fetch-runtimes.ts',
          retry: 2,
        },
      },
    ],
  },
});
