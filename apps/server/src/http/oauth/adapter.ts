import {
  CLIENT_MS,
  endGrant,
  everyUser,
  findRecord,
  hashOf,
  isGrantInForce,
  type OAuthKind,
  type Pod,
  removeRecord,
  saveAnonymousRecord,
  saveGrantRecord,
  spendRecord,
} from "@datapod/pod/host";
import { type Adapter, type AdapterPayload, errors } from "oidc-provider";

/** Clients race on refresh, and retry when a reply is lost. So a rotated token works for this much longer. */
const REFRESH_GRACE_MS = 60_000;

const nothing = async (): Promise<undefined> => undefined;

/** The library keeps no sessions here: the console's session signs the owner in, and each request needs consent. */
const NOT_STORED: Adapter = {
  upsert: nothing,
  find: nothing,
  findByUid: nothing,
  findByUserCode: nothing,
  consume: nothing,
  destroy: nothing,
  revokeByGrantId: nothing,
};

/**
 * The payload as it is stored. `jti` is the token itself and `returnTo` holds its request's id, so both are dropped,
 * and a client secret is hashed.
 */
function withoutSecrets({ jti: _jti, returnTo: _returnTo, client_secret, ...rest }: AdapterPayload): AdapterPayload {
  return client_secret ? { ...rest, client_secret: hashOf(client_secret) } : rest;
}

/** The library's storage for one of its models, in the pod's database. */
export function adapterFor(pod: Pod, model: string): Adapter {
  if (model === "Session") return NOT_STORED;
  const kind = model as OAuthKind;
  return {
    // `revokeByGrantId` can do nothing: revoking a token destroys its grant, which ends the grant's other tokens.
    ...NOT_STORED,

    async upsert(id, given, seconds) {
      const record = { kind, id, payload: withoutSecrets(given), lifetimeMs: seconds ? seconds * 1000 : CLIENT_MS };
      if (kind === "Client" || kind === "Interaction") return saveAnonymousRecord(pod, record);
      return saveGrantRecord(pod, String(given.accountId), { ...record, keyId: given.grantId ?? id });
    },

    async find(id) {
      const row = await findRecord(everyUser(pod), { kind, id });
      if (!row || (kind === "Grant" && !(await isGrantInForce(pod, row.userId, id)))) return undefined;
      if (kind === "Client") return row.payload;
      const graceMs = kind === "RefreshToken" ? REFRESH_GRACE_MS : Number.NEGATIVE_INFINITY;
      const consumed = row.usedAt !== null && pod.now() >= Date.parse(row.usedAt) + graceMs;
      return { ...row.payload, jti: id, consumed };
    },

    async consume(id) {
      const isFirst = await spendRecord(pod, { kind, id });
      if (!isFirst && kind === "AuthorizationCode")
        throw new errors.InvalidGrant("authorization code already consumed");
    },

    destroy: (id) => (kind === "Grant" ? endGrant(pod, id) : removeRecord(pod, { kind, id })),
  };
}
