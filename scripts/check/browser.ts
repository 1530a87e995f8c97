import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { build } from "esbuild";
import { chromium } from "playwright-core";
import { findChromium } from "../../apps/server/test/browser/support/chromium.ts";
import { type Access, withInstalledPod } from "./installed-pod.ts";
import { buildReactApp, serveReactApp, useReactApp } from "./react-app.ts";

declare function usePod(access: Access): Promise<unknown>;

const PAGE_MS = 180_000;

async function servePage(script: string): Promise<Server> {
  const server = createServer(({ url }, response) => {
    if (url === "/page.js") response.setHeader("content-type", "text/javascript").end(script);
    else response.setHeader("content-type", "text/html").end('<script type="module" src="/page.js"></script>');
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server;
}

function originOf(server: Server): string {
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** Runs the packed libraries of `outside` and the React example in Chromium, against the command that is installed in `project`. */
export async function checkBrowser(outside: string, project: string): Promise<void> {
  const { outputFiles } = await build({
    entryPoints: [join(outside, "page.js")],
    bundle: true,
    format: "esm",
    platform: "browser",
    write: false,
  });
  const script = outputFiles.map(({ text }) => text).join("");
  const browser = await chromium.launch({ executablePath: findChromium() });
  // A page that waits for an event that never comes ends with its browser.
  setTimeout(() => browser.close(), PAGE_MS).unref();
  const [allowed, other] = [await servePage(script), await servePage(script)];
  const example = await serveReactApp(outside);
  const useFrom = async (server: Server, access: Access): Promise<unknown> => {
    const page = await browser.newPage();
    await page.goto(originOf(server));
    return page.evaluate((given) => usePod(given), access);
  };
  try {
    const settings = {
      DATAPOD_DATA_DIR: join(project, "browser-data"),
      DATAPOD_CORS_ORIGINS: [allowed, example].map(originOf).join(),
    };
    await withInstalledPod(project, settings, async (access) => {
      await assert.rejects(useFrom(other, access), /Failed to fetch/);
      assert.deepEqual(await useFrom(allowed, access), {
        heard: "lisbon",
        relation: ["mentions", true],
        downloaded: "Gate 12",
        refusal: "NOT_FOUND",
        schemaRefuses: true,
      });

      await buildReactApp(outside, access.url);
      const page = await browser.newPage();
      await page.goto(originOf(example));
      await useReactApp(page, access);
    });
  } finally {
    await browser.close();
    allowed.close();
    other.close();
    example.close();
  }
}
