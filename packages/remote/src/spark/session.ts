import { concatTables, type DataFrame, frame, SheafError, type Table } from "@sheaf/core";
import { FlightClient } from "../flight/client.ts";
import { type ClientMiddleware, headersFrom, type HeadersLike, MAX_TIMEOUT_MS } from "../rpc/call.ts";
import type { Channel, ChannelOptions } from "../rpc/channel.ts";
import { webChannel } from "../rpc/web-channel.ts";
import { Connection } from "./connection.ts";
import { SparkEngine } from "./engine.ts";
import { checkEncrypted } from "./location.ts";
import { quoteName } from "./sql/text.ts";

export interface SparkOptions extends ChannelOptions {
  /** Sent as a bearer token. It needs TLS, unless the server is on this machine. */
  readonly token?: string;
  /** For a gateway that has users of its own, in place of a token. */
  readonly signIn?: { readonly username: string; readonly password: string };
  /** More headers for every call, such as one that chooses a cluster. */
  readonly headers?: HeadersLike;
  /** The user id that Spark files the session under. The default is "sheaf". */
  readonly user?: string;
  /** How long the server may stay silent before it counts as dead. The default is five minutes. */
  readonly idleTimeoutMs?: number;
  /** Cancels connecting. */
  readonly signal?: AbortSignal;
}

export interface SparkCallOptions {
  readonly signal?: AbortSignal;
}

/** Spark ends and renews a quiet stream every two minutes. */
const DEFAULT_IDLE_TIMEOUT_MS = 300_000;

/**
 * A session on a Spark cluster. Its sources are ordinary DataFrames. A query on them runs there as a whole, and only
 * its result comes back.
 */
export class SparkSession {
  readonly #connection: Connection;
  readonly #engine: SparkEngine;

  /** @internal Start from `connectSpark`. */
  constructor(connection: Connection) {
    this.#connection = connection;
    this.#engine = new SparkEngine(connection);
  }

  /** A table or a view. Dots separate the catalog, the database and the name. A list gives those parts as they are. */
  async table(name: string | readonly string[], options?: SparkCallOptions): Promise<DataFrame> {
    const parts = (Array.isArray(name) ? name : checkText("table", name).split(".")) as string[];
    const relation = parts.map((part) => quoteName(checkText("table", part))).join(".");
    return await this.#open(parts.join("."), relation, options);
  }

  /** A Parquet file, a folder of them or a glob, by a path or URL that the cluster can read. */
  async parquet(path: string, options?: SparkCallOptions): Promise<DataFrame> {
    return await this.#open(path, `\`parquet\`.${quoteName(checkText("parquet", path))}`, options);
  }

  /** The rows of a query in Spark's own SQL. It runs again each time that a frame built on it does. */
  async sql(query: string, options?: SparkCallOptions): Promise<DataFrame> {
    // The line break ends a comment that the query may end with.
    return await this.#open("sql", `(${checkText("sql", query).trimEnd().replace(/;$/, "")}\n)`, options);
  }

  /** Runs a statement such as CREATE VIEW now, and gives what it returns. For a query, use `sql`. */
  async run(statement: string, { signal }: SparkCallOptions = {}): Promise<Table> {
    const parts: Table[] = [];
    for await (const part of this.#connection.run(checkText("run", statement), [], signal)) parts.push(part);
    return concatTables(parts);
  }

  /** Interrupts the queries that are running, and ends the session. */
  close(): Promise<void> {
    return this.#connection.close();
  }

  async #open(name: string, relation: string, { signal }: SparkCallOptions = {}): Promise<DataFrame> {
    return frame(await this.#engine.source(name, relation, signal));
  }
}

/** Connects over gRPC-Web, to a gateway such as `sheaf serve --spark`. In Node, `@sheaf/remote/node` needs none. */
export async function connectSpark(url: string, options: SparkOptions = {}): Promise<SparkSession> {
  return await openSession(webChannel(url, options), options);
}

export async function openSession(channel: Channel, options: SparkOptions): Promise<SparkSession> {
  const { token, signIn, user = "sheaf", idleTimeoutMs = DEFAULT_IDLE_TIMEOUT_MS } = options;
  if ((token ?? signIn) !== undefined) checkEncrypted(channel.url);
  if (!(idleTimeoutMs > 0)) throw new SheafError("INVALID", `idleTimeoutMs must be above 0, not ${idleTimeoutMs}.`);
  const headers = headersFrom(options.headers, token === undefined ? {} : { authorization: `Bearer ${token}` });
  const connection = new Connection({
    channel,
    headers,
    idleTimeoutMs: Math.min(idleTimeoutMs, MAX_TIMEOUT_MS),
    session: { sessionId: crypto.randomUUID(), userContext: { userId: user } },
  });
  try {
    if (signIn !== undefined) {
      const keepToken: ClientMiddleware = () => ({
        onHeaders: (received) =>
          received.has("authorization") && headers.set("authorization", received.get("authorization")!),
      });
      const call = { headers, signal: options.signal, middleware: [keepToken] };
      await new FlightClient(channel, () => channel, {}).signIn(signIn.username, signIn.password, call);
    }
    await connection.configure(options.signal);
  } catch (error) {
    channel.close();
    throw error;
  }
  return new SparkSession(connection);
}

function checkText(method: string, text: unknown): string {
  if (typeof text === "string" && text !== "") return text;
  throw new SheafError("INVALID", `${method} takes a string that is not empty.`);
}
