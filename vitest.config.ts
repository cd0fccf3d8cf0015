import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    // The slow folders run only when LEEWAY_TESTS names them.
    include: [`tests/${process.env.LEEWAY_TESTS || "!(long|real|screens|fuzz)"}/*.test.ts`],
    setupFiles: ["tests/helpers/setup.ts"],
    maxWorkers: 2,
    testTimeout: 90_000,
    hookTimeout: 90_000,
  },
});
