import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { expect, onTestFinished, test, vi } from "vitest";
import { remoteLink } from "./remote-link.ts";

test("a pod whose TLS handshake stalls is given up on after 45 s, before an MCP client gives up", async () => {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  vi.useFakeTimers({ toFake: ["setTimeout"] });
  onTestFinished(() => void vi.useRealTimers() || void server.close());
  const grant = remoteLink(`https://127.0.0.1:${(server.address() as AddressInfo).port}`, "key").grant();
  const [socket] = await once(server, "connection");
  await once(socket, "data");
  vi.advanceTimersByTime(45_000);
  await expect(grant).rejects.toThrow("does not answer (ETIMEDOUT)");
}, 40_000);
