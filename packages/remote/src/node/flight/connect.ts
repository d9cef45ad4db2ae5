import { FlightClient, type FlightClientOptions } from "../../flight/client.ts";
import type { Channel } from "../../rpc/channel.ts";
import { grpcChannel, type GrpcChannelOptions } from "../grpc-channel.ts";

export interface NodeFlightClientOptions extends FlightClientOptions, GrpcChannelOptions {}

/** A client that speaks gRPC, and so reaches any Flight server. It connects on its first call. */
export function connectFlight(location: string, options: NodeFlightClientOptions = {}): FlightClient {
  const { maxMessageBytes, tls } = options;
  const openOther = (url: string): Channel => grpcChannel(url, { maxMessageBytes, tls: tls && { ca: tls.ca } });
  return new FlightClient(grpcChannel(location, options), openOther, options);
}
