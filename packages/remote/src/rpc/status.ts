import { ConnectError } from "@connectrpc/connect";
import { type ErrorCode, isSheafError, SheafError } from "@sheaf/core";

/** gRPC's statuses in the order of their numbers, from 1, each with the code that it has as a SheafError. */
const CODES = {
  CANCELLED: "CANCELLED",
  UNKNOWN: "IO",
  INVALID_ARGUMENT: "INVALID",
  DEADLINE_EXCEEDED: "CANCELLED",
  NOT_FOUND: "NOT_FOUND",
  ALREADY_EXISTS: "INVALID",
  PERMISSION_DENIED: "IO",
  RESOURCE_EXHAUSTED: "LIMIT",
  FAILED_PRECONDITION: "INVALID",
  ABORTED: "IO",
  OUT_OF_RANGE: "INVALID",
  UNIMPLEMENTED: "UNSUPPORTED",
  INTERNAL: "IO",
  UNAVAILABLE: "IO",
  DATA_LOSS: "IO",
  UNAUTHENTICATED: "IO",
} as const satisfies Record<string, ErrorCode>;

/** Why a remote call failed, as gRPC names it. */
export type RemoteStatus = keyof typeof CODES;

const STATUSES = Object.keys(CODES) as RemoteStatus[];

const STATUS_OF_CODE: Record<ErrorCode, RemoteStatus> = {
  INVALID: "INVALID_ARGUMENT",
  TYPE: "INVALID_ARGUMENT",
  NOT_FOUND: "NOT_FOUND",
  UNSUPPORTED: "UNIMPLEMENTED",
  LIMIT: "RESOURCE_EXHAUSTED",
  IO: "INTERNAL",
  CANCELLED: "CANCELLED",
};

/** A SheafError that also has the call's `status`. Clients receive it, and a handler throws it to choose a status. */
export class RemoteError extends SheafError {
  readonly status: RemoteStatus;
  /** The call's trailers, in which some servers put details. */
  readonly trailers: Headers;

  constructor(status: RemoteStatus, message: string, options: ErrorOptions & { trailers?: Headers } = {}) {
    super(CODES[status], message, options);
    this.status = status;
    this.trailers = options.trailers ?? new Headers();
  }
}

export function isRemoteError(error: unknown): error is RemoteError {
  return isSheafError(error) && "status" in error;
}

export function statusOf(error: SheafError): RemoteStatus {
  return isRemoteError(error) ? error.status : STATUS_OF_CODE[error.code];
}

export function statusNumber(status: RemoteStatus): number {
  return STATUSES.indexOf(status) + 1;
}

export function statusNamed(number: number): RemoteStatus {
  return STATUSES[number - 1] ?? "UNKNOWN";
}

/** What a failure of the connection to `origin` is to the caller. A SheafError stays as it is. */
export function transportError(error: unknown, origin: string): SheafError {
  if (isSheafError(error)) return error;
  const reason =
    error instanceof ConnectError ? error.rawMessage : error instanceof Error ? error.message : String(error);
  return new RemoteError("UNAVAILABLE", `The connection to ${origin} failed: ${reason}`, { cause: error });
}

/**
 * Throws the failure that a call's trailers report. `grpc-status-details-bin` is left to the caller: pyarrow fills it
 * with bytes of its own, which Connect's reader would take for another status.
 */
export function checkTrailers(trailers: Headers): void {
  const status = trailers.get("grpc-status");
  if (status === "0") return;
  if (status === null) throw new RemoteError("UNAVAILABLE", "The connection closed before the call ended.");
  const name = statusNamed(Number(status));
  throw new RemoteError(name, percentDecoded(trailers.get("grpc-message") ?? "") || `The server answered ${name}.`, {
    trailers,
  });
}

function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
