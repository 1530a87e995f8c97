import { once } from "node:events";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import type { Inputs } from "@datapod/client";
import type { PodCall } from "@datapod/hub-protocol";
import { expect, onTestFinished } from "vitest";
import type { ownerAt } from "./owner.ts";

type Owner = ReturnType<typeof ownerAt>;
type Call = { headers: Record<string, string>; raw: string; body: PodCall; response: ServerResponse };
type Reply = { status?: number; headers?: Record<string, string>; body?: unknown } | undefined;
export type Answer = (call: Call, index: number) => Reply | Promise<Reply>;

export const hang: Answer = () => new Promise(() => {});

/** A webhook on loopback that keeps the calls it gets. It answers 200 unless `answer` says otherwise. */
export async function startReceiver(answer: Answer = () => undefined) {
  const calls: Call[] = [];
  const server = createServer(async (request, response) => {
    const raw = await text(request).catch(() => undefined);
    if (!raw) return;
    const call = { headers: request.headers as Call["headers"], raw, body: JSON.parse(raw), response };
    const { status = 200, headers, body = "" } = (await answer(call, calls.push(call) - 1)) ?? {};
    response.writeHead(status, headers).end(typeof body === "string" ? body : JSON.stringify(body));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () => server.close().closeAllConnections();
  onTestFinished(close);
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/hook`,
    calls,
    close,
    /** Waits for the call with this index. */
    async call(index = 0) {
      await expect.poll(() => calls.length).toBeGreaterThan(index);
      return calls[index];
    },
  };
}

/** Registers a service, named like its one capability, whose webhook is a new receiver. */
export async function addReceiver(
  owner: Owner,
  capability: string,
  answer?: Answer,
  registration: Partial<Inputs["intelligenceRegistry"]["register"]> = {},
) {
  const receiver = await startReceiver(answer);
  const service = await owner.addService(["write:events", "write:registry"], {
    name: capability,
    capabilities: [capability],
    webhookUrl: receiver.url,
    ...registration,
  });
  return { ...service, ...receiver };
}

export async function receiveMail(owner: Owner, externalId = "1") {
  return (await owner.rpc.inbox.receive.mutate({ provider: "mail", externalId, title: "Invoice" })).itemId;
}

export async function deliveriesOf(owner: Owner) {
  return (await owner.rpc.deliveries.list.query({ limit: 1000 })).deliveries;
}

/** Waits until the newest delivery has these fields. */
export async function deliveryWith(owner: Owner, fields: object) {
  await expect.poll(async () => (await deliveriesOf(owner))[0]).toMatchObject(fields);
  return (await deliveriesOf(owner))[0];
}
