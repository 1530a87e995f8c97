import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import {
  closePod,
  DeliveryWorker,
  EmbeddingIndexer,
  finishErasure,
  keepClearing,
  openPod,
  type Pod,
  sweep,
} from "@datapod/pod/host";
import { PodError } from "@datapod/pod/service";
import { createListener } from "./http/listener.ts";
import { createLog, faultOf } from "./log.ts";
import { localUrl, type Settings } from "./settings.ts";

export interface RunningServer {
  pod: Pod;
  /** Where it listens. */
  url: string;
  /** Answers the requests that it has begun, and closes the database. */
  stop(): Promise<void>;
}

const SWEEP_MS = 60_000;
const GRACE_MS = 5000;
/** During shutdown the database is checked this often, so that an unresponsive one cannot hold it up. */
const STOP_CHECK_MS = 500;
/**
 * Longer than proxies and clients keep an idle connection. If the server closed first, it could drop a request that is
 * on its way.
 */
const KEEP_ALIVE_MS = 65_000;
/** Room for a full batch of queries in a URL. */
const HEADER_BYTES = 128 * 1024;

export async function startServer(settings: Settings, overrides: Partial<Pod> = {}): Promise<RunningServer> {
  const log = createLog(settings.logLevel);
  const pod = await openPod({ ...settings, onUpgrade: (progress) => log.info(progress) }, overrides);
  const stopping = new AbortController();
  const server = createServer(
    { keepAliveTimeout: KEEP_ALIVE_MS, maxHeaderSize: HEADER_BYTES },
    createListener({ pod, settings, log, stopping: stopping.signal }),
  );
  let unanswered = 0;
  server.prependListener("request", (_, response) => {
    // During shutdown, close each connection after its reply, or keep-alive clients would go on sending requests.
    if (stopping.signal.aborted) response.setHeader("connection", "close");
    unanswered++;
    response.on("close", () => unanswered--);
  });
  const url = await listen(server, settings).catch(async (error: unknown) => {
    await closePod(pod);
    throw error;
  });
  pod.publicUrl ||= url;

  const logFault = (error: unknown): void => log.error({ fault: faultOf(error) }, "background work failed");
  const worker = new DeliveryWorker(pod, logFault);
  const indexer = new EmbeddingIndexer(pod, logFault);
  finishErasure(pod).catch(logFault);
  const sweeper = setInterval(() => sweep(pod).catch(logFault), SWEEP_MS);
  const clearing = keepClearing(pod, { auditDays: settings.auditDays, signal: stopping.signal, onFault: logFault });
  log.info({ url, engine: pod.db.reader.dialect.name }, "listening");

  async function stop(): Promise<void> {
    stopping.abort();
    clearInterval(sweeper);
    const checks = setInterval(() => pod.db.abandonIfSilent?.(), STOP_CHECK_MS).unref();
    const closed = once(server.close(), "close");
    for (const deadline = performance.now() + GRACE_MS; unanswered > 0 && performance.now() < deadline; )
      await sleep(10);
    server.closeAllConnections();
    await closed;
    await indexer.stop();
    await worker.stop();
    await clearing;
    await closePod(pod);
    clearInterval(checks);
    log.info("stopped");
  }
  return { pod, url, stop };
}

async function listen(server: Server, { host, port }: Settings): Promise<string> {
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const problem =
      code === "EADDRINUSE"
        ? `Port ${port} is already in use on ${host}. Stop what is using it, or choose another with --port.`
        : `Cannot listen on ${host}, port ${port} (${code}). Check --host and --port.`;
    throw new PodError("CONFLICT", problem);
  }
  return localUrl({ host, port: (server.address() as AddressInfo).port });
}
