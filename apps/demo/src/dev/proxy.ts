import { once } from "node:events";
import { createServer, request as forward, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { pipeline } from "node:stream";
import { text } from "node:stream/consumers";
import type { DevConsole } from "./console.ts";
import type { DevSettings } from "./settings.ts";

/** As the pod's own server has them. */
const LIMITS = { keepAliveTimeout: 65_000, maxHeaderSize: 128 * 1024 };
const POD_IS_DOWN = "The pod is not running. The terminal of `pnpm dev` says why.";

/** Opens the proxy's port, which stays open while the pod restarts. */
export async function listen({ host, port }: DevSettings): Promise<{ server: Server; url: string }> {
  const server = createServer(LIMITS);
  await once(server.listen(port, host), "listening").catch(({ code }: NodeJS.ErrnoException) => {
    throw new Error(
      code === "EADDRINUSE"
        ? `Port ${port} is already in use on ${host}. Stop what is using it, or choose another with --port.`
        : `Cannot listen on ${host}, port ${port} (${code}). Check --host and --port.`,
    );
  });
  const name = host === "0.0.0.0" || host === "::" ? "127.0.0.1" : host;
  return { server, url: `http://${name.includes(":") ? `[${name}]` : name}:${(server.address() as AddressInfo).port}` };
}

/**
 * Passes a request to the pod with its headers as they came, so that the pod's own origin checks judge it. The pod also
 * decides which paths get the console's page, so no route is listed here.
 */
export function passToPod(
  request: IncomingMessage,
  response: ServerResponse,
  podUrl: string | undefined,
  devConsole: DevConsole,
): void {
  if (response.destroyed) return;
  if (!podUrl) {
    sayPodIsDown(request, response);
    return;
  }
  const { method, url: path, headers } = request;
  const upstream = forward(podUrl, { method, path, headers, agent: false });
  upstream.on("error", () => response.headersSent || sayPodIsDown(request, response));
  upstream.on("response", (reply) => {
    if (isConsolePage(reply)) {
      sendPage(reply, response, devConsole).catch(({ message }: Error) => sendProblem(response, 500, message));
      return;
    }
    // An event stream's headers must not wait for its first event.
    response.writeHead(reply.statusCode ?? 502, reply.headers).flushHeaders();
    pipeline(reply, response, () => {});
  });
  response.on("close", () => upstream.destroy());
  request.pipe(upstream);
}

/** Tells the console's page by its content security policy. That of an uploaded HTML file allows no script. */
function isConsolePage({ headers }: IncomingMessage): boolean {
  const isHtml = headers["content-type"]?.startsWith("text/html") ?? false;
  return isHtml && String(headers["content-security-policy"]).includes("script-src 'self'");
}

async function sendPage(reply: IncomingMessage, response: ServerResponse, devConsole: DevConsole): Promise<void> {
  const { "content-length": _, "content-security-policy": policy, ...headers } = reply.headers;
  const page = await devConsole.finishPage(await text(reply), String(policy));
  response.writeHead(reply.statusCode ?? 200, { ...headers, "content-security-policy": page.policy }).end(page.html);
}

function sayPodIsDown({ headers }: IncomingMessage, response: ServerResponse): void {
  if (headers.accept?.includes("text/html")) {
    sendProblem(response, 503, POD_IS_DOWN);
    return;
  }
  const error = { message: POD_IS_DOWN, code: -32603, data: { code: "SERVICE_UNAVAILABLE", httpStatus: 503 } };
  response.writeHead(503, { "content-type": "application/json" }).end(JSON.stringify({ error }));
}

/** The browser asks again every two seconds, and so gets the console once the fault is mended. */
function sendProblem(response: ServerResponse, status: number, message: string): void {
  if (response.headersSent) return;
  response.writeHead(status, { "content-type": "text/plain; charset=utf-8", refresh: "2" }).end(message);
}
