import { type Row, tables, type UserDb } from "@datapod/db";
import {
  type Entity,
  type Graph,
  writeArchive,
  writeCalendar,
  writeContacts,
  writeCsv,
  writeGraphml,
  writeMarkdown,
} from "@datapod/formats";
import { clearedCount } from "../../access/audit/clear.ts";
import { auditExport } from "../../access/audit/record.ts";
import { pacer } from "../../base/pace.ts";
import { listPage, type Page } from "../../base/paging.ts";
import { type Context, timeNow } from "../../base/pod.ts";
import { readContent } from "../../graph/documents/read.ts";
import { ownerZone } from "../../graph/preferences/preferences.ts";
import { scanRanges } from "../../graph/relations/lookup.ts";
import { EVERYTHING } from "../../graph/visibility.ts";
import { aboutArchive, archiveRows } from "./archive-rows.ts";

export const FILE_FORMATS = ["archive", "csv", "graphml", "ics", "vcard"] as const;
export type FileFormat = (typeof FILE_FORMATS)[number];
export type Chunks = AsyncIterable<string | Uint8Array>;

const WRITERS = { csv: writeCsv, graphml: writeGraphml, vcard: writeContacts };

async function* paced<Item>(items: AsyncIterable<Item>): AsyncGenerator<Item> {
  const pace = pacer();
  for await (const item of items) {
    yield item;
    await pace();
  }
}

async function* entitiesOf(userDb: UserDb): AsyncGenerator<Entity> {
  for (let cursor: string | null = ""; cursor !== null; ) {
    const page: Page<Row<"entities">> = await listPage(userDb, tables.entities, { limit: 100, cursor });
    for (const { id, type, title, description, metadata, documentId } of page.rows) {
      const content = documentId ? await readContent(userDb, documentId) : undefined;
      yield { id, type, title, description: description ?? undefined, metadata, content: content ?? undefined };
    }
    cursor = page.nextCursor;
  }
}

async function* relationsOf(userDb: UserDb): AsyncGenerator<Row<"relations">> {
  for await (const page of tables.relations.scan(userDb, 1000)) yield* page;
}

function graphOf(userDb: UserDb): Graph {
  return { entities: paced(entitiesOf(userDb)), relations: paced(relationsOf(userDb)) };
}

/** The entities that a format holds, unless it holds them all. A calendar names its attendees. */
async function entityIdsIn(userDb: UserDb, format: FileFormat): Promise<string[] | undefined> {
  if (format !== "ics" && format !== "vcard") return undefined;
  const types = format === "ics" ? ["event", "task"] : ["person"];
  const ids: string[] = [];
  for await (const page of paced(tables.entities.scan(userDb, 500))) {
    ids.push(...page.filter(({ type }) => types.includes(type)).map(({ id }) => id));
  }
  for await (const page of scanRanges(userDb, EVERYTHING, format === "ics" ? [{ type: "attended_by" }] : [])) {
    ids.push(...page.map(({ targetEntityId }) => targetEntityId));
  }
  return ids;
}

/** Hands `save` a user's data as they stood at one moment. The pod may be written to meanwhile. */
export async function exportFile(
  ctx: Context,
  format: FileFormat,
  save: (chunks: Chunks) => Promise<void>,
): Promise<void> {
  const { pod, userId } = ctx;
  await auditExport(ctx, format, await entityIdsIn(ctx, format));
  return pod.db.snapshot(async (session) => {
    const userDb = { session, userId };
    if (format === "ics")
      return save(writeCalendar(graphOf(userDb), { now: timeNow(pod), timezone: await ownerZone(userDb) }));
    if (format !== "archive") return save(WRITERS[format](graphOf(userDb)));
    const user = {
      ...(await tables.users.find(userDb, {})),
      clearedAuditSeq: (await clearedCount(userDb)) || undefined,
    };
    const about = { ...aboutArchive.parse(user), exportedAt: timeNow(pod) };
    return save(writeArchive(paced(archiveRows(userDb)), about));
  });
}

export async function exportMarkdown(ctx: Context, folder: string): Promise<void> {
  const { pod, userId } = ctx;
  await auditExport(ctx, "markdown");
  return pod.db.snapshot((session) => writeMarkdown(folder, graphOf({ session, userId })));
}
