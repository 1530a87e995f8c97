import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

/** Generous, because a busy machine must not fail a test. Speed is for the benchmarks. */
export const patience = { testTimeout: 120_000, hookTimeout: 120_000, expect: { poll: { timeout: 30_000 } } };
/** No test mocks a module, so a worker loads the server once for all its files. */
const shared = { ...patience, isolate: false, restoreMocks: true };
const bothEngines = "apps/server/test/api/**/*.test.ts";

export default defineConfig({
  test: {
    ...patience,
    // Tests mostly wait, so even the smallest machine runs two at a time.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    projects: [
      { test: { ...shared, name: "unit", include: ["{packages,apps}/*/src/**/*.test.ts", "scripts/**/*.test.ts"] } },
      { test: { ...shared, name: "sqlite", include: [bothEngines, "apps/server/test/sqlite/**/*.test.ts"] } },
      {
        test: {
          ...shared,
          name: "postgres",
          include: [bothEngines, "apps/server/test/postgres/**/*.test.ts"],
          globalSetup: "apps/server/test/support/setup-postgres.ts",
        },
      },
    ],
  },
});
