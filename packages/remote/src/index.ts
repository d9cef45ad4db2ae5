// `@sheaf/remote`: what runs in browsers, workers and Node alike.
export type { CallObserver, CallOptions, ClientCall, ClientMiddleware } from "./rpc/call.ts";
export { isRemoteError, RemoteError, type RemoteStatus } from "./rpc/status.ts";
export { connectSpark, type SparkCallOptions, type SparkOptions, type SparkSession } from "./spark/session.ts";
