import { Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import { endOrphan, type IsWorking, probe, processIdOf } from "./probe.ts";

const SILENCE_MS = 2000;
/** Lets an answer that was on its way arrive, before the database is asked a second time. */
const SECOND_LOOK_MS = 500;

/** The pod gave up on a connection from which nothing came. */
export class SilenceError extends Error {
  override name = "SilenceError";
  /** Whether new connections work, as they do once a failover is complete. */
  readonly isReachable: boolean;

  constructor(isReachable: boolean) {
    super(isReachable ? "A connection to the database went silent." : "The database does not answer.");
    this.isReachable = isReachable;
  }
}

/**
 * A pool whose connections cannot hang. A connection can go silent without closing, as in a failover. A fixed timeout
 * would also cut a migration or a wait for a lock, so a statement may take any time while the database confirms that
 * it is running it.
 */
export class WatchedPool {
  readonly pool: pg.Pool;
  readonly #config: pg.ClientConfig;
  /** Every socket, including those still connecting or closing. */
  readonly #sockets = new Set<Socket>();
  readonly #idle = new Set<pg.ClientBase>();
  /** Each connection that waits for an answer, and the promise of it. */
  readonly #waiting = new Map<pg.ClientBase, Promise<unknown>>();
  #probing: Promise<IsWorking | undefined> | undefined;
  #isAbandoned = false;

  constructor(config: pg.PoolConfig) {
    const stream = (): Socket => this.#newSocket();
    this.#config = { ...config, stream };
    this.pool = new pg.Pool(this.#config)
      .on("connect", (client) => {
        socketOf(client)
          .setTimeout(SILENCE_MS)
          .on("timeout", () => this.#onSilence(client));
      })
      .on("acquire", (client) => this.#idle.delete(client))
      .on("release", (error, client) => error || this.#idle.add(client))
      .on("remove", (client) => this.#idle.delete(client))
      // An idle connection that the database closes is dropped by the pool, and needs nothing more.
      .on("error", () => {});
  }

  /** Waits for a statement's answer. It fails with a `SilenceError` if none is going to come. */
  async watch<T>(client: pg.ClientBase, answer: Promise<T>): Promise<T> {
    this.#waiting.set(client, answer);
    try {
      return await answer;
    } finally {
      if (this.#waiting.get(client) === answer) this.#waiting.delete(client);
    }
  }

  async abandonIfSilent(): Promise<void> {
    if (this.#isAbandoned || (await this.#probe())) return;
    this.#isAbandoned = true;
    for (const socket of this.#sockets) socket.destroy(new SilenceError(false));
  }

  async end(): Promise<void> {
    await this.pool.end();
    // A silent peer never acknowledges the close, and must not keep the process alive.
    for (const socket of this.#sockets) socket.unref();
  }

  #newSocket(): Socket {
    const socket = new Socket();
    this.#sockets.add(socket.once("close", () => this.#sockets.delete(socket)));
    if (this.#isAbandoned) setImmediate(() => socket.destroy(new SilenceError(false)));
    return socket;
  }

  #probe(): Promise<IsWorking | undefined> {
    this.#probing ??= probe(this.#config).finally(() => {
      this.#probing = undefined;
    });
    return this.#probing;
  }

  async #onSilence(client: pg.ClientBase): Promise<void> {
    const socket = socketOf(client);
    const answer = this.#waiting.get(client);
    if (socket.writableEnded) socket.destroy();
    if (!answer) return;
    const { bytesRead } = socket;
    const isStillSilent = (): boolean => this.#waiting.get(client) === answer && socket.bytesRead === bytesRead;
    const processId = processIdOf(client);
    let isWorking = await this.#probe();
    if (isWorking && !isWorking(processId)) {
      await sleep(SECOND_LOOK_MS);
      if (isStillSilent()) isWorking = await this.#probe();
    }
    if (!isStillSilent()) return;
    if (isWorking?.(processId)) return void socket.setTimeout(SILENCE_MS);
    const error = new SilenceError(isWorking !== undefined);
    // The idle connections are dead too, and each would take as long to detect.
    for (const lost of [...this.#idle, client]) socketOf(lost).destroy(error);
    if (isWorking) await endOrphan(this.#config, processId);
  }
}

function socketOf(client: pg.ClientBase): Socket {
  return (client as pg.Client).connection.stream as Socket;
}
