import { build } from "esbuild";

// One file for each process, so that the installed command needs no workspace package. Only the native driver stays outside.
await build({
  entryPoints: ["src/datapod.ts", "src/upload-reader.ts"],
  outdir: "dist",
  bundle: true,
  platform: "node",
  format: "esm",
  target: "node20.19",
  external: ["better-sqlite3", "pg-native"],
  // The CommonJS packages in the bundle require Node's own modules.
  banner: {
    js: 'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);',
  },
  logLevel: "warning",
});
