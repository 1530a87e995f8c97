import { expect, test } from "vitest";
import { startPod } from "../support/pod.ts";
import { openConsole, press, text } from "./support/browser.ts";
import { expectNoFaults, LOOKS } from "./support/faults.ts";
import { addNote, editorOf, PICTURE } from "./support/notes.ts";

const LONG = "Donaudampfschifffahrtsgesellschaftskapitänswitwenrentenversicherung".repeat(2);
const PLAN = `# Plan

Start ==here==, with [[Beds]] and [[${LONG}]].[^1]

${["note", "tip", "warning", "danger"].map((kind) => `> [!${kind}]+ Title\n> See [[Beds]] or [[Nowhere]].`).join("\n\n")}

- [x] Order seeds
- [ ] Mend the gate

![[dot.png|2000]]
![[Beds]]

[^1]: In the sun.`;

test.for(Object.entries(LOOKS))(
  "on %s, a note, its editor, its history, its folder and the trash have no serious axe-core finding",
  { timeout: 600_000 },
  async ([, look]) => {
    const pod = await startPod();
    await addNote(pod, "Garden/Beds", `South, by [[Plan]]. ${LONG}`);
    await addNote(pod, "Garden/Plan", "First");
    await pod.entities.update("Garden/Plan", { content: PLAN });
    await pod.documents.upload(new File([PICTURE], "dot.png", { type: "image/png" }), { attachTo: "Garden/Plan" });
    for (const id of [`Garden/${LONG.slice(0, 100)}/Kept`, "Old", LONG.slice(0, 120)]) await addNote(pod, id, "");
    for (const id of ["Old", LONG.slice(0, 120)]) await pod.entities.delete(id);
    const page = await openConsole(pod, "/trash", look);
    for (const [path, sign] of [
      ["/trash", "Select all"],
      ["/folder?path=Garden", "Beds"],
      ["/entity?id=Garden/Plan&tab=history", "Restore version 1"],
      ["/entity?id=Garden/Plan", "South, by"],
    ]) {
      await page.goto(path);
      await text(page.locator("main")).toContain(sign);
      await expectNoFaults(page, path);
    }

    await press(page, "Edit text");
    await editorOf(page).press("Control+Home");
    await pod.entities.edit("Garden/Plan", [{ find: "# Plan", replace: "# Theirs" }]);
    await page.keyboard.type("[[be");
    await page.getByRole("option").waitFor();
    await expectNoFaults(page, "completion");
    await press(page, "Save");
    await text(page.getByRole("alert")).toContain("Not saved yet");
    await expectNoFaults(page, "a conflict");
    expect(await editorOf(page).innerText()).toContain("# Theirs");
  },
);
