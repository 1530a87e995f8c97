import { appRouter } from "@datapod/api";
import { createClient } from "@datapod/client";
import { HUB_SCOPES, type HubCall, hubSchemas } from "@datapod/hub-protocol";
import { ACTION_TYPES } from "@datapod/pod/host";
import type { AnyTRPCProcedure } from "@trpc/server";
import { z } from "zod";
import { Inputs, type Schema, schemaOf } from "../inputs.ts";
import { Probe } from "../probe.ts";
import { rounds, Subject, type Trial } from "../subject.ts";

/** Every procedure of the router. Those that take a token check their input in the hub, by the protocol's schema. */
const PROCEDURES = Object.entries(appRouter._def.procedures as unknown as Record<string, AnyTRPCProcedure>).map(
  ([path, { _def }]) => {
    const [noun = "", verb] = path.split(".");
    const input = noun === "hub" ? hubSchemas[verb as HubCall].input : (_def.inputs[0] as z.ZodType | undefined);
    return { path, noun, isSubscription: _def.type === "subscription", schema: schemaOf(input ?? z.object({})) };
  },
);

function schemaOfAction(eventType: string): Schema | undefined {
  const path = eventType.replace(/\.requested$/, "").replace(/.*\.creation/, "entities.create");
  return PROCEDURES.find((procedure) => procedure.path === path)?.schema;
}

export async function procedures(trial: Trial): Promise<string> {
  const { random, isShort } = trial;
  const subject = await Subject.create(trial);
  const probe = new Probe(subject);
  const inputs = new Inputs(random);
  const asService = (): ReturnType<typeof createClient> =>
    createClient({ url: subject.url, apiKey: subject.serviceKey });
  let grant = { token: "", requestId: "" };
  let eventType = "";
  let correlationId = "";
  inputs.spared.add((await subject.owner.rpc.apiKeys.list.query()).keys.find(({ serviceId }) => !serviceId)?.id ?? "");
  inputs.given
    .set("webhookUrl", () => subject.webhookUrl)
    .set("endpoint", () => subject.webhookUrl)
    .set("token", () => grant.token)
    .set("correlationId", () => correlationId)
    .set("eventType", () => {
      eventType = random.pick(ACTION_TYPES);
      return eventType;
    })
    .set("data", () => inputs.make(schemaOfAction(eventType) ?? { type: "object" }, eventType.split(".")[0] ?? ""));

  const succeeded = new Set<string>();
  for (const _ of rounds(isShort ? 8 : 300, trial.endsAt)) {
    for (const { path, noun, isSubscription, schema } of PROCEDURES) {
      if (noun === "hub") {
        const mint = (): Promise<typeof grant> =>
          asService().rpc.hub.generateAccessToken.mutate({ requestId: crypto.randomUUID(), scope: [...HUB_SCOPES] });
        // Other inputs may have revoked, narrowed or removed the service.
        grant = await mint().catch(() => subject.addService().then(mint));
      }
      correlationId = grant.requestId;
      if (noun === "history") {
        const [latest] = await subject.owner.events.list({ order: "newest", limit: 1 });
        correlationId = latest?.correlationId ?? "";
      }
      const json = JSON.stringify(inputs.make(schema, noun)).replaceAll("1e+308", random.pick(["1e308", "1e999"]));
      const headers = { authorization: `Bearer ${random.oneIn(12) ? subject.serviceKey : subject.key}` };
      const sending = isSubscription
        ? { method: "GET", path: `/trpc/${path}?input=${encodeURIComponent(json.slice(0, 5000).toWellFormed())}` }
        : { method: "POST", path: `/trpc/${path}`, body: json };
      const { status, text } = await probe.send(path, { ...sending, headers });
      if (status === 200) succeeded.add(path);
      if (status === 200 && !isSubscription) inputs.remember(noun, JSON.parse(text).result.data);
    }
  }
  const summary = probe.report();
  await subject.verify();
  const never = PROCEDURES.flatMap(({ path }) => (succeeded.has(path) ? [] : path));
  const reach = never.length > 0 && !isShort ? ` (not ${never.join(", ")})` : "";
  return `${PROCEDURES.length} procedures, of which ${succeeded.size} accepted some input${reach}; ${summary}`;
}
