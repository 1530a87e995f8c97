import { asPodError, FAULT_MESSAGE } from "@datapod/pod/service";
import { type TRPC_ERROR_CODE_KEY, TRPCError } from "@trpc/server";
import { getHTTPStatusCodeFromError } from "@trpc/server/http";
import { TRPC_ERROR_CODES_BY_KEY } from "@trpc/server/rpc";

/** An error as every route of the pod sends it. */
export interface ErrorShape {
  message: string;
  code: (typeof TRPC_ERROR_CODES_BY_KEY)[TRPC_ERROR_CODE_KEY];
  data: { code: TRPC_ERROR_CODE_KEY; httpStatus: number; path?: string };
}

const FAULT = new TRPCError({
  code: "INTERNAL_SERVER_ERROR",
  message: FAULT_MESSAGE,
});

function forCaller(error: unknown): Pick<TRPCError, "code" | "message"> {
  if (!(error instanceof TRPCError)) return asPodError(error) ?? FAULT;
  if (error.code === "INTERNAL_SERVER_ERROR") return asPodError(error.cause) ?? FAULT;
  if (error.cause instanceof SyntaxError)
    return { code: "BAD_REQUEST", message: `The input is not valid JSON: ${error.message}` };
  return asPodError(error.cause) ?? error;
}

/** The one place where an error becomes a reply. A fault's own message, like any stack, stays in the pod. */
export function shapeOf(error: unknown, path?: string): ErrorShape {
  const known = forCaller(error);
  const { code, message } = known;
  const httpStatus = getHTTPStatusCodeFromError(known as TRPCError);
  return { message, code: TRPC_ERROR_CODES_BY_KEY[code], data: { code, httpStatus, path } };
}
