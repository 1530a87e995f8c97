// Run in an outside project: node describe.js URL KEY. Prints all that the owner can list, by the first release's calls.
import { createClient } from "@datapod/client";

const [url, apiKey] = process.argv.slice(2);
const pod = createClient({ url, apiKey });
const entities = await pod.entities.list();
const relations = [];
for (const { id } of entities) relations.push(...(await pod.relations.get(id, { direction: "source" })));
const documents = [];
for (const { id } of await pod.documents.list()) documents.push(await pod.documents.get(id));
const proposals = await pod.proposals.list({ status: "all" });
const [events, audit] = [await pod.events.list(), await pod.audit.list({ action: "read" })];
console.log(JSON.stringify({ entities, relations, documents, proposals, events, audit }));
