import { defineConfig } from "drizzle-kit";

export default defineConfig({ dialect: "sqlite", schema: "kit/sqlite.cjs", out: "../../drizzle/sqlite" });
