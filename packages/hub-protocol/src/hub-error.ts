/**
 * Why a call failed: the pod's own code, or `UNREACHABLE` where no answer came, or `BAD_RESPONSE` where the answer was
 * not a pod's.
 *
 * @example
 * const worthRetrying: HubErrorCode[] = ["UNREACHABLE", "SERVICE_UNAVAILABLE"];
 */
export type HubErrorCode =
  | "BAD_REQUEST"
  | "UNAUTHORIZED"
  | "FORBIDDEN"
  | "NOT_FOUND"
  | "CONFLICT"
  | "PAYLOAD_TOO_LARGE"
  | "TOO_MANY_REQUESTS"
  | "INTERNAL_SERVER_ERROR"
  | "SERVICE_UNAVAILABLE"
  | "UNREACHABLE"
  | "BAD_RESPONSE";

/**
 * What `HubProtocolClient` and `verifyCall` throw. The message says what to change.
 *
 * @example
 * try {
 *   await hub.queryEntities({ type: "note" });
 * } catch (error) {
 *   if (!(error instanceof HubError) || error.code !== "FORBIDDEN") throw error;
 * }
 */
export class HubError extends Error {
  override name = "HubError";
  readonly code: HubErrorCode;
  /** The HTTP status of the pod's answer or, from `verifyCall`, the one to answer with. */
  readonly status: number | undefined;

  constructor(code: HubErrorCode, message: string, options: ErrorOptions & { status?: number } = {}) {
    super(message, options);
    this.code = code;
    this.status = options.status;
  }
}
