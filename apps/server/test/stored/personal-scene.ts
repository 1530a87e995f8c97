import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Sync } from "../../src/sync/run.ts";
import { withTempFolder } from "../../src/temp-folder.ts";
import { newClient, signIn } from "../support/oauth.ts";
import type { ownerAt } from "../support/owner.ts";

type Owner = ReturnType<typeof ownerAt>;

/** Long enough to be stored as chunks. */
const LONG_TEXT = Array.from({ length: 150 }, (_, line) => `Line ${line} of what the balcony needs.\n`).join("");

async function syncedNotes(pod: Owner) {
  await withTempFolder(async (scratch) => {
    const vault = join(scratch, "vault");
    mkdirSync(join(vault, "Diary"), { recursive: true });
    writeFileSync(join(vault, "Balcony.md"), `---\ntags: [home]\n---\nSee [[Monday]] and [[Nowhere]].\n\n${LONG_TEXT}`);
    writeFileSync(join(vault, "Diary/Monday.md"), "Slept badly. #private/health\n");
    const settings = { url: pod.url, apiKey: pod.key, newFolder: "Datapod", every: 15, readOnly: true };
    await new Sync(vault, settings, () => ({ warn: assert.fail, done() {} })).once();
  });
  await pod.rpc.entities.edit.mutate({ id: "Balcony", edits: [{ append: "Water on Sundays." }] });
  await pod.documents.update((await pod.entities.get("Diary/Monday")).documentId, {
    content: "Slept well. #private/health",
  });
  await pod.documents.upload(new File(["A sketch"], "sketch.txt"), { attachTo: "Balcony" });
}

async function calendarAndContacts(pod: Owner) {
  await pod.preferences.update({ timezone: "Europe/Lisbon" });
  const calendar = `BEGIN:VCALENDAR
BEGIN:VEVENT
UID:choir
SUMMARY:Choir
DTSTART;TZID=Europe/Lisbon:20310324T190000
DURATION:PT1H
RRULE:FREQ=WEEKLY;COUNT=8
EXDATE;TZID=Europe/Lisbon:20310407T190000
END:VEVENT
END:VCALENDAR`;
  const card = "BEGIN:VCARD\nVERSION:3.0\nFN:Rui Costa\nEMAIL:rui@example.org\nEND:VCARD";
  await pod.request("/import?name=choir.ics", { method: "POST", body: calendar });
  const { importId } = await (await pod.request("/import?name=rui.vcf", { method: "POST", body: card })).json();
  await pod.rpc.history.revert.mutate({ importId });
}

async function rulesAndReview(pod: Owner) {
  const { visibilityRules, proposals } = pod.rpc;
  const editor = await pod.addService(["notes", "tasks", "content", "documents"], { name: "Editor" });
  await visibilityRules.create.mutate({ effect: "hide", match: { tag: "private" } });
  await visibilityRules.delete.mutate({
    id: (await visibilityRules.create.mutate({ effect: "only", match: { type: "task" }, serviceId: editor.serviceId }))
      .id,
  });
  for (const id of ["soil", "earth"]) await pod.entities.create({ id, type: "note", title: id, content: `Buy ${id}.` });
  for (let count = 0; count < 12; count++) await pod.add("task", `chore-${count}`);
  const { token } = await editor.mint(["notes", "tasks", "content", "documents"]);
  for (let times = 0; times < 2; times++) await editor.hub.queryEntities.query({ token });
  await editor.hub.getContext.query({ token, query: "what does the balcony need?" });
  await editor.hub.getDocument.query({ token, documentId: (await pod.entities.get("Balcony")).documentId });

  const edit = await editor.propose("entities.edit", {
    id: "Balcony",
    edits: [{ find: "Line 7 ", replace: "Row 7 " }],
  });
  await proposals.reject.mutate({ proposalId: edit.proposalId });
  await proposals.reopen.mutate({ proposalId: edit.proposalId });
  await pod.proposals.approve(edit.proposalId);
  await pod.proposals.approve(
    (await editor.propose("entities.merge", { keepId: "soil", mergeId: "earth" })).proposalId,
  );
}

async function erasures({ rpc }: Owner) {
  const { threadId } = await rpc.chat.sendMessage.mutate({ content: "Forget this question." });
  await rpc.chat.eraseThread.mutate({ id: threadId });
  const { itemId } = await rpc.inbox.receive.mutate({ provider: "mail", externalId: "spam", title: "A prize" });
  await rpc.inbox.erase.mutate({ id: itemId });
}

/** The service is deactivated afterwards, so that whoever opens the pod calls nobody. */
async function embeddings(pod: Owner, webhookUrl: string) {
  const { serviceId } = await pod.addService([], {
    name: "Embedder",
    webhookUrl,
    capabilities: ["embedding"],
    scopes: ["notes", "content"],
  });
  for (let waited = 0; (await pod.embeddings.status()).pending > 0; waited++) {
    assert.ok(waited < 600, "The notes were not embedded.");
    await sleep(100);
  }
  await pod.rpc.intelligenceRegistry.updateStatus.mutate({ serviceId, status: "inactive" });
}

/** Synced notes, a calendar, rules, merges and an assistant that signed in. Gives that one's OAuth access token. */
export async function playPersonalScene(pod: Owner, webhookUrl: string): Promise<string> {
  await syncedNotes(pod);
  await calendarAndContacts(pod);
  await rulesAndReview(pod);
  await erasures(pod);
  await embeddings(pod, webhookUrl);
  const choices = { hide: { folders: ["Diary"] } };
  return (await signIn(pod, await newClient(pod.url, { client_name: "Hosted chat" }), { choices })).access_token;
}
