// `pnpm surface`: records the surface as it stands, and says what that gives up.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { readSurface } from "./read.ts";
import { brokenPromises, SNAPSHOT } from "./surface.ts";

const surface = await readSurface();
const broken = existsSync(SNAPSHOT) ? brokenPromises(JSON.parse(readFileSync(SNAPSHOT, "utf8")), surface) : [];
writeFileSync(SNAPSHOT, JSON.stringify(surface));
execFileSync("biome", ["format", "--write", SNAPSHOT]);
for (const promise of broken) console.warn(`No longer promised: ${promise}`);
