import type { ReactNode } from "react";
import { codeOf } from "./pod.ts";
import { POD_URL } from "./session.ts";

/** A refusal's message is written for people. A browser reports a pod that is down and a CORS refusal alike. */
export function Problem({ error }: { error: { message: string; cause?: unknown } | null | undefined }): ReactNode {
  if (!error) return null;
  const isUnreached = !codeOf(error) && (error.cause ?? error) instanceof TypeError;
  const hint = `No answer from ${POD_URL}. Is the pod running, with ${location.origin} in DATAPOD_CORS_ORIGINS?`;
  return <p role="alert">{isUnreached ? hint : error.message}</p>;
}
