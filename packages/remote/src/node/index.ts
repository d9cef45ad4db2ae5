// `@sheaf/remote/node`: clients over gRPC, and the servers.
export type { ClientTLSOptions } from "./grpc-channel.ts";
export { connectSpark, type NodeSparkOptions, sparkService } from "./connect-spark.ts";
export { connectFlight, type NodeFlightClientOptions } from "./flight/connect.ts";
export { type ForwardedService, type GatewayOptions, serveGateway, type Upstream } from "./flight/gateway.ts";
export type { FlightHandlers } from "./flight/handlers.ts";
export { parquetStore } from "./flight/parquet-store.ts";
export { type FlightServerOptions, serveFlight } from "./flight/serve.ts";
export type { Authenticator, ServerCall, ServerMiddleware } from "./server/call.ts";
export type { ServerOptions, ServerTLSOptions } from "./server/options.ts";
export { passwordAuth, type PasswordAuthOptions } from "./server/password-auth.ts";
export type { RemoteServer } from "./server/server.ts";
export { serverTracing } from "./server/tracing.ts";
