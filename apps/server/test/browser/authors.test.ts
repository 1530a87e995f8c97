import { expect, test } from "vitest";
import { startPod } from "../support/pod.ts";
import { syncedFolder } from "../support/synced-folder.ts";
import { openConsole, text, texts } from "./support/browser.ts";

test("a history tells the owner's own changes from those that sync or an import brought", async () => {
  const pod = await startPod();
  const folder = syncedFolder(pod, { "Trip.md": "Train ![[map.png]]\n", "map.png": "Not quite an image" });
  await folder.once();
  await pod.entities.edit("Trip", [{ append: "Hotel" }]);
  await folder.once();
  folder.write("Trip.md", `${folder.read("Trip.md")}\nFerry\n`);
  await folder.once();
  const page = await openConsole(pod, "/entity?id=Trip&tab=history");
  const authors = page.getByRole("list", { name: "History" }).locator("p.grow");
  await text(authors).toMatch(/^Text changed by sync Text changed by you (Text added by sync ?|Created by sync ?){2}$/);

  const [file] = await pod.entities.list({ type: "file" });
  await page.goto(`/entity?id=${file?.id}&tab=history`);
  await texts(authors).toEqual(["File added by sync", "Created by sync"]);

  for (const content of ["One", "Two"]) {
    const body = JSON.stringify({ entities: [{ id: "plan", type: "note", title: `Plan ${content}`, content }] });
    await pod.request("/import?name=plan.json&update=true", { method: "POST", body });
  }
  await page.goto("/entity?id=plan&tab=history");
  await texts(authors).toEqual(Array(4).fill(expect.stringMatching(/by an import$/)));
  expect(await pod.differences()).toEqual([]);
});
