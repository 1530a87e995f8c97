import { z } from "zod";

const claims = z.object({ jti: z.string(), scope: z.array(z.string()) });

/** A hub token is a JWT. A key never has a dot. */
export function isToken(credential: string): boolean {
  return /^[\w-]+\.[\w-]+\.[\w-]+$/.test(credential);
}

/** What a token says of itself. Only the pod can check that, and it refuses one that says nothing. */
export function claimsOf(token: string): { requestId?: string; scopes: string[] } {
  try {
    const payload = (token.split(".")[1] ?? "").replaceAll("-", "+").replaceAll("_", "/");
    const { jti, scope } = claims.parse(JSON.parse(atob(payload)));
    return { requestId: jti, scopes: scope };
  } catch {
    return { scopes: [] };
  }
}
