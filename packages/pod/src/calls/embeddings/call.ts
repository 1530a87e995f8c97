import { filledText } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import type { NewEntry } from "../../access/audit/record.ts";
import type { ServiceRow } from "../../access/registry/read.ts";
import type { CallLimits } from "../../base/outbound.ts";
import type { Pod } from "../../base/pod.ts";
import type { Transaction } from "../../log/transaction.ts";
import { type Attempt, contentOf, type Outcome, prepareCall, send } from "../deliveries/call.ts";
import { EMBEDDING, type EmbeddingIndex } from "./index-state.ts";
import { quantize } from "./vectors.ts";

export interface Embedded {
  model: string;
  dimensions: number;
  vectors: Int8Array[];
}

/** The vectors or, in `outcome.error`, why there are none. */
export interface Answer {
  outcome: Outcome;
  embedded?: Embedded;
}

const LONGEST_MODEL_NAME = 200;
const MAX_DIMENSIONS = 8192;
/** Room for a full batch of the longest vectors, written out in full precision. */
const REPLY_BYTES = 8 * 1024 * 1024;

const replySchema = z.object({
  model: filledText(LONGEST_MODEL_NAME),
  vectors: z.array(z.array(z.number()).min(1).max(MAX_DIMENSIONS)),
});

/** Prepares the call, and audits what it will send. */
export function prepareEmbedding(
  tx: Transaction,
  service: ServiceRow,
  input: { texts: string[]; kind: "passage" | "query" },
  sent: Pick<NewEntry, "entityIds" | "recordIds" | "textIds" | "query">,
): Promise<Attempt> {
  const operation = input.kind === "query" ? "embeddings.query" : "embeddings.index";
  return prepareCall(tx, service, { capability: EMBEDDING, input }, { operation, ...sent });
}

/** The reply's vectors, or an error message that quotes nothing the service sent. */
function readReply(content: unknown, count: number): Embedded | string {
  const { data, error } = replySchema.safeParse(content);
  if (!data) {
    return error.issues[0]?.path[0] === "model"
      ? `\`model\` must be a name of 1 to ${LONGEST_MODEL_NAME} characters`
      : `it must be JSON with \`model\` and \`vectors\`, each vector a list of 1 to ${MAX_DIMENSIONS.toLocaleString("en")} numbers`;
  }
  const { model, vectors } = data;
  if (vectors.length !== count) return `it has ${vectors.length} vectors for ${count} texts`;
  const dimensions = vectors[0]?.length ?? 0;
  if (vectors.some(({ length }) => length !== dimensions)) return "its vectors differ in length";
  return { model, dimensions, vectors: vectors.map(quantize) };
}

/** Makes the call. It is never made inside a transaction. */
export async function embed(pod: Pod, attempt: Attempt, count: number, limits: CallLimits): Promise<Answer> {
  const outcome = await send(pod, attempt, { replyBytes: REPLY_BYTES, ...limits });
  if (outcome.error !== undefined) return { outcome };
  const embedded = readReply(contentOf(outcome.reply), count);
  if (typeof embedded !== "string") return { outcome, embedded };
  return { outcome: { reply: outcome.reply, error: `The service's answer is no embedding: ${embedded}.` } };
}

/** Whether the vectors are comparable with the index's: the same model and dimensions. */
export function isOfIndex({ model, dimensions }: Embedded, index: EmbeddingIndex): boolean {
  return model === index.model && dimensions === index.dimensions;
}
