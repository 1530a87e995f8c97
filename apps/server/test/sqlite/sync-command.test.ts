import { once } from "node:events";
import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { datapod, launch, serve } from "../support/command.ts";
import { ownerAt } from "../support/owner.ts";
import { startPod } from "../support/pod.ts";
import { unassignedPort } from "../support/ports.ts";
import { newStorage } from "../support/storage.ts";
import { syncedFolder, textOf, untilSaid } from "../support/synced-folder.ts";

function calendarOf(events: Record<string, string>) {
  const each = Object.entries(events).map(
    ([uid, title]) => `BEGIN:VEVENT\r\nUID:${uid}\r\nDTSTART:20310409T100000Z\r\nSUMMARY:${title}\r\nEND:VEVENT\r\n`,
  );
  return `BEGIN:VCALENDAR\r\nVERSION:2.0\r\n${each.join("")}END:VCALENDAR\r\n`;
}

const titlesIn = async (pod) => (await pod.entities.list()).map(({ title }) => title).sort();

test("watching follows both sides through a save by rename, a pod that is away and a folder that is", async () => {
  const storage = await newStorage();
  const address = { DATAPOD_PORT: `${await unassignedPort()}` };
  const server = await serve(storage, address);
  const pod = { ...ownerAt(server.url, server.key), storage };
  const folder = syncedFolder(pod, { "A.md": "One\n" });
  const running = folder.start();
  await untilSaid(running, "1 created");

  renameSync(folder.pathOf("A.md"), folder.pathOf("A.md~"));
  folder.write("A.md", "One\nTwo\n");
  folder.write("Deep/er/B.md", "New");
  await expect.poll(() => titlesIn(pod)).toEqual(["A", "B"]);
  await expect.poll(() => textOf(pod, "A")).toBe("One\nTwo\n");
  await pod.entities.update("Deep/er/B", { content: "Changed" });
  await expect.poll(() => folder.read("Deep/er/B.md")).toBe("Changed");

  await server.kill("SIGKILL");
  folder.write("A.md", "Meanwhile\n");
  await untilSaid(running, "does not answer");
  await serve(storage, address);
  await expect.poll(() => textOf(pod, "A")).toBe("Meanwhile\n");

  renameSync(folder.root, `${folder.root}-away`);
  mkdirSync(folder.root);
  await untilSaid(running, "Nothing was deleted");
  renameSync(`${folder.root}-away`, folder.root);
  folder.write("C.md", "Back");
  await expect.poll(() => titlesIn(pod)).toEqual(["A", "B", "C"]);
  expect(await pod.events.list({ eventType: "entities.delete.validated" })).toEqual([]);
  expect((await running.kill("SIGTERM")).code).toBe(0);
});

test("a calendar's address syncs one way by UID, on a timer, and is in no output and not in the pod", async () => {
  const pod = await startPod();
  let reply = calendarOf({ a: "Dentist", b: "Lunch", c: "Yoga" });
  const feed = createServer((request, response) =>
    response.writeHead(reply && request.headers.authorization ? 200 : 500).end(reply),
  );
  await once(feed.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => feed.close().closeAllConnections());
  const address = `http://me:hush@127.0.0.1:${feed.address().port}/private-hush/basic.ics`;
  const running = launch(pod.storage, ["sync", address, "--every", "0.005"], {
    DATAPOD_URL: pod.url,
    DATAPOD_API_KEY: pod.key,
  });
  await untilSaid(running, "3 created");
  const yoga = (await pod.entities.list()).find(({ title }) => title === "Yoga");
  await pod.entities.update(yoga.id, { description: "Bring a mat" });

  reply = calendarOf({ a: "Dentist, moved" });
  await expect.poll(() => titlesIn(pod)).toEqual(["Dentist, moved", "Yoga"]);
  reply = "";
  await untilSaid(running, "answered 500");
  reply = calendarOf({ b: "Lunch" }).replace("END:VCALENDAR", "");
  await expect.poll(() => titlesIn(pod)).toEqual(["Dentist, moved", "Lunch", "Yoga"]);
  await untilSaid(running, "not whole");
  const { stdout, stderr } = await running.kill("SIGTERM");
  expect(stdout + stderr + JSON.stringify([await pod.rpc.sync.list.query(), await pod.events.list()])).not.toContain(
    "hush",
  );
});

test("a download that is cut off is named so, and one that stalls does not hold up a stop", async () => {
  const pod = await startPod();
  let requests = 0;
  const feed = createServer((_, response) => {
    const isFirst = ++requests === 1;
    response.write("BEGIN:VCALENDAR\r\n", () => isFirst && response.socket?.end());
  });
  await once(feed.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => feed.close().closeAllConnections());
  const address = `http://127.0.0.1:${feed.address().port}/basic.ics`;
  const running = launch(pod.storage, ["sync", address, "--every", "0.005"], {
    DATAPOD_URL: pod.url,
    DATAPOD_API_KEY: pod.key,
  });
  await expect.poll(() => requests).toBe(2);
  const { code, stderr } = await running.kill("SIGTERM");
  expect(code).toBe(0);
  expect(stderr).toBe(
    "127.0.0.1: Its server closed the connection before it had sent all. Nothing was changed. Trying again until it works.\n",
  );
});

test("serve --sync keeps a folder and a calendar file in step, and leaves no key behind", async () => {
  const storage = await newStorage();
  const { key } = JSON.parse((await datapod(storage, ["user", "add", "owner", "--json"])).stdout);
  const folder = syncedFolder({}, { "Notes/A.md": "One", "calendar.ics": calendarOf({ a: "Dentist" }) });
  const running = launch(storage, [
    "serve",
    "--port",
    "0",
    "--sync",
    folder.pathOf("Notes"),
    "--sync",
    folder.pathOf("calendar.ics"),
  ]);
  await untilSaid(running, "listening on");
  const pod = ownerAt(running.output.stdout.match(/(?<=listening on )\S+/)[0], key);
  await expect.poll(() => titlesIn(pod)).toEqual(["A", "Dentist"]);
  writeFileSync(folder.pathOf("calendar.ics"), calendarOf({ b: "Lunch" }));
  await pod.entities.create({ type: "note", title: "B", content: "Two" });
  await expect.poll(() => titlesIn(pod)).toEqual(["A", "B", "Lunch"]);
  await expect.poll(() => folder.names()).toContain("Notes/Datapod/B.md");
  expect((await running.kill("SIGTERM")).code).toBe(0);
  const again = await serve(storage);
  expect((await ownerAt(again.url, key).rpc.apiKeys.list.query()).keys).toHaveLength(1);
});

test("serve --sync clears away the key of a killed server, and neither a running one's nor the owner's namesake", async () => {
  const pod = await startPod();
  const namesake = await pod.rpc.apiKeys.create.mutate({ name: "datapod serve --sync", scopes: ["owner"] });
  const keyIds = async () => (await pod.rpc.apiKeys.list.query()).keys.map(({ id }) => id);
  const before = await keyIds();
  async function serveSyncing(note: string) {
    const known = await keyIds();
    const folder = syncedFolder({}, { [note]: note });
    const running = launch(pod.storage, ["serve", "--port", "0", "--sync", folder.root]);
    await untilSaid(running, "1 created");
    return { ...running, keyId: (await keyIds()).find((id) => !known.includes(id)) };
  }
  const killed = await serveSyncing("A.md");
  const first = await serveSyncing("B.md");
  await killed.kill("SIGKILL");
  const second = await serveSyncing("C.md");
  expect((await keyIds()).sort()).toEqual([...before, first.keyId, second.keyId].sort());
  await Promise.all([first.kill("SIGTERM"), second.kill("SIGTERM")]);
  expect(await keyIds()).toEqual(before);
  expect(await titlesIn(ownerAt(pod.url, namesake.key))).toEqual(["A", "B", "C"]);
});

test("a wrong key, source or flag is refused by its cause", async () => {
  const pod = await startPod();
  const folder = syncedFolder(pod, { "table.csv": "a,b\n" });
  const refused = async (args: string[], key = pod.key) => {
    const { code, stderr } = await datapod(pod.storage, ["sync", ...args], {
      DATAPOD_URL: pod.url,
      DATAPOD_API_KEY: key,
    });
    expect(code).toBe(1);
    return stderr;
  };
  expect(await refused([folder.root], (await pod.addService()).key)).toContain("owner key");
  expect(await refused([folder.pathOf("table.csv"), "--once"])).toContain("datapod import");
  expect(await refused([folder.root, "--new-notes", "../out"])).toContain("--new-notes");
});
