// The `prepack` and `postpack` of a library. In the workspace its manifest points at the source and names private
// packages. npm cannot rewrite a manifest as it packs, so another stands in its place between the two hooks.
import { existsSync, renameSync, writeFileSync } from "node:fs";
import { readManifest } from "../workspace.ts";

const SET_ASIDE = "package.workspace.json";

// Before a `prepack` too, in case the last one was interrupted.
if (existsSync(SET_ASIDE)) renameSync(SET_ASIDE, "package.json");

if (process.env.npm_lifecycle_event === "prepack") {
  const { buildLibrary } = await import("./build-library.ts");
  await buildLibrary(process.cwd());
  const { devDependencies, publishConfig, scripts, ...manifest } = readManifest(".");
  const packed = {
    ...manifest,
    main: "./dist/index.js",
    types: "./dist/index.d.ts",
    exports: { ".": { types: "./dist/index.d.ts", default: "./dist/index.js" }, "./package.json": "./package.json" },
    // Both npm and pnpm look the second hook up in this manifest.
    scripts: { postpack: (scripts as Record<string, string>).postpack },
  };
  renameSync("package.json", SET_ASIDE);
  writeFileSync("package.json", `${JSON.stringify(packed, null, 2)}\n`);
}
