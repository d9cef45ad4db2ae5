import { Info, Poll } from "../../flight/messages.ts";
import { FLIGHT } from "../../flight/service.ts";
import type { ClientMiddleware } from "../../rpc/call.ts";
import type { Channel } from "../../rpc/channel.ts";
import { isSameServer } from "../../rpc/location.ts";
import type { Decoded } from "../../rpc/message.ts";
import type { MethodName } from "../../rpc/method.ts";
import { type ClientTLSOptions, grpcChannel } from "../grpc-channel.ts";
import type { Route } from "../server/call.ts";
import { forwardRoute } from "../server/forward.ts";
import type { ServerOptions } from "../server/options.ts";
import { type RemoteServer, serveRoutes } from "../server/server.ts";

/** A gRPC server behind a gateway. */
export interface Upstream {
  readonly location: string;
  readonly tls?: ClientTLSOptions;
  /** Runs on each forwarded call: to add the gateway's own credentials, say. */
  readonly middleware?: readonly ClientMiddleware[];
}

/** Calls of another gRPC service that a server passes on, behind its own origins, limits and authentication. */
export interface ForwardedService extends Upstream {
  readonly methods: readonly MethodName[];
}

export interface GatewayOptions extends ServerOptions {
  /** The Flight server to which calls go. */
  readonly upstream?: string | Upstream;
  readonly forward?: readonly ForwardedService[];
}

/**
 * Lets browsers reach servers that speak only gRPC. Callers cannot choose where a call goes. With `auth`, they sign in
 * to the gateway. Without it, their sign-in passes through.
 */
export function serveGateway(options: GatewayOptions): Promise<RemoteServer> {
  const upstream = typeof options.upstream === "string" ? { location: options.upstream } : options.upstream;
  return serveForwarding(options, (open) => {
    const signIn: Route[] = options.auth === undefined ? [] : [{ method: FLIGHT.handshake, run: () => [] }];
    return [...(upstream === undefined ? [] : flightRoutes(open(upstream), upstream)), ...signIn];
  });
}

/** Serves some routes beside those of `forward`, and closes the connections that they opened with the server. */
export async function serveForwarding(
  options: ServerOptions & Pick<GatewayOptions, "forward">,
  routesWith: (open: (upstream: Upstream) => Channel) => Route[],
): Promise<RemoteServer> {
  const channels: Channel[] = [];
  const open = ({ location, tls }: Upstream): Channel => {
    channels.push(grpcChannel(location, { tls }));
    return channels[channels.length - 1];
  };
  const forwarded = (options.forward ?? []).flatMap((service) => {
    const channel = open(service);
    return service.methods.map((method) => forwardRoute(method, channel, service.middleware));
  });
  const server = await serveRoutes([...routesWith(open), ...forwarded], options);
  return { ...server, close: (how) => server.close(how).finally(() => channels.forEach((channel) => channel.close())) };
}

/** An endpoint that names the upstream server loses its locations, so that its ticket comes back through the gateway. */
function flightRoutes(channel: Channel, { middleware }: Upstream): Route[] {
  const relocate = (info: Decoded<typeof Info>): Decoded<typeof Info> => ({
    ...info,
    endpoints: info.endpoints.map((endpoint) =>
      endpoint.locations.some(({ uri }) => isSameServer(channel.url, uri)) ? { ...endpoint, locations: [] } : endpoint,
    ),
  });
  const editInfo = (bytes: Uint8Array): Uint8Array => Info.encode(relocate(Info.decode(bytes)));
  const editPoll = (bytes: Uint8Array): Uint8Array => {
    const poll = Poll.decode(bytes);
    return Poll.encode({ ...poll, info: poll.info && relocate(poll.info) });
  };
  return Object.values(FLIGHT).map((method) => {
    const route = forwardRoute(method, channel, middleware);
    const edit = method.output === Info ? editInfo : method.output === Poll ? editPoll : undefined;
    if (edit === undefined) return route;
    return {
      method,
      async *run(requests, call) {
        for await (const [response] of route.run(requests, call)) yield [edit(response)];
      },
    };
  });
}
