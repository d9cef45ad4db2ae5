/** One statement on the server, from its request to its release. */
import { readIPC, type Table } from "@sheaf/core";
import { callStream, callUnary } from "../rpc/call.ts";
import type { Channel } from "../rpc/channel.ts";
import type { Decoded, Encodable } from "../rpc/message.ts";
import { RemoteError } from "../rpc/status.ts";
import * as spark from "./protocol.ts";

/** Where calls go, and whose they are. */
export interface Link {
  readonly channel: Channel;
  readonly headers: Headers;
  readonly idleTimeoutMs: number;
  readonly session: { readonly sessionId: string; readonly userContext: { readonly userId: string } };
}

type Response = Decoded<typeof spark.ExecutePlanResponse>;

/** For the calls that tidy up, which nothing waits long for. */
export const CLEANUP_TIMEOUT_MS = 5000;
const INTERRUPT_RETRY_MS = 500;
/** A stream that ends this soon with nothing in it, this many times in a row, is not going to bring the result. */
const SHORT_STREAM_MS = 500;
const MAX_SHORT_STREAMS = 3;

export class Execution {
  readonly #link: Link;
  readonly #operation: Link["session"] & { readonly operationId: string };
  readonly #stop = new AbortController();
  #hasAnswered = false;
  #isComplete = false;
  #ending: Promise<void> | undefined;

  constructor(link: Link) {
    this.#link = link;
    this.#operation = { ...link.session, operationId: crypto.randomUUID() };
  }

  /** A table for each of the server's batches. Ends only once the server has said that there are no more. */
  async *tables(root: Encodable<typeof spark.Relation>): AsyncGenerator<Table, void> {
    let rows = 0n;
    let hasSchema = false;
    for await (const { arrowBatch } of this.#responses(root)) {
      if (arrowBatch === undefined) continue;
      const table = readIPC(arrowBatch.data);
      if (BigInt(table.numRows) !== arrowBatch.rowCount || (arrowBatch.startOffset ?? rows) !== rows) {
        throw new RemoteError("DATA_LOSS", `Spark's result has lost or repeated rows after row ${rows}.`);
      }
      hasSchema = true;
      rows += arrowBatch.rowCount;
      yield table;
    }
    if (!hasSchema) throw new RemoteError("DATA_LOSS", "Spark's result ended without even a schema.");
  }

  /** Fails `tables` with `reason`, interrupts the job unless it is done, and frees its results. Never fails. */
  end(reason?: unknown): Promise<void> {
    this.#stop.abort(reason);
    return (this.#ending ??= this.#tidyUp().catch(() => undefined));
  }

  /** The server ends a stream every few minutes, and the next one goes on after the last response. */
  async *#responses(root: Encodable<typeof spark.Relation>): AsyncGenerator<Response, void> {
    const { channel, headers } = this.#link;
    const options = { headers, signal: this.#stop.signal };
    const requestOptions = [{ reattachOptions: { reattachable: true } }];
    const request = { ...this.#operation, plan: { root }, clientType: "sheaf", requestOptions };
    let stream = callStream(channel, spark.ExecutePlan, [request], options);
    let lastResponseId: string | undefined;
    for (let shortStreams = 0; shortStreams < MAX_SHORT_STREAMS;) {
      const [before, started] = [lastResponseId, performance.now()];
      for (let next = await this.#next(stream); !next.done; next = await this.#next(stream)) {
        this.#hasAnswered = true;
        this.#isComplete = next.value.resultComplete !== undefined;
        lastResponseId = next.value.responseId;
        yield next.value;
        if (this.#isComplete) return;
      }
      shortStreams = lastResponseId === before && performance.now() - started < SHORT_STREAM_MS ? shortStreams + 1 : 0;
      stream = callStream(channel, spark.ReattachExecute, [{ ...this.#operation, lastResponseId }], options);
    }
    throw new RemoteError("UNAVAILABLE", "Spark stopped sending before its result was complete.");
  }

  async #next(stream: AsyncGenerator<Response, void>): Promise<IteratorResult<Response, void>> {
    const { channel, idleTimeoutMs } = this.#link;
    const silence = `Spark at ${channel.url} has sent nothing for ${idleTimeoutMs} ms.`;
    const timer = setTimeout(() => this.#stop.abort(new RemoteError("UNAVAILABLE", silence)), idleTimeoutMs);
    try {
      return await stream.next();
    } catch (error) {
      this.#stop.signal.throwIfAborted();
      throw error;
    } finally {
      clearTimeout(timer);
    }
  }

  async #tidyUp(): Promise<void> {
    const { channel, headers } = this.#link;
    const options = { headers, timeoutMs: CLEANUP_TIMEOUT_MS };
    const interrupt = { ...this.#operation, interruptType: spark.INTERRUPT_BY_OPERATION_ID };
    if (!this.#isComplete) {
      const { interruptedIds } = await callUnary(channel, spark.Interrupt, interrupt, options);
      if (interruptedIds.length === 0 && !this.#hasAnswered) {
        // The interrupt may have overtaken the request.
        await new Promise((resolve) => setTimeout(resolve, INTERRUPT_RETRY_MS));
        await callUnary(channel, spark.Interrupt, interrupt, options);
      }
    }
    await callUnary(channel, spark.ReleaseExecute, { ...this.#operation, releaseAll: {} }, options);
  }
}
