import type { Params } from "@datapod/db";
import { and, eq, getTableColumns, query, type Row, sql, tables } from "@datapod/db";
import { errors, jwtVerify, SignJWT } from "jose";
import { PodError } from "../../base/errors.ts";
import { type Context, contextFor, type Pod, timeNow } from "../../base/pod.ts";
import type { Transaction } from "../../log/transaction.ts";
import { audit } from "../audit/record.ts";
import { packedRules, unpackRules, visibilityOf } from "../visibility/viewer.ts";
import type { Access } from "./access.ts";

export type Grant = Omit<Row<"hubTokens">, "userId" | "insightDigest">;

/** Whose token it is. That stays true after the token has ended, so that a late use can be audited. */
export type Bearer = Context & Pick<Grant, "requestId" | "keyId" | "serviceId">;

interface Claims {
  sub: string;
  jti: string;
  exp: number;
  keyId: string | null;
  serviceId: string | null;
}

const AUDIENCE = "datapod-hub";
/** For this long after a token has expired, every use of it is audited. */
const LATE_MS = 5 * 60_000;
const MAX_REMEMBERED = 1000;
/** Only signatures are remembered. Whether a token still works is read from the database on every use. */
const verified = new WeakMap<Pod, Map<string, Claims>>();

/** Stores and audits a token. It works for as long as its row is there. */
export async function issueToken(tx: Transaction, grant: Grant, operation: string): Promise<string> {
  const { requestId, keyId, serviceId, scopes, expiresAt } = grant;
  await tables.hubTokens.insert(tx, [{ ...grant, insightDigest: null }]);
  await audit(tx, grant, { action: "mint", operation, scopes });
  return new SignJWT({ keyId, serviceId, scope: scopes })
    .setProtectedHeader({ alg: "HS256", typ: "JWT" })
    .setSubject(tx.userId)
    .setJti(requestId)
    .setAudience(AUDIENCE)
    .setIssuedAt(new Date(tx.pod.now()))
    .setExpirationTime(Math.ceil(Date.parse(expiresAt) / 1000))
    .sign(tx.pod.secrets.tokenKey);
}

export async function identify(pod: Pod, token: unknown): Promise<Bearer> {
  if (typeof token !== "string") {
    throw new PodError("UNAUTHORIZED", "This call needs a `token` in its input. Get one from hub.generateAccessToken.");
  }
  const known = verified.get(pod) ?? new Map<string, Claims>();
  const claims = known.get(token) ?? (await verifySignature(pod, token));
  if (known.size >= MAX_REMEMBERED) known.clear();
  verified.set(pod, known.set(token, claims));
  const { sub, jti, exp, keyId, serviceId } = claims;
  const actor = serviceId ? { type: "service" as const, id: serviceId } : { type: "key" as const, id: keyId ?? "" };
  // A signature holds for ever and the owner cannot stop its use, so an old token must not be able to fill the audit.
  const isOld = pod.now() > exp * 1000 + LATE_MS;
  if (isOld && !pod.rateLimit.isFirstInMinute(`tokens:${sub}:${actor.id}`, pod.now())) {
    throw new PodError("UNAUTHORIZED", "The token has expired.");
  }
  return Object.assign(contextFor(pod, sub, actor), { requestId: jti, keyId, serviceId });
}

async function verifySignature(pod: Pod, token: string): Promise<Claims> {
  const invalid = new PodError("UNAUTHORIZED", "The token is not one of this pod's, or has been altered.");
  // Base64 has several encodings of one signature. Accept only the canonical one.
  const signature = token.slice(token.lastIndexOf(".") + 1);
  if (Buffer.from(signature, "base64url").toString("base64url") !== signature) throw invalid;
  try {
    const options = { algorithms: ["HS256"], audience: AUDIENCE, currentDate: new Date(pod.now()) };
    return (await jwtVerify<Claims>(token, pod.secrets.tokenKey, options)).payload;
  } catch (error) {
    // jose looks at the time only once the signature has passed.
    if (error instanceof errors.JWTExpired) return error.payload as unknown as Claims;
    throw invalid;
  }
}

const selectToken = query((dialect, p: Params<{ requestId: string }>) => {
  const { db } = dialect;
  const { hubTokens, services, users } = dialect.t;
  const isOwnService = and(eq(services.userId, p.userId), eq(services.serviceId, hubTokens.serviceId));
  return db
    .select({
      ...getTableColumns(hubTokens),
      registeredSeq: sql<number>`coalesce(${db.select({ seq: services.seq }).from(services).where(isOwnService)}, 0)`,
      logSeq: sql<number>`${db.select({ seq: users.lastSeq }).from(users).where(eq(users.userId, p.userId))}`,
      rules: packedRules(dialect, p.userId, sql`${hubTokens.serviceId}`),
    })
    .from(hubTokens)
    .where(and(eq(hubTokens.userId, p.userId), eq(hubTokens.requestId, p.requestId)));
});

/** An `Access` with the log's last `seq` when it was checked, and the packed rules behind its visibility. */
type Checked = Access & { logSeq: number; rules: string };

/** The token's state as `ctx` sees it now. One that has ended with its insight passes only with `evenIfSpent`. */
export async function accessOf(ctx: Context, { requestId }: Bearer, evenIfSpent = false): Promise<Checked> {
  const [row] = await selectToken(ctx, { requestId });
  if (!row || row.expiresAt <= timeNow(ctx.pod)) {
    const reason = row ? "has expired" : "has expired, or its key or service has been revoked or deactivated";
    throw new PodError("UNAUTHORIZED", `The token ${reason}.`);
  }
  if (row.insightDigest && !evenIfSpent) throw spent();
  const visibility = visibilityOf(row.scopes, unpackRules(row.rules));
  return Object.assign(row, { pod: ctx.pod, session: ctx.session, actor: ctx.actor, visibility });
}

/** Ends a token with its insight, which `insightDigest` recognises if it is sent again. */
export function spendToken(tx: Transaction, { requestId }: Access, insightDigest: string): Promise<void> {
  return tables.hubTokens.update(tx, { requestId }, { insightDigest });
}

export function spent(): PodError {
  return new PodError("UNAUTHORIZED", "The token has ended with its insight. Mint another, with a new requestId.");
}
