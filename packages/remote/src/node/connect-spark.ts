import { headersFrom } from "../rpc/call.ts";
import { sparkLocation } from "../spark/location.ts";
import { openSession, type SparkOptions, type SparkSession } from "../spark/session.ts";
import { type ClientTLSOptions, grpcChannel } from "./grpc-channel.ts";

export interface NodeSparkOptions extends SparkOptions {
  readonly tls?: ClientTLSOptions;
}

/** Connects to Spark 4 or later over gRPC, at `sc://host:port`, `grpc://host:port` or `grpc+tls://host:port`. */
export async function connectSpark(url: string, options: NodeSparkOptions = {}): Promise<SparkSession> {
  const { location, token, user, headers } = sparkLocation(url);
  return await openSession(grpcChannel(location, options), {
    ...options,
    token: options.token ?? token,
    user: options.user ?? user,
    headers: headersFrom(headers, options.headers),
  });
}
