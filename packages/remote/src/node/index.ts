// `@sheaf/remote/node`: clients over gRPC, and the servers.
export type { ClientTLSOptions } from "./grpc-channel.ts";
export { connectSpark, type NodeSparkOptions } from "./connect-spark.ts";
