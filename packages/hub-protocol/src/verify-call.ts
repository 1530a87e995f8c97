import { Webhook } from "standardwebhooks";
import { HubError } from "./hub-error.ts";
import { type PodCall, webhookSchemas } from "./webhooks.ts";

/**
 * A pod's call whose signature has been checked.
 *
 * @example
 * const hubFor = (call: VerifiedCall) => new HubProtocolClient(call.dataPodUrl, call.apiKey);
 */
export interface VerifiedCall extends PodCall {
  /** The same for every attempt at one call, where `requestId` is new each time. Build idempotency keys from it. */
  webhookId: string;
}

/**
 * Checks that a request was signed by the pod within the last five minutes, and reads its body. Otherwise it throws a
 * `HubError` whose `status` is the one to answer with.
 *
 * @example
 * const call = await verifyCall(request, signingSecret);
 * const hub = new HubProtocolClient(call.dataPodUrl, call.apiKey);
 */
export async function verifyCall(request: Request, signingSecret: string): Promise<VerifiedCall> {
  const webhook = webhookFor(signingSecret);
  const payload = await request.text();
  let body: unknown;
  try {
    body = webhook.verify(payload, Object.fromEntries(request.headers));
  } catch (cause) {
    if (!(cause instanceof SyntaxError)) {
      const message = `The call is not signed by the pod: ${(cause as Error).message}.`;
      throw new HubError("UNAUTHORIZED", message, { status: 401, cause });
    }
  }
  const call = webhookSchemas.call.body.loose().safeParse(body);
  if (!call.success) {
    throw new HubError("BAD_REQUEST", "The body is not that of a pod's call.", { status: 400, cause: call.error });
  }
  return { ...call.data, webhookId: request.headers.get("webhook-id") ?? "" };
}

function webhookFor(signingSecret: string): Webhook {
  try {
    return new Webhook(signingSecret);
  } catch (cause) {
    const message = "signingSecret: must be the secret from `register` or `rotateSigningSecret`";
    throw new HubError("INTERNAL_SERVER_ERROR", message, { status: 500, cause });
  }
}
