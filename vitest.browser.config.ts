import { defineConfig } from "vitest/config";
import { patience } from "./vitest.config.ts";

/** Apart from the other tests, which must run where there is no browser. */
export default defineConfig({ test: { ...patience, include: ["apps/server/test/browser/*.test.ts"] } });
