import { once } from "node:events";
import { type AddressInfo, createServer, type Socket } from "node:net";
import { HubProtocolClient } from "@datapod/hub-protocol";
import { expect, onTestFinished, test } from "vitest";
import { launch } from "../support/command.ts";
import { refusal } from "../support/owner.ts";
import { startPod } from "../support/pod.ts";
import { syncedFolder } from "../support/synced-folder.ts";

/** Takes connections, and never says a word. */
async function startStaller() {
  const open = new Set<Socket>();
  const server = createServer((socket) => {
    open.add(socket.resume().on("error", () => {}));
    socket.on("close", () => open.delete(socket));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    for (const socket of open) socket.destroy();
  });
  return { url: `https://127.0.0.1:${(server.address() as AddressInfo).port}`, open };
}

test("a call to a service whose TLS handshake stalls ends at its timeout, before the connection does", async () => {
  const { url, open } = await startStaller();
  const pod = await startPod({ callTimeout: "1" });
  await pod.addService([], { capabilities: ["translate"], webhookUrl: url });
  expect(await refusal(pod.rpc.intelligenceRegistry.invoke.mutate({ capability: "translate" }))).toEqual({
    code: "BAD_GATEWAY",
    message: expect.stringContaining("no answer within 1 s"),
  });
  expect(open.size).toBe(1);
  await expect.poll(() => open.size).toBe(0);
});

test("a pod that stops breaks off a stalled handshake", async () => {
  const { url, open } = await startStaller();
  const pod = await startPod({ callTimeout: "300" });
  await pod.addService(["conversations"], { capabilities: ["chat"], webhookUrl: url });
  await pod.rpc.chat.sendMessage.mutate({ content: "Are you there?" });
  await expect.poll(() => open.size).toBe(1);
  await pod.stop();
  await expect.poll(() => open.size).toBe(0);
});

test("a service's client gives up on a stalled handshake at its own timeout", async () => {
  const { url, open } = await startStaller();
  const hub = new HubProtocolClient(url, "dp_key", { timeoutMs: 1000 });
  await expect(hub.heartbeat()).rejects.toThrow("no answer within 1000 ms");
  expect(open.size).toBeGreaterThan(0);
});

test.each([
  ["sync of a calendar whose server stalls", (url: string) => ["sync", url]],
  ["serve --sync of such a calendar", (url: string) => ["serve", "--port", "0", "--sync", url]],
  ["sync with a pod that stalls", (url: string) => ["sync", syncedFolder({}, {}).root, "--url", url]],
  [
    "sync with a pod that takes a call and never answers",
    (url: string) => ["sync", syncedFolder({}, {}).root, "--url", url.replace("https:", "http:")],
  ],
])("%s stops when asked, without waiting for the connection to time out", async (_, argsFor) => {
  const { url, open } = await startStaller();
  const pod = await startPod();
  const { child } = launch(pod.storage, argsFor(url), { DATAPOD_URL: pod.url, DATAPOD_API_KEY: pod.key });
  await expect.poll(() => open.size).toBeGreaterThan(0);
  child.kill("SIGTERM");
  // The shortest of those timeouts is 10 s.
  await expect.poll(() => child.exitCode, { timeout: 9000 }).toBe(0);
});
