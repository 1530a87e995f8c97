import type { HubOutput } from "@datapod/hub-protocol";
import { covers, type ParsedHubInput } from "@datapod/hub-protocol/internal";
import { auditingRefusal } from "../access/audit/record.ts";
import { type Caller, isOwner, requireLiveKey } from "../access/keys/authenticate.ts";
import { holds, readScopes } from "../access/keys/scopes.ts";
import { requireActive } from "../access/registry/read.ts";
import { takeRequestId } from "../access/tokens/request-ids.ts";
import { issueToken } from "../access/tokens/tokens.ts";
import { PodError } from "../base/errors.ts";
import { timeNow } from "../base/pod.ts";
import { write } from "../log/transaction.ts";

const OPERATION = "hub.generateAccessToken";

export function mintToken(
  caller: Caller,
  { requestId, scope, expiresIn }: ParsedHubInput<"generateAccessToken">,
): Promise<HubOutput<"generateAccessToken">> {
  const keyId = caller.key.parentId ?? caller.key.id;
  return auditingRefusal(caller, { keyId, serviceId: caller.key.serviceId, requestId }, OPERATION, () =>
    write(caller, async (tx) => {
      const key = await requireLiveKey(caller, tx);
      const { serviceId } = key;
      const mayPropose = holds(key.scopes, "write:proposals");
      if (!isOwner(caller) && !mayPropose && scope.length === 0) {
        throw new PodError(
          "FORBIDDEN",
          'A token with no scope can only propose, which needs a key with "write:proposals".',
        );
      }
      const service = serviceId ? await requireActive(tx, serviceId) : undefined;
      for (const wanted of scope) {
        const lacking = !holds(key.scopes, wanted) ? "key" : service && !covers(service.scopes, wanted) && "service";
        if (lacking)
          throw new PodError("FORBIDDEN", `The ${lacking} does not have the scope "${wanted}". Ask the owner for it.`);
      }
      if (!(await takeRequestId(tx, requestId))) {
        throw new PodError("CONFLICT", "This requestId has had its token. Use a new one for each request.");
      }
      const latest = timeNow(tx.pod, expiresIn * 1000);
      const expiresAt = key.expiresAt && key.expiresAt < latest ? key.expiresAt : latest;
      const scopes = [...readScopes(scope), ...(mayPropose ? ["write:proposals"] : [])];
      const token = await issueToken(
        tx,
        { requestId, keyId, serviceId, deliveryId: null, scopes, expiresAt },
        OPERATION,
      );
      return { token, expiresAt: Date.parse(expiresAt), requestId };
    }),
  );
}
