import { hash } from "node:crypto";
import { lstatSync } from "node:fs";
import { posix } from "node:path";
import { LinkIndex } from "@datapod/formats";
import { FILE_MEGABYTES } from "@datapod/hub-protocol/internal";
import { namelessPath } from "@datapod/pod/owner";
import { getMimeType } from "hono/utils/mime";
import { leaveOut, type Pass } from "./pass.ts";
import { send } from "./push.ts";
import { hashOf } from "./scan.ts";

/** For each file that notes embed or link to, those notes. */
function embedded({ known, scan }: Pass): Map<string, string[]> {
  const byFile = new Map<string, string[]>();
  const notes = [...known.values()].filter(({ kind, embeds }) => kind === "note" && embeds.length > 0);
  const index = new LinkIndex();
  for (const path of notes.length > 0 ? scan.others.keys() : []) index.add({ path });
  for (const { path: from, embeds } of notes) {
    for (const path of new Set(embeds.flatMap((embed) => index.resolve(embed, from)[0]?.path ?? []))) {
      byFile.set(path, [...(byFile.get(path) ?? []), from]);
    }
  }
  return byFile;
}

/** Uploads the embedded files that are new or have changed. Nothing is ever written to one. */
export async function pushAttachments(pass: Pass): Promise<void> {
  const { root, scan, known, pod } = pass;
  for (const [path, notes] of embedded(pass)) {
    const name = scan.others.get(path) as string;
    const stats = lstatSync(`${root}/${name}`, { throwIfNoEntry: false });
    const signature = hashOf([stats?.size, stats?.mtimeMs, ...notes.sort()].join("\n"));
    if (
      !stats ||
      [known.get(path)?.hash, pass.refused.get(path)].includes(signature) ||
      known.has(namelessPath(path, signature))
    )
      continue;
    if (stats.size > FILE_MEGABYTES * 1024 * 1024) {
      leaveOut(pass, path, `It is larger than ${FILE_MEGABYTES} MB.`);
      pass.refused.set(path, signature);
      continue;
    }
    const bytes = pass.disk.read(name);
    if (!bytes) continue;
    const change = { kind: "attachment" as const, path, hash: signature, digest: hash("sha256", bytes), notes };
    const [outcome] = await send(pass, [change]);
    if (outcome?.upload) {
      const query = new URLSearchParams({ name: posix.basename(path).slice(-255), ...outcome.upload });
      const headers = { "content-type": getMimeType(path.toLowerCase()) ?? "application/octet-stream" };
      await pod.request(`/files?${query}`, { method: "POST", headers, body: new Uint8Array(bytes) });
      await send(pass, [change]);
    }
    if (outcome) known.set(path, { path, kind: "attachment", hash: signature, embeds: [] });
  }
}
