import type { Schema } from "@sheaf/core";
import type { FlightInput } from "../../flight/encode-stream.ts";
import type {
  BytesLike,
  FlightAction,
  FlightActionType,
  FlightDescriptor,
  FlightInfo,
  PollInfo,
} from "../../flight/model.ts";
import type { FlightReader } from "../../flight/reader.ts";
import type { AnyIterable } from "../../rpc/channel.ts";
import type { ServerCall } from "../server/call.ts";

type Awaitable<T> = T | Promise<T>;

/** Any number of payloads. A handler with none to give may be a plain or an async function. */
export type Replies = Awaitable<AnyIterable<BytesLike> | void>;

/**
 * What a Flight server does. A call without a handler fails with UNIMPLEMENTED. A generator is resumed only when the
 * client has room, and its `finally` runs if the call ends early. The message of a SheafError reaches the client.
 */
export interface FlightHandlers {
  /** Not needed for `passwordAuth`. */
  handshake?(payloads: AsyncIterable<Uint8Array>, call: ServerCall): Replies;
  listFlights?(criteria: Uint8Array, call: ServerCall): Awaitable<AnyIterable<FlightInfo>>;
  getFlightInfo?(descriptor: FlightDescriptor, call: ServerCall): Awaitable<FlightInfo>;
  /** By default, the result of `getFlightInfo`, as a query that is complete. */
  pollFlightInfo?(descriptor: FlightDescriptor, call: ServerCall): Awaitable<PollInfo>;
  /** By default, the schema from `getFlightInfo`. */
  getSchema?(descriptor: FlightDescriptor, call: ServerCall): Awaitable<Schema>;
  doGet?(ticket: Uint8Array, call: ServerCall): Awaitable<FlightInput>;
  /** The reader throws if the upload breaks off. The put is acknowledged when the handler ends. */
  doPut?(descriptor: FlightDescriptor, reader: FlightReader, call: ServerCall): Replies;
  doExchange?(descriptor: FlightDescriptor, reader: FlightReader, call: ServerCall): Awaitable<FlightInput>;
  doAction?(action: FlightAction, call: ServerCall): Replies;
  listActions?(call: ServerCall): Awaitable<AnyIterable<FlightActionType>>;
}
