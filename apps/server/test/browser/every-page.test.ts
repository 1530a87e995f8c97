import { expect, test } from "vitest";
import { startPod } from "../support/pod.ts";
import { fill, follow, newPage, openConsole, press, text, texts } from "./support/browser.ts";
import { faultsOf, LOOKS } from "./support/faults.ts";
import { planTrip, TRIP_MONTH } from "./support/trip.ts";

test.for(Object.entries(LOOKS))(
  "on %s, no page has a serious axe-core finding or scrolls sideways",
  { timeout: 600_000 },
  async ([, look]) => {
    const pod = await startPod();
    const { proposal, thread } = await planTrip(pod);
    const page = await newPage(pod.url, look);
    await page.goto("/");
    await page.getByLabel("Owner key").waitFor();
    expect(await faultsOf(page)).toEqual([]);
    await page.request.post("/session", { data: { key: pod.key } });

    const pages = [
      ["/", "in progress", "Reject"],
      ["/?tab=insights", "3 proposals"],
      [proposal, "urgent", "Edit"],
      ["/explore", "Packing list", "New entity"],
      ["/entity?id=trip", "Image: Tram 28", "Add relation"],
      ["/entity?id=trip&tab=graph", "List the 6 nodes"],
      ["/entity?id=trip&tab=history", "Created"],
      ["/views", "Tasks as a list", "New view"],
      ...["table", "board", "calendar"].map((id) => [`/view?id=${id}&month=${TRIP_MONTH}`, "Renew passport"]),
      [thread, "Two things are open"],
      ["/inbox", "ready to be collected"],
      ["/services", "Trip planner", "Connect an MCP client"],
      ["/services?tab=keys", "This session", "New key"],
      ["/service?id=assistant", "Chat message", "New rule"],
      ["/access", "Packing list|Find someone|Fado|Lisbon"],
      ["/transfer", "GraphML"],
      ["/nowhere", "There is no page"],
    ];
    for (const [path, sign, opener] of pages) {
      await page.goto(path);
      await text(page.locator("main")).toMatch(new RegExp(sign));
      expect.soft(await faultsOf(page), path).toEqual([]);
      if (!opener) continue;
      await page.getByRole("button", { name: opener, exact: true }).first().click();
      expect.soft(await faultsOf(page), `${path}: ${opener}`).toEqual([]);
    }
  },
);

test("markup in titles, documents and reasoning stays text, no image is loaded, and Markdown that is slow to parse is given up", async () => {
  const pod = await startPod();
  const markup = `<img src="${pod.url}/pixel" onerror="document.title='ran'"><b>bold</b>`;
  const content = `${markup}\n\n![chart](${pod.url}/pixel) [run](javascript:alert(1)) [take](/export) [web](https://example.com/)`;
  await pod.entities.create({ id: "note", type: "<b>note</b>", title: markup, description: markup, content });
  await pod.entities.create({
    id: "deep",
    type: "note",
    title: "Deep",
    content: `${"[".repeat(45_000)}${"]".repeat(45_000)} bottom`,
  });
  const service = await pod.addService(undefined, { name: markup, serviceId: "marked" });
  const data = { id: "note", metadata: { [markup]: "x".repeat(500) } };
  await service.submit([{ eventType: "entities.update.requested", data }], { reasoning: content });

  const page = await openConsole(pod, "/", LOOKS["a dark phone"]);
  const requested: string[] = [];
  page.on("request", (request) => requested.push(request.url()));
  for (const path of ["/", "/services", "/access", "/explore", "/entity?id=note"]) {
    await page.goto(path);
    await text(page.locator("main")).toContain(markup);
    expect.soft(await faultsOf(page), path).toEqual([]);
    expect(await page.locator("main :is(img, b)").count(), path).toBe(0);
  }
  await texts(page.locator(".prose a")).toEqual(["Image: chart", "web"]);
  expect(await page.locator("img").count()).toBe(0);
  expect(requested.filter((url) => url.includes("pixel"))).toEqual([]);

  await page.goto("/explore");
  await fill(page, "Search", "deep");
  await follow(page, "Deep");
  await text(page.locator(".prose[aria-busy=false]")).toContain("]] bottom");
  await pod.entities.update("deep", { content: "**Shallow**" });
  await texts(page.locator(".prose strong")).toEqual(["Shallow"]);
  await press(page, "Menu");
  await follow(page, "Inbox");
  await text(page.locator("main")).toContain("Your inbox is empty");
});
