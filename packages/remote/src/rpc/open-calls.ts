import { RemoteError } from "./status.ts";

/** The calls in progress on a channel, so that closing it cancels them. */
export class OpenCalls {
  readonly #calls = new Set<AbortController>();
  #closed: RemoteError | undefined;

  /** A controller that follows `signal` and the channel. Abort it when the call ends. */
  begin(signal: AbortSignal): AbortController {
    if (this.#closed !== undefined) throw this.#closed;
    const call = new AbortController();
    this.#calls.add(call);
    call.signal.addEventListener("abort", () => this.#calls.delete(call));
    // Node may collect the result of AbortSignal.any() while a response still depends on it.
    signal.addEventListener("abort", () => call.abort(signal.reason));
    return call;
  }

  close(): void {
    this.#closed = new RemoteError("CANCELLED", "The client is closed.");
    for (const call of this.#calls) call.abort(this.#closed);
  }
}
