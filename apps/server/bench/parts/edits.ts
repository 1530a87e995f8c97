import { createClient } from "@datapod/client";
import { seeded } from "../graph.ts";
import { figure, median, report, timed } from "../rounds.ts";
import { addOwner, type Stage, type Variables } from "../stage.ts";
import { databaseBytes, postgresOn } from "../storage.ts";

const NOTE_BYTES = 100_000;
const EDITS = 100;

/** Lines of made-up words, of which a few are common and most are rare. */
function lineMaker(random: () => number): () => string {
  const letter = (): string => String.fromCharCode(97 + Math.floor(random() * 26));
  const words = Array.from({ length: 5000 }, () => Array.from({ length: 2 + random() * 8 }, letter).join(""));
  return () => Array.from({ length: 12 }, () => words[Math.floor(words.length ** random()) - 1]).join(" ");
}

async function measure(stage: Stage, variables: Variables, route: string): Promise<Record<string, string>> {
  const key = await addOwner(variables, route);
  const random = seeded(route.length);
  const newLine = lineMaker(random);
  const lines: string[] = [];
  while (lines.join("\n").length < NOTE_BYTES) lines.push(newLine());

  const first = await stage.serve(variables);
  const { rpc: setUp } = createClient({ url: first.url, apiKey: key });
  const note = { id: "note", type: "note", title: "A long note" };
  const { entity } = await setUp.entities.create.mutate({ ...note, content: lines.join("\n") });
  const scope = ["entities" as const, "documents" as const];
  const service = await setUp.intelligenceRegistry.connect.mutate({
    name: "bench",
    scopes: [...scope, "write:proposals"],
  });
  await first.stop();
  const before = await databaseBytes(variables);

  const { url, stop } = await stage.serve(variables);
  const { rpc } = createClient({ url, apiKey: key });
  const { hub } = createClient({ url, apiKey: service.key.key }).rpc;
  const edit = async (content: string): Promise<unknown> => {
    if (route === "directly") return rpc.entities.update.mutate({ id: note.id, content });
    const { token } = await hub.generateAccessToken.mutate({ requestId: crypto.randomUUID(), scope });
    const action = { eventType: "entities.update.requested", data: { id: note.id, content } };
    return rpc.proposals.approve.mutate({ proposalId: (await hub.propose.mutate({ token, action })).proposalId });
  };
  const [writes, reads]: [number[], number[]] = [[], []];
  for (let count = 0; count < EDITS; count++) {
    lines[Math.floor(random() * lines.length)] = newLine();
    writes.push(await timed(() => edit(lines.join("\n"))));
    reads.push(await timed(() => rpc.documents.get.query({ id: entity.documentId ?? "" })));
  }
  await stop();
  return {
    "kB an edit": figure(((await databaseBytes(variables)) - before) / EDITS / 1000),
    "edit, median ms": figure(median(writes) * 1000),
    "read, median ms": figure(median(reads) * 1000),
  };
}

export async function edits(stage: Stage): Promise<void> {
  const engines = { SQLite: {}, PostgreSQL: await postgresOn(stage) };
  const rows = [];
  for (const [engine, storage] of Object.entries(engines)) {
    for (const route of ["directly", "by proposal"]) {
      rows.push({ engine, route, ...(await measure(stage, { DATAPOD_DATA_DIR: stage.folder(), ...storage }, route)) });
    }
  }
  report(`Growth of the database over ${EDITS} one-line edits of a 100 kB note`, rows);
}
