import type { Row, UserDb } from "@datapod/db";
import { tables } from "@datapod/db";
import { name } from "@datapod/hub-protocol/internal";
import { stringsIn } from "../../base/nesting.ts";
import { entitiesLinkedTo } from "../../graph/documents/find.ts";
import { existingIds } from "../../graph/entities/read.ts";
import type { Sources } from "../../graph/noun.ts";
import { eventAudienceOf } from "../nouns.ts";

/** The entity and record ids under which the audit indexes a call to a service. */

const MAX_NAMES = 1000;

/** The delivery's own id comes first. */
export async function sourcesOfDelivery(
  userDb: UserDb,
  { id, eventType, subjectId }: Pick<Row<"deliveries">, "id" | "eventType" | "subjectId">,
): Promise<Sources> {
  const { entityIds, recordIds = [] } = (await eventAudienceOf(eventType)?.sourcesOf(userDb, subjectId)) ?? {};
  return { entityIds, recordIds: [id, subjectId, ...recordIds] };
}

/** The owner writes an invocation's input freely, so every text in it that is a record's id counts as that record. */
export async function sourcesNamedIn(userDb: UserDb, input: unknown): Promise<Sources> {
  const names = [...new Set(stringsIn(input))].filter((value) => name.safeParse(value).success).slice(0, MAX_NAMES);
  const records: { id: string }[] = [];
  for (const table of [tables.documents, tables.threads, tables.messages, tables.inboxItems]) {
    records.push(...(await table.findEach(userDb, "id", names)));
  }
  const linked = (await entitiesLinkedTo(userDb, names)).map(({ id }) => id);
  return { entityIds: [...(await existingIds(userDb, names)), ...linked], recordIds: records.map(({ id }) => id) };
}
