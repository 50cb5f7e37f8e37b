import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { alias: { '@': import.meta.dirname } },
  test: {
    include: ['{labs,components,tests,scripts}/**/*.test.{ts,tsx}'],
    // Generous on purpose: a busy machine must not fail a correct test.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
