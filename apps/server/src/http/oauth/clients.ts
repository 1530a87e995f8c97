import { isJsonObject } from "@datapod/hub-protocol/internal";
import type { Pod } from "@datapod/pod/host";
import { clip, PodError, parse } from "@datapod/pod/service";
import { z } from "zod";
import { GRANT_TYPES } from "./resources.ts";

export const DOCUMENT_LIMITS = { replyBytes: 64 * 1024, timeoutMs: 5000 };

/** Invisible characters go, since they could make a name read as another or reorder the text around it. */
function plainName(name: string): string {
  return clip(name.replace(/\s+/g, " ").replace(/\p{C}/gu, "").trim(), 100);
}

const described = z.object({
  client_name: z.string().transform(plainName).nullish(),
  redirect_uris: z.array(z.string().max(1000)).min(1).max(10),
  token_endpoint_auth_method: z.string().max(100).nullish(),
});

/**
 * The part of a client's metadata that the pod keeps. Other fields would let anyone store data here, make the library
 * fetch URLs, or get the client refused for a grant type that it does not need.
 */
export function clientMetadataOf(given: unknown): object {
  const { client_name, redirect_uris, token_endpoint_auth_method: method } = parse(described, given);
  return {
    client_name: client_name || undefined,
    redirect_uris,
    token_endpoint_auth_method: method === "private_key_jwt" ? "none" : (method ?? undefined),
    grant_types: GRANT_TYPES,
    response_types: ["code"],
    // Only a native client may have a scheme of its own, or come back on another loopback port than it registered.
    application_type: "native",
  };
}

/** Rate-limits the unauthenticated calls that store or fetch something. Each kind has a limit that all callers share. */
export function countAnonymousCall(pod: Pod, kind: "registration" | "authorization" | "document"): void {
  try {
    pod.rateLimit.take(`oauth ${kind}`, pod.now());
  } catch {
    throw new PodError("TOO_MANY_REQUESTS", "Too many clients are signing in. Wait a second and try again.");
  }
}

/** The clients that have shown this server a grant of theirs, or whose consent page an owner has opened. */
const known = new WeakMap<Pod, Set<string>>();

/** Takes the client's metadata document out of the shared limit, so that strangers cannot make its refresh fail. */
export function recogniseClient(pod: Pod, clientId: string): void {
  known.set(pod, (known.get(pod) ?? new Set<string>()).add(clientId));
}

/** Fetches a client's metadata document through the pod's guarded outbound client. */
export async function fetchClientDocument(pod: Pod, url: string): Promise<Response> {
  // Known clients have a limit each, since a document that fails to load is not cached.
  if (known.get(pod)?.has(url)) pod.rateLimit.take(`oauth ${url}`, pod.now());
  else countAnonymousCall(pod, "document");
  const { status, body } = await pod.outbound.get(url, { accept: "application/json" }, DOCUMENT_LIMITS);
  const document: unknown = status === 200 ? JSON.parse(body) : undefined;
  if (!isJsonObject(document)) throw new Error("There is no metadata document at the client's address.");
  const metadata = clientMetadataOf({
    ...document,
    token_endpoint_auth_method: document.token_endpoint_auth_method ?? "none",
  });
  return Response.json({ ...metadata, client_id: document.client_id });
}
