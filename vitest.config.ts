import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    // The slow folders run only when LEEWAY_TESTS names one.
    include: [`tests/${process.env.LEEWAY_TESTS || "!(long|real)"}/*.test.ts`],
    setupFiles: ["tests/helpers/setup.ts"],
    maxWorkers: 2,
    testTimeout: 90_000,
    hookTimeout: 90_000,
  },
});
