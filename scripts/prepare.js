// Builds the command and the console for whoever packs the root package. It may run before anything is installed.
//   prepack: `npm pack` and `pnpm pack`, which always build.
//   prepare: the only hook of a git install. Every `pnpm install` runs it too, and npm runs it more than once.
import { execSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const { bin, files, packageManager } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const BUILT = files.filter((path) => path.endsWith("/dist"));
const NOT_SOURCE = new Set(["node_modules", "dist", ".git", ".turbo", ".datapod"]);
/** What npm was told about its own task. Its registry, proxy and cache settings are passed on. */
const OUTER_TASK =
  /^npm_config_(global|location|prefix|local_prefix|force|dry_run|json|omit|include|only|production|user_agent)$|^NODE_ENV$/i;

/** @type {(folder: string, command: string) => void} */
function pnpm(folder, command) {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTER_TASK.test(name)));
  // Standard output belongs to npm, as in `npm pack --json`.
  execSync(`npx -y ${packageManager} ${command}`, { cwd: folder, env, stdio: ["ignore", 2, 2] });
}

/** In a copy, so that npm's own `node_modules` stays as it is. No script runs, so the driver is not compiled. */
function buildElsewhere() {
  const copy = mkdtempSync(join(tmpdir(), "datapod-build-"));
  const apps = (suffix) => BUILT.map((path) => `--filter "{${path.replace("/dist", "")}}${suffix}"`).join(" ");
  try {
    cpSync(ROOT, copy, { recursive: true, filter: (path) => path === ROOT || !NOT_SOURCE.has(basename(path)) });
    pnpm(copy, `install --frozen-lockfile --ignore-scripts ${apps("...")}`);
    pnpm(copy, `--config.verify-deps-before-run=false ${apps("")} run build`);
    for (const path of BUILT) {
      rmSync(join(ROOT, path), { recursive: true, force: true });
      cpSync(join(copy, path), join(ROOT, path), { recursive: true });
    }
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

const isNpm = basename(process.env.npm_execpath ?? "").startsWith("npm");
if (process.env.npm_lifecycle_event === "prepack" || (isNpm && !existsSync(join(ROOT, bin.datapod)))) {
  if (existsSync(join(ROOT, "node_modules/.modules.yaml"))) pnpm(ROOT, "build");
  else buildElsewhere();
}
