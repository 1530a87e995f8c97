import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";

/** An engine's migrations in their order, whatever line ends the checkout gave them. */
export function migrationsOf(engine: string): { tag: string; sql: string }[] {
  const read = (path: string) =>
    readFileSync(new URL(`../../../../drizzle/${engine}/${path}`, import.meta.url), "utf8");
  return JSON.parse(read("meta/_journal.json")).entries.map(({ tag }) => ({
    tag,
    sql: read(`${tag}.sql`).replaceAll("\r\n", "\n"),
  }));
}

export function migrationHashes(engine: string) {
  return migrationsOf(engine).map(({ tag, sql }) => `${tag} ${createHash("sha256").update(sql).digest("hex")}`);
}
