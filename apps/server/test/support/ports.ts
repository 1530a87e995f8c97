import { once } from "node:events";
import { createServer } from "node:net";

/** Below the ports that systems hand out for port 0 and for outgoing connections. */
const [FIRST, COUNT] = [20_000, 12_000];

/** A free port that stays free while its server restarts. One from port 0 could go to another test meanwhile. */
export async function unassignedPort() {
  for (let step = 0; step < COUNT; step++) {
    // Each process starts elsewhere, so that two do not choose the same.
    const port = FIRST + ((process.pid * 7 + step) % COUNT);
    const server = createServer().listen(port, "127.0.0.1");
    if (!(await once(server, "listening").catch(() => false))) continue;
    await once(server.close(), "close");
    return port;
  }
  throw new Error("No port is free.");
}
