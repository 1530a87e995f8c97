// `pnpm check:packages`: packs everything, installs it outside the checkout with npm, and uses it.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { checkBrowser } from "./browser.ts";
import { checkCommand } from "./command.ts";
import { checkLibraries } from "./libraries.ts";
import { step } from "./run.ts";

const scratch = mkdtempSync(join(tmpdir(), "datapod-packages-"));
try {
  const outside = await checkLibraries(scratch);
  const project = await checkCommand(scratch, outside);
  await step("in Chromium, the client runs from an allowed origin alone, and the React example works", () =>
    checkBrowser(outside, project),
  );
} catch (error) {
  console.error(`What was packed and installed is kept in ${scratch}.`);
  throw error;
}
rmSync(scratch, { recursive: true, force: true });
