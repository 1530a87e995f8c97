import { defineConfig } from "drizzle-kit";

export default defineConfig({ dialect: "postgresql", schema: "kit/postgres.cjs", out: "../../drizzle/postgres" });
