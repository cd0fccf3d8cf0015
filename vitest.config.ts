import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: [process.env.LEEWAY_LONG ? "tests/long/*.test.ts" : "tests/!(long)/*.test.ts"],
    setupFiles: ["tests/helpers/setup.ts"],
    maxWorkers: 2,
    testTimeout: 90_000,
    hookTimeout: 90_000,
  },
});
