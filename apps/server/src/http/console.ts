import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { PodError } from "@datapod/pod/service";
import { Hono } from "hono";
import { compress } from "hono/compress";
import { getMimeType } from "hono/utils/mime";
import { CONSOLE_FOLDER } from "../package.ts";
import type { Env } from "./env.ts";
import { CONSENT_PATH } from "./oauth/resources.ts";

/** The page may load from and call only the pod, may run nothing inline, and may not be framed. */
const POLICY = [
  "default-src 'none'",
  ...["script", "style", "img", "font", "connect"].map((kind) => `${kind}-src 'self'`),
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join("; ");

const SECURITY_HEADERS = {
  "content-security-policy": POLICY,
  "x-frame-options": "DENY",
  "referrer-policy": "same-origin",
  "cross-origin-opener-policy": "same-origin",
};

async function readBuilt(...path: string[]): Promise<Uint8Array<ArrayBuffer> | undefined> {
  try {
    return await readFile(join(CONSOLE_FOLDER, ...path));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw error;
  }
}

/** The console's files. Mount it last: it gives a browser the page for any path that no other route has. */
export function consoleRoutes(): Hono<Env> {
  return new Hono<Env>()
    .get("/assets/:name{[\\w-]{1,100}\\.\\w{1,8}}", compress(), async (c) => {
      const name = c.req.param("name");
      const bytes = await readBuilt("assets", name);
      if (!bytes) return c.notFound();
      return c.body(bytes, 200, {
        ...SECURITY_HEADERS,
        "content-type": getMimeType(name) ?? "application/octet-stream",
        // An asset's name holds a hash of its content.
        "cache-control": "public, max-age=31536000, immutable",
        vary: "accept-encoding",
      });
    })
    .get("*", async (c) => {
      if (c.req.path !== "/" && !c.req.header("accept")?.includes("text/html")) return c.notFound();
      const page = await readBuilt("index.html");
      if (!page) throw new PodError("NOT_FOUND", "The console is not built. Run `pnpm build`.");
      // A client that opens the consent page in a popup must still be that window's opener when it comes back.
      const opener = c.req.path.startsWith(`${CONSENT_PATH}/`) && { "cross-origin-opener-policy": "unsafe-none" };
      return c.body(page, 200, {
        ...SECURITY_HEADERS,
        ...opener,
        "content-type": "text/html; charset=utf-8",
        "cache-control": "no-cache",
      });
    });
}
