import { codeFromHttpStatus } from "@connectrpc/connect/protocol-grpc";
import { RemoteError, statusNamed } from "./status.ts";

/** Refuses an answer that comes from something other than a gRPC server, such as a proxy's error page. */
export function checkResponseHead(url: string, status: number, headers: Headers): void {
  if (headers.has("grpc-status")) return;
  if (status !== 200) throw new RemoteError(statusNamed(codeFromHttpStatus(status)), `${url} answered HTTP ${status}.`);
  const type = headers.get("content-type") ?? "no content type";
  if (!type.startsWith("application/grpc")) {
    throw new RemoteError("UNKNOWN", `${url} is not a gRPC server: it answered with ${type}.`);
  }
}
