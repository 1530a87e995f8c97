import { createClient } from "@datapod/client";
import { HubProtocolClient } from "@datapod/hub-protocol";
import { expect, test } from "vitest";
import { PROCEDURES } from "../support/wire.ts";

const POD = "http://pod.invalid";

/** Whether a client's method is there and, called with any arguments, sends this procedure. Nothing is answered. */
function sends(
  path: string,
  methodOf: (fetch: typeof globalThis.fetch) => [holder: object, name: string],
  ...given: unknown[]
) {
  return new Promise<boolean>((resolve) => {
    const [holder, name] = methodOf((url) => {
      resolve(new URL(String(url)).pathname === `/trpc/${path}`);
      return Promise.resolve(Response.json({}, { status: 400 }));
    });
    if (typeof holder?.[name] !== "function") return resolve(false);
    const notSent = () => resolve(false);
    Promise.resolve(holder[name](...given)).then(notSent, notSent);
  });
}

test("@datapod/client has a method for every query and mutation outside the hub, under the procedure's name", async () => {
  const missing = [];
  for (const { path, type } of PROCEDURES) {
    const [router, name] = path.split(".");
    if (router === "hub" || type === "subscription") continue;
    if (!(await sends(path, (fetch) => [createClient({ url: POD, fetch })[router], name], {}, {}))) missing.push(path);
  }
  expect(missing).toEqual([]);
});

test("HubProtocolClient has a method for every hub call, under the call's name", async () => {
  const missing = [];
  const input = { token: "token", insight: { correlationId: "request" } };
  for (const { path } of PROCEDURES) {
    const [router, name] = path.split(".");
    if (router !== "hub") continue;
    if (!(await sends(path, (fetch) => [new HubProtocolClient(POD, "dp_key", { fetch }), name], input)))
      missing.push(path);
  }
  expect(missing).toEqual([]);
});
