import { type CallOptions, NotebookSession, type TableHandle, type View } from "@sheaf/core/worker";
import type { ServerCell } from "../model/document.ts";
import type { Credentials, ServerAnswer, ServerMethods } from "./protocol.ts";

/** A notebook's session, with the methods that `remote.worker.ts` adds. */
export class ServerSession extends NotebookSession {
  readonly #call = this.caller<ServerMethods>();
  /** By cell. They outlive a restart of the worker, and are kept nowhere else. */
  readonly #credentials = new Map<string, Credentials>();

  signIn(cellId: string, credentials: Credentials): void {
    this.#credentials.set(cellId, credentials);
  }

  async connect({ id, kind, name, protocol, url }: ServerCell, options: CallOptions): Promise<ServerAnswer> {
    const credentials = this.#credentials.get(id);
    const answer = await this.#call("connectServer", [id, { kind, name, protocol, url }, credentials], options);
    if (answer.kind === "connected") return answer;
    // Trying a refused password on every run would lock the user out.
    this.#credentials.delete(id);
    return credentials === undefined ? { kind: "refused", message: "Sign in to use this server." } : answer;
  }

  disconnect(cellId: string): void {
    this.#credentials.delete(cellId);
    // It fails only where the worker is gone, and the connection with it.
    this.#call("disconnectServer", [cellId]).catch(() => undefined);
  }

  upload(cellId: string, name: string, table: TableHandle, view: View, options: CallOptions): Promise<ServerAnswer> {
    return this.#call("uploadTable", [cellId, name, table.id, view], options);
  }
}
