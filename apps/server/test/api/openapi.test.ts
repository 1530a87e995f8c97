import { randomUUID } from "node:crypto";
import { HUB_SCOPES } from "@datapod/hub-protocol";
import { Validator } from "@seriousme/openapi-schema-validator";
import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { expect, test } from "vitest";
import { everyCall } from "../support/every-call.ts";
import { startPod } from "../support/pod.ts";
import { startReceiver } from "../support/receiver.ts";
import { PROCEDURES } from "../support/wire.ts";

async function documentOf(url: string, query = "") {
  return (await fetch(`${url}/openapi.json${query}`)).json();
}

/** Checks values against a document's schemas with every object closed, so that a field it leaves out is a fault. */
function checkerFor(document) {
  const close = (_: string, value) =>
    value?.type === "object" && value.properties ? { additionalProperties: false, ...value } : value;
  const ajv = addFormats(new Ajv2020({ allErrors: true, allowUnionTypes: true }));
  for (const [name, schema] of Object.entries(JSON.parse(JSON.stringify(document.components.schemas), close)))
    ajv.addSchema(JSON.parse(JSON.stringify(schema).replaceAll("#/components/schemas/", "")), name);
  return ({ content }, value: unknown) => {
    const name = content["application/json"].schema.$ref.split("/").at(-1);
    return ajv.validate(name, value) ? [] : ajv.errors.map((error) => ({ name, ...error }));
  };
}

test("the document is valid OpenAPI, needs no key, and has every procedure of the router", async () => {
  const pod = await startPod({ publicUrl: "https://pod.example/mine" });
  const document = await documentOf(pod.url);
  expect(await new Validator().validate(document)).toEqual({ valid: true });
  expect(document.servers).toEqual([{ url: "https://pod.example/mine" }]);
  expect(Object.keys(document.paths).filter((path) => path.startsWith("/trpc/"))).toEqual(
    PROCEDURES.map(({ path }) => `/trpc/${path}`),
  );
});

test("tags narrow the document to a valid one with only their schemas, and an unknown tag is refused", async () => {
  const { url } = await startPod();
  const document = await documentOf(url, "?tags=hub,views");
  expect(await new Validator().validate(document)).toEqual({ valid: true });
  expect(Object.keys(document.paths)).toEqual(
    PROCEDURES.filter(({ path }) => /^(hub|views)\./.test(path)).map(({ path }) => `/trpc/${path}`),
  );
  const others = Object.keys(document.components.schemas).filter((name) => !/^(Hub|Views)/.test(name));
  expect(others.sort()).toEqual(["Entity", "Failure", "Relation", "View"]);
  const forAssistants = await documentOf(url, "?tags=hub");
  expect(Object.values(forAssistants.paths).flatMap(Object.keys).length).toBeLessThanOrEqual(30);
  expect((await documentOf(url, "?tags=hubs")).error.message).toMatch(/^tags: choose from .*\bhub\b/);
});

test("every procedure's input and reply fit the document", async () => {
  const pod = await startPod();
  const document = await documentOf(pod.url);
  const faultsIn = checkerFor(document);
  for (const [path, input] of Object.entries(await everyCall(pod))) {
    const { requestBody, responses } = document.paths[`/trpc/${path}`].post;
    const headers = { authorization: `Bearer ${pod.key}` };
    const response = await fetch(`${pod.url}/trpc/${path}`, { method: "POST", headers, body: JSON.stringify(input) });
    const described = responses[response.status] ?? document.components.responses.Failure;
    if (input) expect.soft(faultsIn(requestBody, input)).toEqual([]);
    expect.soft(faultsIn(described, await response.json())).toEqual([]);
  }
});

test("the event stream resumes from the parameter that the document names", async () => {
  const pod = await startPod();
  await pod.add("task", "first");
  const [{ name }] = (await documentOf(pod.url)).paths["/trpc/events.subscribe"].get.parameters;
  const headers = { authorization: `Bearer ${pod.key}` };
  const { body } = await fetch(`${pod.url}/trpc/events.subscribe?${name}=0`, { headers });
  let text = "";
  for await (const part of body.pipeThrough(new TextDecoderStream())) {
    text += part;
    if (/^id: 1$/m.test(text)) break;
  }
  const [first] = (await pod.rpc.events.list.query()).events;
  expect(JSON.parse(text.match(/^data: (.*"seq".*)$/m)[1])).toEqual(first);
});

test("every operation of the Hub Protocol, made as the document says, gets a reply that fits it, and so do refusals and the pod's own calls", async () => {
  const pod = await startPod();
  const document = await documentOf(pod.url);
  const faultsIn = checkerFor(document);
  const { url: webhookUrl, calls: received } = await startReceiver();

  const untried = new Set(Object.keys((await documentOf(pod.url, "?tags=hub,intelligenceRegistry,webhooks")).paths));
  async function send(path: string, input?: object, { key = pod.key, status = 200 } = {}) {
    untried.delete(path);
    let reply: { result?: { data: unknown } };
    for (const [method, operation] of Object.entries(document.paths[path])) {
      if (input && status === 200) expect(faultsIn(operation.requestBody, input)).toEqual([]);
      const scheme = document.components.securitySchemes[Object.keys(operation.security[0] ?? {})[0]];
      const headers = scheme && (scheme.name ? { [scheme.name]: key } : { authorization: `Bearer ${key}` });
      const response = await fetch(pod.url + path, {
        method,
        headers,
        body: method === "post" ? JSON.stringify(input) : undefined,
      });
      reply = await response.json();
      expect(response.status, JSON.stringify(reply)).toBe(status);
      expect(faultsIn(operation.responses[status] ?? document.components.responses.Failure, reply)).toEqual([]);
    }
    return reply.result?.data ?? reply;
  }
  const call = (name: string, input?: object, options?: object) => send(`/trpc/${name}`, input, options);

  const serviceId = "planner";
  const capabilities = ["chat", "lifefeed-analysis", "planning"];
  await call("intelligenceRegistry.register", {
    name: "Planner",
    webhookUrl,
    apiKey: "theirs",
    capabilities,
    scopes: [...HUB_SCOPES],
  });
  await call("intelligenceRegistry.update", { serviceId, updates: { description: "Plans" } });
  await call("intelligenceRegistry.updateStatus", { serviceId, status: "active" });
  for (const name of ["heartbeat", "rotateSigningSecret", "get"])
    await call(`intelligenceRegistry.${name}`, { serviceId });
  await call("intelligenceRegistry.findByCapability", { capability: "chat" });
  await call("intelligenceRegistry.invoke", { capability: "planning", input: { days: 3 } });
  await call("intelligenceRegistry.list");
  await call("capabilities.list");

  const { itemId } = await send("/webhooks/inbox", {
    provider: "mail",
    externalId: "1",
    title: "Ticket",
    data: { seat: "4A" },
  });
  const { threadId } = await pod.rpc.chat.sendMessage.mutate({ content: "Hello" });
  await expect.poll(() => received.length).toBe(3);
  await send("/webhooks/intelligence/callback", { itemId, analysis: { priority: "high" } });
  const { requestBody, parameters } = document.webhooks.call.post;
  for (const { headers, body } of received) {
    expect(faultsIn(requestBody, body)).toEqual([]);
    expect(Object.keys(headers)).toEqual(expect.arrayContaining(parameters.map(({ name }) => name)));
  }

  await pod.entities.create({
    id: "budget",
    type: "note",
    title: "Budget",
    content: "900 euros",
    metadata: { year: 2031 },
  });
  await pod.add("project", "trip");
  await pod.relations.create("trip", "budget", "mentions");
  const { key } = (
    await call("intelligenceRegistry.connect", { name: "Planner", scopes: [...HUB_SCOPES, "write:proposals"] })
  ).key;
  const { hubScopes: scope } = await call("apiKeys.current", undefined, { key });
  const { token, requestId } = await call("hub.generateAccessToken", { requestId: randomUUID(), scope }, { key });
  const action = { eventType: "entities.create.requested", data: { type: "note", title: "Budget" } };
  const actions = [action, { eventType: "entities.delete.requested", data: { id: "gone" } }];
  const { proposalId } = await call("hub.propose", { token, action });
  await pod.rpc.proposals.reject.mutate({ proposalId, reason: "There is one." });
  const insight = {
    version: "1.0",
    type: "action_plan",
    correlationId: requestId,
    actions,
    confidence: 0.5,
    reasoning: "Why not.",
  };
  for (const [name, input] of Object.entries({
    requestData: { scope },
    queryEntities: { limit: 1 },
    getEntity: { id: "trip" },
    search: { query: "euros" },
    getRelated: { entityId: "trip" },
    findPath: { from: "budget", to: "trip" },
    getGraph: { contains: "a" },
    getContext: { query: "How many euros?" },
    getAgenda: { from: "2031-01-01", to: "2031-12-31" },
    getDocument: { entityId: "budget" },
    getThreadContext: { threadId },
    proposeMany: { actions },
    getProposals: {},
    submitInsight: { insight },
  })) {
    await call(`hub.${name}`, { token, ...input });
  }

  await call("hub.search", { token, query: "euros" }, { status: 401 });
  await call("hub.generateAccessToken", { requestId: "1", scope }, { status: 400 });
  await send("/webhooks/inbox", {}, { key, status: 403 });
  await call("intelligenceRegistry.unregister", { serviceId });
  expect([...untried]).toEqual([]);
});
