// Proposes a follow-up task for the note that best matches a query.
import createClient from "openapi-fetch";
import type { paths } from "./datapod.js";

const { DATAPOD_URL = "http://127.0.0.1:3000", DATAPOD_API_KEY } = process.env;
const pod = createClient<paths>({ baseUrl: DATAPOD_URL, headers: { authorization: `Bearer ${DATAPOD_API_KEY}` } });

function dataOf<Data>(reply: { data?: { result: { data: Data } }; error?: { error: { message: string } } }): Data {
  if (!reply.data) throw new Error(reply.error?.error.message);
  return reply.data.result.data;
}

const { token } = dataOf(
  await pod.POST("/trpc/hub.generateAccessToken", { body: { requestId: crypto.randomUUID(), scope: ["notes"] } }),
);

const query = process.argv.slice(2).join(" ");
const [note] = dataOf(await pod.POST("/trpc/hub.search", { body: { token, query, type: "note" } })).entities;
if (!note) throw new Error(`No note matches "${query}".`);

const action = {
  eventType: "entities.create.requested",
  data: { type: "task", title: `Follow up on ${note.title}`, metadata: { priority: "high" } },
};
const { reviewUrl } = dataOf(await pod.POST("/trpc/hub.propose", { body: { token, action, confidence: 0.6 } }));
console.log(`Proposed. Review it at ${reviewUrl}`);
