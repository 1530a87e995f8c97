import {
  and,
  asc,
  type ByteBudget,
  eq,
  isOneOf,
  type Params,
  query,
  type Row,
  sql,
  tables,
  type UserDb,
} from "@datapod/db";
import { name } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import type { Prefix } from "../../base/budgeted.ts";
import { notFound } from "../../base/errors.ts";
import { listPage, orderedPage, shown } from "../../base/paging.ts";

export const listThreadsInput = z.object(orderedPage("newest"));
export const listMessagesInput = z.object({ threadId: name, ...orderedPage("oldest") });

type Thread = Omit<Row<"threads">, "seq">;
type MessageRow = Row<"messages">;

export type Message = Omit<MessageRow, "seq"> & {
  /** For a service's answer, what it proposed while answering. */
  proposalIds: string[];
  /** For the owner's message, how the call that carries it is going. */
  delivery: Pick<Row<"deliveries">, "status" | "lastError"> | null;
};

export async function requireThread(userDb: UserDb, id: string): Promise<Row<"threads">> {
  const thread = await tables.threads.find(userDb, { id });
  if (!thread) throw notFound("thread", id);
  return thread;
}

export async function listThreads(
  userDb: UserDb,
  input: z.infer<typeof listThreadsInput>,
): Promise<{ threads: Thread[]; nextCursor: string | null }> {
  const { rows, nextCursor } = await listPage(userDb, tables.threads, input);
  return { threads: rows.map(shown), nextCursor };
}

const selectProposed = query((dialect, p: Params<{ deliveryIds: string[] }>) => {
  const { proposals } = dialect.t;
  return dialect.db
    .select({ id: proposals.id, deliveryId: proposals.deliveryId })
    .from(proposals)
    .where(and(eq(proposals.userId, p.userId), isOneOf(dialect, proposals.deliveryId, p.deliveryIds)))
    .orderBy(asc(sql`${proposals.seq} + 0`));
});

export async function listMessages(
  userDb: UserDb,
  { threadId, ...page }: z.infer<typeof listMessagesInput>,
): Promise<{ thread: Thread; messages: Message[]; nextCursor: string | null }> {
  const thread = shown(await requireThread(userDb, threadId));
  const { rows, nextCursor } = await listPage(userDb, tables.messages, page, { threadId });
  const callsOf = (role: MessageRow["role"]): string[] =>
    rows.filter((row) => row.role === role).map((row) => row.deliveryId);
  const deliveries = new Map(
    (await tables.deliveries.findEach(userDb, "id", callsOf("user"))).map((row) => [row.id, row]),
  );
  const proposals = await selectProposed(userDb, { deliveryIds: callsOf("assistant") });
  const messages = rows.map((row) => {
    const call = row.role === "user" ? deliveries.get(row.deliveryId) : undefined;
    const made = row.role === "assistant" ? proposals.filter(({ deliveryId }) => deliveryId === row.deliveryId) : [];
    return {
      ...shown(row),
      proposalIds: made.map(({ id }) => id),
      delivery: call ? { status: call.status, lastError: call.lastError } : null,
    };
  });
  return { thread, messages, nextCursor };
}

/**
 * The end of a thread as a service sees it, oldest first. `hasMore` is set if the byte budget cut it short of `limit`.
 */
export async function latestMessages(
  userDb: UserDb,
  threadId: string,
  page: { limit: number; budget?: ByteBudget },
): Promise<Prefix<Pick<MessageRow, "id" | "role" | "content" | "createdAt">>> {
  const { rows, nextCursor } = await listPage(userDb, tables.messages, { ...page, order: "newest" }, { threadId });
  const messages = rows.reverse().map(({ id, role, content, createdAt }) => ({ id, role, content, createdAt }));
  return { rows: messages, hasMore: nextCursor !== null && rows.length < page.limit };
}
