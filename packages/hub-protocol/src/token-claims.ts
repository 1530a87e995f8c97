import { z } from "zod";

const claims = z.object({ jti: z.string(), scope: z.array(z.string()) });

/** A hub token is a JWT. A key never has a dot. */
export function isToken(credential: string): boolean {
  return /^[\w-]+\.[\w-]+\.[\w-]+$/.test(credential);
}

/** A token's claims, unverified. A malformed token gives none, and is left for the pod to refuse. */
export function claimsOf(token: string): { requestId?: string; scopes: string[] } {
  try {
    const payload = (token.split(".")[1] ?? "").replaceAll("-", "+").replaceAll("_", "/");
    const { jti, scope } = claims.parse(JSON.parse(atob(payload)));
    return { requestId: jti, scopes: scope };
  } catch {
    return { scopes: [] };
  }
}
