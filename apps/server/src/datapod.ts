#!/usr/bin/env node
import { setFlagsFromString } from "node:v8";
import { StorageSetupError } from "@datapod/pod/host";
import { asPodError } from "@datapod/pod/service";
import { createProgram } from "./program.ts";

// On a machine with memory to spare, V8 lets the heap reach four times what is in use before it collects.
setFlagsFromString("--heap-growing-percent=30");

// An empty variable counts as unset, as in a `.env` file. Commander would take it for a value.
for (const [name, value] of Object.entries(process.env)) {
  if (name.startsWith("DATAPOD_") && value === "") delete process.env[name];
}

try {
  await createProgram().parseAsync();
} catch (error) {
  const known = error instanceof StorageSetupError ? error : asPodError(error);
  if (!known) throw error;
  console.error(`datapod: ${known.message}`);
  process.exitCode = 1;
}
