import { pod } from "../pod/client.ts";
import type { Match } from "../privacy/match.ts";
import type { ClientScope, ReadScope } from "../services/scopes.ts";

/** What an OAuth client asks for. */
export interface ConsentRequest {
  audience: "mcp" | "trpc";
  /** As the client gives it. */
  name: string;
  /** The host of its metadata document, if it has one. */
  publisher: string | null;
  /** Where the browser takes the answer. */
  redirect: string;
  scopes: ClientScope[];
  service: { serviceId: string; scopes: ReadScope[]; status: string } | null;
  hidden: Match[];
}

export interface Hidden {
  folders: string[];
  tags: string[];
}

/** Calls a step of the request whose page this is. */
export async function callStep<Reply>(step: "request" | "matches" | "allow" | "deny", body?: object): Promise<Reply> {
  const post = body && { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify(body) };
  return (await pod.request(`${location.pathname}/${step}`, post)).json();
}

function partsOf(text: string, separator: RegExp): string[] {
  return [...new Set(text.split(separator).flatMap((part) => part.trim() || []))];
}

/** A folder's name may hold a comma, so only a line ends it. */
export function hiddenOf(folders: string, tags: string): Hidden {
  return { folders: partsOf(folders, /\n/), tags: partsOf(tags, /[\n,]|\s(?=#)/) };
}
