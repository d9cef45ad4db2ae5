import { headersFrom } from "../rpc/call.ts";
import { httpUrlOf } from "../rpc/location.ts";
import { checkEncrypted, sparkLocation } from "../spark/location.ts";
import { SPARK_METHODS } from "../spark/protocol.ts";
import { openSession, type SparkOptions, type SparkSession } from "../spark/session.ts";
import type { ForwardedService } from "./flight/gateway.ts";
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

/** For the `forward` option of a server, which then passes Spark's calls on. With a token here, callers need none. */
export function sparkService(url: string, options: Pick<NodeSparkOptions, "tls" | "token"> = {}): ForwardedService {
  const { location, token: given, headers } = sparkLocation(url);
  const token = options.token ?? given;
  if (token !== undefined) checkEncrypted(httpUrlOf(location));
  const own = headersFrom(headers, token === undefined ? {} : { authorization: `Bearer ${token}` });
  return {
    location,
    tls: options.tls,
    methods: SPARK_METHODS,
    middleware: [(call) => own.forEach((value, name) => call.headers.set(name, value))],
  };
}
