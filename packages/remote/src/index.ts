// `@sheaf/remote`: what runs in browsers, workers and Node alike.
export type { CallObserver, CallOptions, ClientCall, ClientMiddleware } from "./rpc/call.ts";
export { isRemoteError, RemoteError, type RemoteStatus } from "./rpc/status.ts";
export { connectSpark, type SparkCallOptions, type SparkOptions, type SparkSession } from "./spark/session.ts";
export { clientTracing } from "./rpc/tracing.ts";
export {
  connectFlight,
  type FlightClient,
  type FlightClientOptions,
  type FlightReadOptions,
  type FlightWriteOptions,
} from "./flight/client.ts";
export type { FlightInput, FlightItem } from "./flight/encode-stream.ts";
export type {
  BytesLike,
  DescriptorLike,
  FlightAction,
  FlightActionType,
  FlightDescriptor,
  FlightEndpoint,
  FlightInfo,
  PollInfo,
} from "./flight/model.ts";
export type { FlightChunk, FlightReader } from "./flight/reader.ts";
export { FlightSqlClient, type ListTablesOptions } from "./flight/sql.ts";
