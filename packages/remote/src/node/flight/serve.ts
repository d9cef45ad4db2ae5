import { type Limits, writeIPCSchema } from "@sheaf/core";
import { type EncodeOptions, encodeStream } from "../../flight/encode-stream.ts";
import type { IncomingData } from "../../flight/messages.ts";
import { bytesOf, type FlightDescriptor, readDescriptor, writeInfo, writePoll } from "../../flight/model.ts";
import { decodeStream, FlightReader } from "../../flight/reader.ts";
import { FLIGHT } from "../../flight/service.ts";
import { RemoteError } from "../../rpc/status.ts";
import type { Route, ServerCall } from "../server/call.ts";
import type { ServerOptions } from "../server/options.ts";
import type { RemoteServer } from "../server/server.ts";
import { singleRoute, streamRoute } from "../server/typed-route.ts";
import { type GatewayOptions, serveForwarding } from "./gateway.ts";
import type { FlightHandlers, Replies } from "./handlers.ts";

export interface FlightServerOptions extends ServerOptions, EncodeOptions, Pick<GatewayOptions, "forward"> {
  /** Bounds what an upload may decode to. `maxDecodedBytes` counts each message, and is 512 MiB by default. */
  readonly limits?: Partial<Limits>;
}

/** A small compressed message must not be able to fill the memory. */
const MAX_DECODED_BYTES = 2 ** 29;

/** Starts a Flight server, for gRPC and gRPC-Web on one port. */
export function serveFlight(handlers: FlightHandlers, options: FlightServerOptions = {}): Promise<RemoteServer> {
  return serveForwarding(options, () => [
    ...describingRoutes(handlers),
    ...streamingRoutes(handlers, options),
    ...actionRoutes(handlers, options),
  ]);
}

function describingRoutes(handlers: FlightHandlers): Route[] {
  return [
    singleRoute(FLIGHT.listFlights, async function* ({ expression }, call) {
      for await (const info of await (handlers.listFlights?.(expression, call) ?? missing(call))) yield writeInfo(info);
    }),
    singleRoute(FLIGHT.getFlightInfo, async function* (request, call) {
      yield writeInfo(await (handlers.getFlightInfo?.(readDescriptor(request), call) ?? missing(call)));
    }),
    singleRoute(FLIGHT.pollFlightInfo, async function* (request, call) {
      const descriptor = readDescriptor(request);
      const poll = await handlers.pollFlightInfo?.(descriptor, call);
      yield writePoll(
        poll ?? { info: await (handlers.getFlightInfo?.(descriptor, call) ?? missing(call)), progress: 1 },
      );
    }),
    singleRoute(FLIGHT.getSchema, async function* (request, call) {
      const descriptor = readDescriptor(request);
      const schema =
        (await handlers.getSchema?.(descriptor, call)) ?? (await handlers.getFlightInfo?.(descriptor, call))?.schema;
      yield { schema: writeIPCSchema(schema ?? missing(call)) };
    }),
  ];
}

function streamingRoutes(handlers: FlightHandlers, options: FlightServerOptions): Route[] {
  return [
    singleRoute(FLIGHT.doGet, async function* ({ ticket }, call) {
      yield* encodeStream(await (handlers.doGet?.(ticket, call) ?? missing(call)), options);
    }),
    streamRoute(FLIGHT.doPut, async function* (requests, call) {
      if (handlers.doPut === undefined) missing(call);
      const { descriptor, reader } = await openUpload(requests, options);
      for await (const appMetadata of payloadsOf(handlers.doPut(descriptor, reader, call))) yield { appMetadata };
    }),
    streamRoute(FLIGHT.doExchange, async function* (requests, call) {
      if (handlers.doExchange === undefined) missing(call);
      const { descriptor, reader } = await openUpload(requests, options);
      yield* encodeStream(await handlers.doExchange(descriptor, reader, call), options);
    }),
  ];
}

function actionRoutes(handlers: FlightHandlers, { auth }: FlightServerOptions): Route[] {
  return [
    streamRoute(FLIGHT.handshake, async function* (requests, call) {
      if (handlers.handshake === undefined && auth === undefined) missing(call);
      async function* received(): AsyncGenerator<Uint8Array> {
        for await (const { payload } of requests) yield payload;
      }
      for await (const payload of payloadsOf(handlers.handshake?.(received(), call))) yield { payload };
    }),
    singleRoute(FLIGHT.doAction, async function* (action, call) {
      if (handlers.doAction === undefined) missing(call);
      for await (const body of payloadsOf(handlers.doAction(action, call))) yield { body };
    }),
    singleRoute(FLIGHT.listActions, async function* (_, call) {
      yield* await (handlers.listActions?.(call) ?? missing(call));
    }),
  ];
}

function missing(call: ServerCall): never {
  throw new RemoteError("UNIMPLEMENTED", `This server does not implement ${call.name}.`);
}

async function* payloadsOf(replies: Replies): AsyncGenerator<Uint8Array, void, void> {
  const all = (await replies) ?? [];
  // One payload is an iterable too, of characters or numbers.
  if (typeof all === "string" || all instanceof Uint8Array) return yield bytesOf(all);
  for await (const payload of all) yield bytesOf(payload);
}

async function openUpload(
  requests: AsyncGenerator<IncomingData, void>,
  { limits }: FlightServerOptions,
): Promise<{ descriptor: FlightDescriptor; reader: FlightReader }> {
  const { value: first } = await requests.next();
  if (!first || first.descriptor === undefined)
    throw new RemoteError("INVALID_ARGUMENT", "The first message of an upload must have a descriptor.");
  async function* messages(head: IncomingData): AsyncGenerator<IncomingData> {
    yield head;
    yield* requests;
  }
  return {
    descriptor: readDescriptor(first.descriptor),
    reader: new FlightReader(decodeStream(messages(first), { maxDecodedBytes: MAX_DECODED_BYTES, ...limits })),
  };
}
