import { type RuleMatch, tables } from "@datapod/db";
import { DAY } from "@datapod/formats";
import { z } from "zod";
import { type Context, timeNow } from "../../base/pod.ts";
import { rehearse, type Transaction, write } from "../../log/transaction.ts";
import { type Caller, requireLiveKey } from "../keys/authenticate.ts";
import { issueKey } from "../keys/issue.ts";
import { endKey } from "../keys/manage.ts";
import { readScopes } from "../keys/scopes.ts";
import { changeService } from "../registry/change.ts";
import type { ServiceRow } from "../registry/read.ts";
import { addNewService, connectInput } from "../registry/register.ts";
import { allRules } from "../visibility/match-index.ts";
import { addVisibilityRule, folderName, tagName } from "../visibility/rules.ts";
import { findRecord, putRecord, type RecordName } from "./records.ts";

/** A client chooses its own name, so only its id identifies it. */
export interface OAuthClient {
  id: string;
  name: string;
}

export const hiddenInput = z.strictObject({
  folders: z.array(folderName).max(50).default([]),
  tags: z.array(tagName).max(50).default([]),
});
type Hidden = z.infer<typeof hiddenInput>;

export const serviceConsentInput = z.strictObject({
  scopes: connectInput.shape.scopes,
  hide: hiddenInput.prefault({}),
});

/** A grant lapses unless its client fetches the first tokens within this time. */
const UNCLAIMED_MS = 15 * 60_000;
const FOR_GOOD_MS = 100 * 365 * DAY;

function matchesOf({ folders, tags }: Hidden): RuleMatch[] {
  return [...folders.map((folder) => ({ folder })), ...tags.map((tag) => ({ tag }))];
}

function serviceRecordOf({ userId }: Context, client: OAuthClient): RecordName {
  return { kind: "Service", id: `${userId} ${client.id}` };
}

/** Found by the client's id, so that one which takes another's name gets none of its review rules. */
async function serviceOf(ctx: Context, client: OAuthClient): Promise<ServiceRow | undefined> {
  const record = await findRecord(ctx, serviceRecordOf(ctx, client));
  return record && tables.services.find(ctx, { id: String(record.payload.id) });
}

export interface Standing {
  /** The service that the client is already, if the user has let it in before. */
  service: Pick<ServiceRow, "serviceId" | "scopes" | "status"> | null;
  /** What rules hide from it already. */
  hidden: RuleMatch[];
}

export async function standingOf(ctx: Context, client: OAuthClient): Promise<Standing> {
  const known = await serviceOf(ctx, client);
  const hidden = (await allRules(ctx))
    .filter(({ effect, serviceId }) => effect === "hide" && (!serviceId || serviceId === known?.serviceId))
    .map(({ match }) => match);
  return { service: known ? { serviceId: known.serviceId, scopes: known.scopes, status: known.status } : null, hidden };
}

/** How many entities each folder and tag would hide, so that a misspelt one shows before anything is shared. */
export function countHidden(ctx: Context, hidden: Hidden): Promise<{ match: RuleMatch; matched: number }[]> {
  return rehearse(ctx, async (tx) => {
    const counts = [];
    for (const match of matchesOf(hidden))
      counts.push({ match, matched: (await addVisibilityRule(tx, { effect: "hide", match })).matched });
    return counts;
  });
}

async function addGrantKey(
  tx: Transaction,
  client: OAuthClient,
  scopes: string[],
  serviceId?: string,
): Promise<string> {
  const expiresAt = timeNow(tx.pod, UNCLAIMED_MS);
  return (await issueKey(tx, { name: `${client.name} (OAuth)`, scopes, serviceId, expiresAt })).row.id;
}

/** Makes the client a service, with its visibility rules and its key in one transaction. Gives the key's id. */
export function grantService(
  caller: Caller,
  client: OAuthClient,
  { scopes, hide }: z.infer<typeof serviceConsentInput>,
): Promise<string> {
  return write(caller, async (tx) => {
    await requireLiveKey(caller, tx);
    const known = await serviceOf(tx, client);
    const { id, serviceId } = known ?? (await addNewService(tx, client.name, scopes));
    if (known?.status === "inactive") {
      // The keys that the owner cut off must not come back with the service.
      for (const key of await tables.apiKeys.list(tx, { where: { serviceId }, orderBy: "id" })) await endKey(tx, key);
    }
    if (known) await changeService(tx, known, { status: "active", scopes: readScopes(scopes) });
    await putRecord(tx, { ...serviceRecordOf(tx, client), payload: { id }, lifetimeMs: FOR_GOOD_MS });
    for (const match of matchesOf(hide)) await addVisibilityRule(tx, { effect: "hide", match, serviceId });
    return addGrantKey(tx, client, [...new Set(scopes)], serviceId);
  });
}

/** Lets a frontend act as the owner. Gives its key's id. */
export function grantFrontend(caller: Caller, client: OAuthClient): Promise<string> {
  return write(caller, async (tx) => {
    await requireLiveKey(caller, tx);
    return addGrantKey(tx, client, ["owner"]);
  });
}
