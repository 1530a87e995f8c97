import { FILE_MEGABYTES } from "@datapod/hub-protocol/internal";
import { authorize } from "@datapod/pod/host";
import { getDocumentInput, readFile, uploadFile, uploadInput } from "@datapod/pod/owner";
import { parse } from "@datapod/pod/service";
import { create as contentDisposition } from "content-disposition";
import { Hono } from "hono";
import { readBytes } from "./body.ts";
import { callerOf } from "./credentials.ts";
import type { Env, Wiring } from "./env.ts";

/** Types that a browser cannot run. Any other goes out as plain bytes. */
const INERT_TYPE =
  /^(application\/pdf|text\/plain(; charset=utf-8)?|image\/(png|jpeg|gif|webp|avif)|(audio|video)\/\w+)$/;

/** Uploads and downloads, which are bytes and so do not go through tRPC. */
export function fileRoutes({ pod }: Wiring): Hono<Env> {
  return new Hono<Env>()
    .post("/", async (c) => {
      const caller = await callerOf(pod, c.env.incoming);
      await authorize(caller, "owner", "files.upload");
      const input = parse(uploadInput, {
        ...c.req.query(),
        mimeType: c.req.header("content-type")?.split(";")[0]?.trim(),
      });
      return c.json(await uploadFile(caller, input, await readBytes(c.env.incoming, "file", FILE_MEGABYTES)));
    })
    .get("/:id", async (c) => {
      const caller = await callerOf(pod, c.env.incoming);
      await authorize(caller, "owner", "files.download");
      const version = c.req.query("version");
      const input = parse(getDocumentInput, { id: c.req.param("id"), version: version ? Number(version) : undefined });
      const { fileName, mimeType, bytes } = await readFile(caller, input);
      return c.body(bytes as Uint8Array<ArrayBuffer>, 200, {
        "content-type": INERT_TYPE.test(mimeType) ? mimeType : "application/octet-stream",
        "content-disposition": contentDisposition(fileName.replace(/[/\\]/g, "_")),
        "content-security-policy": "default-src 'none'; sandbox",
      });
    });
}
