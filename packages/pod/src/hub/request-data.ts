import { ByteBudget } from "@datapod/db";
import type { EntitySummary, HubOutput, HubScope } from "@datapod/hub-protocol";
import type { ParsedHubInput } from "@datapod/hub-protocol/internal";
import { TYPE_OF_SCOPE } from "@datapod/hub-protocol/internal";
import { readScopes } from "../access/keys/scopes.ts";
import { requireEntityScope, requireScope, requireTextScope, visibilityOfEnds } from "../access/tokens/access.ts";
import { readKeyed, takeFitting } from "../base/budgeted.ts";
import { clip } from "../base/clip.ts";
import { timeNow } from "../base/pod.ts";
import { KEPT_BYTES, smallFieldsOf } from "../base/small-fields.ts";
import { latestMessages } from "../calls/chat/read.ts";
import { type DateRange, inTheirZone } from "../graph/calendar/range.ts";
import { entityPage } from "../graph/entities/page.ts";
import { getPreferences } from "../graph/preferences/preferences.ts";
import { documentSlice, inboxSlice, itemsAt, relationSlice, threadSlice } from "../graph/slices.ts";
import { ofTypes, type Visibility } from "../graph/visibility.ts";
import { Abridgement, abridgeEntity } from "./abridge.ts";
import { summarizeInRange } from "./calendar-reads.ts";
import type { Reader } from "./disclosure.ts";
import { summarizeDocument, summarizeRelations } from "./summaries.ts";

type Filters = ParsedHubInput<"requestData">["filters"];
type Data = HubOutput<"requestData">["data"];

type InboxItem = NonNullable<Data["inbox"]>[number];
type Thread = NonNullable<Data["conversations"]>[number];
type Slice = { start?: string; end?: string; limit: number; offset: number };

const MESSAGES_SHOWN = 10;

function readEntities(
  reader: Reader,
  reply: Abridgement,
  visibility: Visibility,
  { limit, offset }: Slice,
  dateRange?: DateRange,
): Promise<EntitySummary[]> {
  let cursor: string | null = null;
  return reply.collect(
    limit,
    async ({ skipped, budget, limit: left }) => {
      const part = { budget, limit: left, cursor, offset: skipped ? 0 : offset };
      const page = await entityPage(reader, visibility, { dateRange }, part);
      cursor = page.nextCursor;
      return { rows: await summarizeInRange(reader, page.rows, dateRange), hasMore: cursor !== null };
    },
    abridgeEntity,
  );
}

function abridgeItem(item: InboxItem): InboxItem {
  const data = smallFieldsOf(item.data);
  return data === item.data ? item : { ...item, data, abridged: true };
}

async function readInbox(reader: Reader, reply: Abridgement, slice: Slice): Promise<InboxItem[]> {
  const seqs = await inboxSlice(reader, slice);
  return reply.collect<InboxItem>(
    slice.limit,
    async ({ budget }) => {
      const { rows, taken } = await readKeyed(reader, seqs, itemsAt, budget);
      seqs.splice(0, taken);
      const items = rows.map(({ id, provider, externalId, title, status, data, createdAt }) => {
        return { id, provider, externalId, title, status, data, createdAt };
      });
      return { rows: items, hasMore: seqs.length > 0 };
    },
    abridgeItem,
  );
}

function abridgeThread(thread: Thread): Thread {
  const length = Math.floor(KEPT_BYTES / thread.messages.length);
  if (thread.messages.every(({ content }) => content.length <= length)) return thread;
  // The copy lets go of the long text, which a slice of it would keep in memory.
  const messages = thread.messages.map((message) => ({
    ...message,
    content: Buffer.from(clip(message.content, length)).toString(),
  }));
  return { ...thread, messages, abridged: true };
}

async function readThreads(reader: Reader, reply: Abridgement, slice: Slice): Promise<Thread[]> {
  const threads = await threadSlice(reader, slice);
  async function* withMessages(skipped: number): AsyncGenerator<Thread> {
    for (const { id, title, createdAt, updatedAt } of threads.slice(skipped)) {
      // Ten messages are never cut, however long they are.
      const { rows } = await latestMessages(reader, id, {
        limit: MESSAGES_SHOWN,
        budget: new ByteBudget(Number.POSITIVE_INFINITY),
      });
      yield { id, title, createdAt, updatedAt, messages: rows };
    }
  }
  return reply.collect(slice.limit, (part) => takeFitting(withMessages(part.skipped), part), abridgeThread);
}

async function readScope(
  reader: Reader,
  reply: Abridgement,
  scope: HubScope,
  filters: Filters,
): Promise<Data[HubScope]> {
  const { visibility, disclosed } = reader;
  const { entityTypes, limit, offset } = filters;
  const { dateRange } = inTheirZone(filters);
  const slice = { start: dateRange?.start, end: dateRange?.end, limit, offset };
  const wanted = entityTypes?.length ? entityTypes : undefined;
  switch (scope) {
    case "preferences":
      return (await getPreferences(reader)).preferences;
    case "relations":
      return summarizeRelations(
        reader,
        await relationSlice(reader, ofTypes(await visibilityOfEnds(reader), wanted), slice),
      );
    case "documents":
    case "content": {
      const documents = await documentSlice(
        reader,
        scope === "content" ? { ...visibility, text: "entities" } : visibility,
        slice,
      );
      return documents.map((document) => summarizeDocument(reader, document));
    }
    case "inbox": {
      const items = await readInbox(reader, reply, slice);
      disclosed.addRecords(items);
      return items;
    }
    case "conversations": {
      const threads = await readThreads(reader, reply, slice);
      for (const thread of threads) disclosed.addRecords([thread, ...thread.messages]);
      return threads;
    }
    default: {
      const ofScope = ofTypes(requireEntityScope(reader, TYPE_OF_SCOPE.get(scope)), wanted);
      return readEntities(reader, reply, ofScope, slice, dateRange);
    }
  }
}

export async function requestData(
  reader: Reader,
  input: ParsedHubInput<"requestData">,
): Promise<HubOutput<"requestData">> {
  const scopes = readScopes(input.scope);
  // The scope `content` also allows asking for `documents`, and then gives only those of visible entities.
  for (const scope of scopes) scope === "documents" ? requireTextScope(reader) : requireScope(reader, scope);
  reader.disclosed.scopes = scopes;
  const data: Data = {};
  const reply = new Abridgement(reader);
  let recordCount = 0;
  for (const scope of scopes) {
    const found = await readScope(reader, reply, scope, input.filters);
    Object.assign(data, { [scope]: found });
    recordCount += Array.isArray(found) ? found.length : Math.min(1, Object.keys(found ?? {}).length);
  }
  const metadata = { retrievedAt: timeNow(reader.pod), scope: scopes, recordCount, truncated: reply.truncated };
  return { userId: reader.userId, requestId: reader.requestId, data, metadata };
}
