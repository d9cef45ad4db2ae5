import { isRemoteError, RemoteError, type RemoteStatus } from "../rpc/status.ts";

/**
 * Spark reports every failure as INTERNAL, with its own class in brackets at the start of the message, and often a
 * whole plan or stack trace at the end. This keeps the cause, and gives it a status. The original is its `cause`.
 */
export function sparkError(error: unknown): unknown {
  if (!isRemoteError(error) || error.status !== "INTERNAL") return error;
  const [, reason = error.message, state = ""] = /^([^]*?)\s*SQLSTATE: (\w{5})/.exec(error.message) ?? [];
  const message = `Spark failed: ${reason.replace(/\n\s+at [^]*/, "")}`;
  return new RemoteError(statusOf(reason, state), message, { cause: error, trailers: error.trailers });
}

function statusOf(reason: string, state: string): RemoteStatus {
  if (/^\[(\w+_NOT_FOUND|UNRESOLVED_)/.test(reason)) return "NOT_FOUND";
  if (reason.startsWith("[OPERATION_CANCELED]")) return "CANCELLED";
  // The classes of bad data, of bad SQL, and of `raise_error`.
  return /^(22|42|P0)/.test(state) ? "INVALID_ARGUMENT" : "INTERNAL";
}
