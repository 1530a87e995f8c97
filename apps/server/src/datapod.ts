#!/usr/bin/env node
import { asPodError } from "@datapod/pod/errors";
import { StorageSetupError } from "@datapod/pod/open";
import { createProgram } from "./program.ts";

try {
  await createProgram().parseAsync();
} catch (error) {
  const known = error instanceof StorageSetupError ? error : asPodError(error);
  if (!known) throw error;
  console.error(`datapod: ${known.message}`);
  process.exitCode = 1;
}
