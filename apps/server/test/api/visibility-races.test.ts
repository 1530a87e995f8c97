import { expect, test, vi } from "vitest";
import { startPod } from "../support/pod.ts";

const OPEN = "Quince jam";
const HIDDEN = "Quince allergy #private";

async function podWithRule() {
  const pod = await startPod();
  await pod.entities.create({ id: "note", type: "note", title: "Pantry", content: OPEN });
  await pod.visibilityRules.create({ effect: "hide", match: { tag: "private" } });
  const { hub, mint } = await pod.addService();
  const { token } = await mint();
  const save = (content: string) => pod.entities.update("note", { content });

  /**
   * The answers of `read`, with the note saved as `content` ahead of each of its statements in turn. The note is open
   * again by the time of the read's last check, so that check alone cannot keep its text in.
   */
  async function answersAround<T>(content: string, read: () => Promise<T>, prepare?: () => Promise<void>) {
    const { db } = pod.server.pod;
    const [run, write] = [db.reader.run.bind(db.reader), db.write.bind(db)];
    const answers: T[] = [];
    let [left, isReading] = [-1, false];
    const interrupt = async (text: string): Promise<void> => {
      isReading = false;
      await save(text);
      isReading = true;
    };
    const spies = [
      vi.spyOn(db.reader, "run").mockImplementation(async (...args) => {
        if (isReading && left-- === 0) await interrupt(content);
        return run(...args);
      }),
      vi.spyOn(db, "write").mockImplementation(async (userId, work) => {
        if (isReading) await interrupt(OPEN);
        return write(userId, work);
      }),
    ];
    for (let place = 0; left < 0; place++) {
      await prepare?.();
      [left, isReading] = [place, true];
      answers.push(await read());
      isReading = false;
    }
    for (const spy of spies) spy.mockRestore();
    return answers;
  }

  return { pod, hub, token, save, answersAround };
}

test("a text that was only ever hidden is in no snippet or passage, whenever it is saved during a read", async () => {
  const { hub, token, answersAround } = await podWithRule();
  for (const call of [hub.search, hub.getContext]) {
    const answers = await answersAround<unknown>(HIDDEN, () => call.query({ token, query: "quince" }));
    expect(JSON.stringify(answers)).toContain(OPEN);
    expect(JSON.stringify(answers)).not.toContain("allergy");
  }
});

test("a word that was only ever hidden finds nothing, whenever its note is shown during a search", async () => {
  const { pod, hub, token, save, answersAround } = await podWithRule();
  const hide = async (): Promise<void> => {
    await save(HIDDEN);
    // These merge the note into a larger segment, where its words stay after the next edit.
    for (let other = 0; other < 8; other++)
      await pod.entities.create({ type: "note", title: "Other", content: "Pears and plums. ".repeat(20) });
  };
  const answers = await answersAround(OPEN, () => hub.search.query({ token, query: "allergy" }), hide);
  expect(answers.length).toBeGreaterThan(3);
  expect(answers.flatMap(({ entities }) => entities)).toEqual([]);
});
