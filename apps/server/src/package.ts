import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** This file and the bundle that holds it both stand three folders below the root. */
const ROOT = new URL("../../../", import.meta.url);

export const VERSION: string = JSON.parse(readFileSync(new URL("package.json", ROOT), "utf8")).version;
export const CONSOLE_FOLDER = fileURLToPath(new URL("apps/console/dist", ROOT));
export const UPLOAD_READER = fileURLToPath(new URL("apps/server/dist/upload-reader.js", ROOT));
