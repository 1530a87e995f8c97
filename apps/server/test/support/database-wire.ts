import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { onTestFinished } from "vitest";

type Moment = "before" | "after";

/** Carries the connections to a test's own PostgreSQL, and can cut or silence them as a network would. */
export async function startWire(databaseUrl: string) {
  const url = new URL(databaseUrl);
  const port = Number(url.port);
  const sockets = new Set<Socket>();
  let plan: { marker: string; statement: string; moment: Moment; act?: () => void } | undefined;
  /** Connections that carry nothing more, not even their end. */
  const silent = new Set<Socket>();
  let isDown = false;
  let cuts = 0;

  const server = createServer({ allowHalfOpen: true }, (client) => {
    const database = connect(port, "127.0.0.1");
    const cut = () => void (silent.has(client) || [client.destroy(), database.destroy()]);
    if (isDown) silent.add(client);
    client.on("end", cut);
    let isMarked = false;
    let losesReply = false;
    for (const socket of [client, database]) sockets.add(socket.setNoDelay().on("error", cut).on("close", cut));
    database.on("data", (bytes) => (losesReply || silent.has(client) ? cut() : client.write(bytes)));
    client.on("data", (bytes) => {
      if (silent.has(client)) return;
      isMarked ||= plan !== undefined && bytes.includes(plan.marker);
      if (plan && isMarked && bytes.includes(plan.statement)) {
        losesReply = plan.moment === "after";
        plan.act?.();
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
  /** With `isTotal`, new connections get no answer either, until `resume`. Without, it is a failover that is complete. */
  const silence = (isTotal: boolean) => {
    isDown = isTotal;
    for (const socket of sockets) silent.add(socket);
  };
  onTestFinished(() => void server.close() || cutAll());
  url.port = String((server.address() as AddressInfo).port);
  return {
    databaseUrl: url.href,
    cuts: () => cuts,
    cutAll,
    silence,
    resume() {
      isDown = false;
    },
    /** As `cutAt`, but every connection goes silent instead. */
    silenceAt(marker: string, statement: string, moment: Moment, isTotal: boolean) {
      plan = { marker, statement, moment, act: () => silence(isTotal) };
    },
    /** Cuts the connection that has sent `marker`, before or after the database gets its next `statement`. */
    cutAt(marker: string, statement: string, moment: Moment) {
      plan = { marker, statement, moment };
    },
  };
}
