import { Webhook } from "standardwebhooks";
import { expect, test } from "vitest";
import { verifyCall } from "./index.ts";

const secret = `whsec_${btoa("a secret of thirty-two letters..")}`;
const call = { requestId: "r1", dataPodUrl: "https://pod.example", apiKey: "a.b.c", capability: "chat", input: "é☃" };

function signed({ body = JSON.stringify(call), sent = body, by = secret, ageMs = 0 }) {
  const at = new Date(Date.now() - ageMs);
  const headers = {
    "Webhook-Id": "call-1",
    "Webhook-Timestamp": String(Math.floor(at.getTime() / 1000)),
    "Webhook-Signature": new Webhook(by).sign("call-1", at, body),
  };
  return new Request("https://service.example", { method: "POST", headers, body: sent });
}

test("a signed call gives its body and the id that its attempts share", async () => {
  expect(await verifyCall(signed({}), secret)).toEqual({ ...call, webhookId: "call-1" });
});

test.each([
  ["an altered body", signed({ sent: JSON.stringify({ ...call, dataPodUrl: "https://other.example" }) }), 401],
  ["another secret", signed({ by: `whsec_${btoa("another secret")}` }), 401],
  ["a signature from ten minutes ago", signed({ ageMs: 600_000 }), 401],
  ["no signature", new Request("https://service.example", { method: "POST", body: JSON.stringify(call) }), 401],
  ["a signed body that is not JSON", signed({ body: "{" }), 400],
  ["a signed body that is not a call", signed({ body: "{}" }), 400],
])("a call with %s is refused", async (_, request, status) => {
  await expect(verifyCall(request, secret)).rejects.toMatchObject({ name: "HubError", status });
});

test("a missing secret is the service's own fault, and lets no call through", async () => {
  await expect(verifyCall(signed({}), "")).rejects.toMatchObject({
    status: 500,
    message: expect.stringContaining("signingSecret"),
  });
});
