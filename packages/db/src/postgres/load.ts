import type { Database } from "../database.ts";

/** Loads the driver only for a pod that uses it. */
export async function openPostgres(url: string, poolSize: number): Promise<Database> {
  return (await import("./open.ts")).openPostgres(url, poolSize);
}
