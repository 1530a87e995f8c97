import { defineConfig } from "vitest/config";

/** Generous, because a busy machine must not fail a test. Speed is for the benchmarks. */
export const patience = { testTimeout: 120_000, hookTimeout: 120_000, expect: { poll: { timeout: 30_000 } } };
const bothEngines = "apps/server/test/api/**/*.test.ts";

export default defineConfig({
  test: {
    ...patience,
    projects: [
      { test: { ...patience, name: "unit", include: ["{packages,apps}/*/src/**/*.test.ts", "scripts/**/*.test.ts"] } },
      { test: { ...patience, name: "sqlite", include: [bothEngines, "apps/server/test/sqlite/**/*.test.ts"] } },
      {
        test: {
          ...patience,
          name: "postgres",
          include: [bothEngines, "apps/server/test/postgres/**/*.test.ts"],
          globalSetup: "apps/server/test/support/setup-postgres.ts",
        },
      },
    ],
  },
});
