import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { pipeline } from "node:stream/promises";
import { ReadableStream } from "node:stream/web";
import { UPLOAD_MEGABYTES } from "@datapod/hub-protocol/internal";
import { authorize, timeNow } from "@datapod/pod/host";
import { type Chunks, exportFile, FILE_FORMATS, type FileFormat, importSource, ownerZone } from "@datapod/pod/owner";
import { PodError, parse } from "@datapod/pod/service";
import { create as contentDisposition } from "content-disposition";
import { Hono } from "hono";
import { z } from "zod";
import { withTempFolder } from "../temp-folder.ts";
import { readInSubprocess } from "../upload/read-in-subprocess.ts";
import { readBytes } from "./body.ts";
import { callerOf } from "./credentials.ts";
import type { Env, Wiring } from "./env.ts";
import { logError } from "./errors.ts";

/** An export holds a snapshot, so a caller who stops reading is cut off. */
const STALL_MS = 60_000;
/** An import takes a process, and an export a connection to the database. */
const MAX_AT_ONCE = 3;
const MAX_FOR_A_USER = 2;

const text = z.string().optional();
const flag = z.stringbool().optional();
const importQuery = z.strictObject({
  name: z.string().default("upload"),
  format: text,
  type: text,
  columns: text,
  delimiter: text,
  encoding: text,
  header: flag,
  dateOrder: text,
  timezone: text,
  dryRun: flag,
  update: flag,
  recreate: flag,
});
const exportQuery = z.strictObject({ format: z.enum(FILE_FORMATS).default("archive") });

const DOWNLOADS: Record<FileFormat, { extension: string; type: string }> = {
  archive: { extension: "jsonl.gz", type: "application/gzip" },
  csv: { extension: "csv", type: "text/csv; charset=utf-8" },
  graphml: { extension: "graphml", type: "application/graphml+xml" },
  ics: { extension: "ics", type: "text/calendar; charset=utf-8" },
  vcard: { extension: "vcf", type: "text/vcard; charset=utf-8" },
};

/** Drops empty parameters, which an HTML form sends for fields that were left blank. */
function filled(query: Record<string, string>): Record<string, string> {
  return Object.fromEntries(Object.entries(query).filter(([, value]) => value !== ""));
}

function limiter(what: string): <T>(userId: string, work: () => Promise<T>) => Promise<T> {
  const running: string[] = [];
  return async (userId, work) => {
    if (running.length >= MAX_AT_ONCE || running.filter((id) => id === userId).length >= MAX_FOR_A_USER) {
      throw new PodError("TOO_MANY_REQUESTS", `Too many ${what} are running. Try again when one has finished.`);
    }
    running.push(userId);
    return work().finally(() => running.splice(running.indexOf(userId), 1));
  };
}

/** `datapod import` and `datapod export`, for an owner who has no shell on the pod's machine. */
export function transferRoutes({ pod, log, stopping }: Wiring): Hono<Env> {
  const [withImportSlot, withExportSlot] = [limiter("imports"), limiter("exports")];
  return new Hono<Env>()
    .post("/import", async (c) => {
      const caller = await callerOf(pod, c.env.incoming);
      await authorize(caller, "owner", "import");
      const { name, dryRun, update, recreate, ...options } = parse(importQuery, filled(c.req.query()));
      options.timezone ??= await ownerZone(caller);
      const contentType = c.req.header("content-type") ?? "";
      const report = await withImportSlot(caller.userId, async () => {
        const body = await readBytes(c.env.incoming, "upload", UPLOAD_MEGABYTES);
        return withTempFolder(async (folder) => {
          await writeFile(join(folder, "body"), body);
          return readInSubprocess({ folder, contentType, name, options }, stopping, (source) =>
            importSource(caller, source, { dryRun, update, recreate }),
          );
        });
      });
      return c.json(report);
    })
    .get("/export", async (c) => {
      const { incoming, outgoing } = c.env;
      const caller = await callerOf(pod, incoming);
      await authorize(caller, "owner", "export");
      const { format } = parse(exportQuery, filled(c.req.query()));
      const { extension, type } = DOWNLOADS[format];
      const fileName = `datapod-${timeNow(pod).slice(0, 10)}.${extension}`;
      const headers = { "content-type": type, "content-disposition": contentDisposition(fileName) };
      if (incoming.method === "HEAD") return c.body(null, 200, headers);
      const body = new PassThrough();
      outgoing.setTimeout(STALL_MS, () => outgoing.destroy()).on("close", () => body.destroy());
      if (outgoing.destroyed) body.destroy();
      // Once it has begun, a failure destroys the body, so the caller sees a broken download and never a short one.
      await new Promise<void>((begin, refuse) => {
        const send = (chunks: Chunks): Promise<void> => {
          begin();
          return pipeline(chunks, body).catch((error: unknown) => {
            if (!outgoing.destroyed) logError(log, error, "/export");
          });
        };
        withExportSlot(caller.userId, () => exportFile(caller, format, send)).catch(refuse);
      });
      return c.body(ReadableStream.from(body) as globalThis.ReadableStream, 200, headers);
    });
}
