import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { onTestFinished } from "vitest";

type Moment = "before" | "after";

/** Carries the connections to a test's own PostgreSQL, and can cut one as a network would. */
export async function startWire(databaseUrl: string) {
  const url = new URL(databaseUrl);
  const port = Number(url.port);
  const sockets = new Set<Socket>();
  let plan: { marker: string; statement: string; moment: Moment } | undefined;
  let cuts = 0;

  const server = createServer((client) => {
    const database = connect(port, "127.0.0.1");
    const cut = () => void [client.destroy(), database.destroy()];
    let isMarked = false;
    let losesReply = false;
    for (const socket of [client, database]) sockets.add(socket.setNoDelay().on("error", cut).on("close", cut));
    database.on("data", (bytes) => (losesReply ? cut() : client.write(bytes)));
    client.on("data", (bytes) => {
      isMarked ||= plan !== undefined && bytes.includes(plan.marker);
      if (plan && isMarked && bytes.includes(plan.statement)) {
        losesReply = plan.moment === "after";
        plan = undefined;
        cuts++;
        if (!losesReply) return cut();
      }
      database.write(bytes);
    });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const cutAll = () => {
    for (const socket of sockets) socket.destroy();
  };
  onTestFinished(() => void server.close() || cutAll());
  url.port = String((server.address() as AddressInfo).port);
  return {
    databaseUrl: url.href,
    cuts: () => cuts,
    cutAll,
    /** Cuts the connection that has sent `marker`, before or after the database gets its next `statement`. */
    cutAt(marker: string, statement: string, moment: Moment) {
      plan = { marker, statement, moment };
    },
  };
}
