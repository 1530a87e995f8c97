import { expect, test } from "vitest";
import { startPod } from "../support/pod.ts";

test.each(["all", "best"])(
  "a phrase of one character repeated finds a text like it, and no shorter run, by %s",
  async (match) => {
    const pod = await startPod();
    await pod.entities.create({ id: "long", type: "note", title: "Long", content: "東".repeat(300_000) });
    await pod.entities.create({ id: "short", type: "note", title: "Short", content: "東".repeat(900) });
    const hits = await pod.entities.search(`"${"東".repeat(990)}"`, { match });
    expect(hits).toMatchObject([{ id: "long", snippet: expect.stringContaining("東東東") }]);
  },
);
