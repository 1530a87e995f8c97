import { contextFor, rebuild, verify } from "@datapod/pod/host";
import fc from "fast-check";
import { expect, test } from "vitest";
import type { ownerAt } from "../support/owner.ts";
import { startPod } from "../support/pod.ts";

type Owner = ReturnType<typeof ownerAt>;
type Service = Awaited<ReturnType<Owner["addService"]>>;

const id = fc.constantFrom("a", "b", "c", "d");
const name = fc.constantFrom("Rye", "rye", "Oat", "Épeautre", "Corn");
const names = fc.array(name, { maxLength: 3 });
const route = fc.constantFrom("owner", "document", "approved", "undone");
const step = fc.oneof(
  { weight: 5, arbitrary: fc.record({ id, links: names, title: name, route }) },
  { weight: 2, arbitrary: fc.record({ id, rename: name }) },
  { weight: 2, arbitrary: fc.record({ id, aliases: names }) },
  { weight: 3, arbitrary: fc.record({ id, toggle: fc.constant(true) }) },
  { weight: 2, arbitrary: fc.record({ id, relate: id }) },
  { weight: 1, arbitrary: fc.record({ id, unrelate: id }) },
);
type Step = typeof step extends fc.Arbitrary<infer Value> ? Value : never;

/** These make index notes of two of the notes, whose links are resolved in part when a target changes. */
const UNRESOLVED = Array.from({ length: 60 }, (_, at) => ` [[Nowhere ${at}]]`).join("");

interface Note {
  /** The present one is last. */
  titles: string[];
  aliases: string[];
  links: string[];
  isLive: boolean;
}

/** Works out every link of every note again after each step. */
class Model {
  /** The oldest first. */
  readonly notes = new Map<string, Note>();
  /** By `source target`. One with a deleted end waits for it. */
  readonly relations = new Map<string, "direct" | "link">();

  stands(key: string) {
    return key.split(" ").every((end) => this.notes.get(end)?.isLive);
  }

  settle() {
    const live = [...this.notes].filter(([, note]) => note.isLive);
    const wanted = live.flatMap(([source, { links }]) =>
      links.flatMap((link) => {
        const has = (all: string[]) => all.some((one) => one.toLowerCase() === link.toLowerCase());
        const [target] =
          live.find(([, note]) => has(note.titles.slice(-1))) ??
          live.find(([, note]) => has(note.aliases)) ??
          live.find(([other, note]) => has(note.titles) && this.relations.has(`${source} ${other}`)) ??
          [];
        return target && target !== source ? [`${source} ${target}`] : [];
      }),
    );
    for (const [key, maker] of this.relations) {
      if (maker === "link" && this.stands(key) && !wanted.includes(key)) this.relations.delete(key);
    }
    for (const key of wanted) if (!this.relations.has(key)) this.relations.set(key, "link");
  }
}

async function save(owner: Owner, service: Service, model: Model, step: Extract<Step, { links: unknown }>) {
  const { id, title, links, route } = step;
  const note = model.notes.get(id);
  const content = `${links.map((link) => `[[${link}|shown]]`).join(" and ")} \`[[Corn]]\`${id < "c" ? UNRESOLVED : ""}`;
  const made = { id, type: "note", title, content };
  let proposalId: string | undefined;
  if (route === "approved" || route === "undone") {
    // Without a read, the proposal would be merged with what the owner has written since.
    if (note) await service.hub.getDocument.mutate({ token: (await service.mint()).token, entityId: id });
    ({ proposalId } = await service.propose(
      note ? "entities.update" : "entities.create",
      note ? { id, content } : made,
    ));
    await owner.rpc.proposals.approve.mutate({ proposalId });
  } else if (!note) await owner.entities.create(made);
  else if (route === "owner") await owner.rpc.entities.update.mutate({ id, content });
  else await owner.rpc.documents.update.mutate({ id: (await owner.entities.get(id)).documentId as string, content });
  model.notes.set(id, { titles: [title], aliases: [], isLive: true, ...note, links });
  if (route !== "undone") return;
  model.settle();
  expect((await owner.rpc.proposals.revert.mutate({ proposalId })).skipped).toEqual([]);
  model.notes.set(id, note ?? { ...(model.notes.get(id) as Note), isLive: false });
}

async function take(owner: Owner, service: Service, model: Model, step: Step) {
  const { id } = step;
  const note = model.notes.get(id);
  if ("links" in step && note?.isLive !== false) await save(owner, service, model, step);
  else if (note && "toggle" in step) {
    await (note.isLive ? owner.entities.delete(id) : owner.entities.restore(id));
    note.isLive = !note.isLive;
  } else if (!note?.isLive) return;
  else if ("rename" in step) {
    await owner.rpc.entities.update.mutate({ id, title: step.rename });
    note.titles.push(step.rename);
  } else if ("aliases" in step) {
    await owner.rpc.entities.update.mutate({ id, metadata: { aliases: step.aliases } });
    note.aliases = step.aliases;
  } else if ("relate" in step && model.stands(step.relate)) {
    await owner.relations.create(id, step.relate, "links_to");
    model.relations.set(`${id} ${step.relate}`, "direct");
  } else if ("unrelate" in step && model.stands(step.unrelate)) {
    await owner.relations.delete(id, step.unrelate, "links_to");
    model.relations.delete(`${id} ${step.unrelate}`);
  }
}

test("after any writes, relations are those that links and direct calls make, and a replay agrees", async () => {
  const pod = await startPod();
  let users = 0;
  const property = fc.asyncProperty(fc.array(step, { minLength: 25, maxLength: 40 }), async (steps) => {
    const owner = await pod.addOwner(`user${++users}`);
    const [service, model] = [await owner.addService(), new Model()];
    const ctx = contextFor(pod.server.pod, owner.userId);
    for (const [at, step] of steps.entries()) {
      if (at === 15) await rebuild(ctx);
      await take(owner, service, model, step);
      model.settle();
      const found = (await owner.relations.byType("links_to")).map(
        ({ sourceEntityId, targetEntityId, createdBy }) =>
          `${sourceEntityId} ${targetEntityId} ${createdBy.viaLink ? "link" : "direct"}`,
      );
      const expected = [...model.relations].filter(([key]) => model.stands(key)).map((entry) => entry.join(" "));
      expect(found.sort()).toEqual(expected.sort());
    }
    expect((await verify(ctx)).differences).toEqual([]);
  });
  await fc.assert(property, { seed: 18, numRuns: 12 });
}, 120_000);
