import { once } from "node:events";
import * as http from "node:http";
import * as http2 from "node:http2";
import * as net from "node:net";
import { SheafError } from "@sheaf/core";
import { CONNECTION_WINDOW_BYTES, HTTP2_SETTINGS, MAX_SESSION_MEMORY } from "../http2-streams.ts";
import type { ServerSettings } from "./options.ts";

export type HttpRequest = http.IncomingMessage | http2.Http2ServerRequest;
export type HttpResponse = http.ServerResponse | http2.Http2ServerResponse;
type Handler = (request: HttpRequest, response: HttpResponse) => void;

export interface Listener {
  readonly port: number;
  /** Stops listening, and drops every connection. */
  close(): Promise<void>;
}

const MAX_CONNECTIONS = 1024;
/** How long a new connection may stay silent. */
const GREETING_MS = 10_000;
/** No method of HTTP/1.1 starts as HTTP/2's preface does. */
const PREFACE_START = "PRI";

/** Serves HTTP/2, which gRPC needs, and HTTP/1.1, which browsers use without TLS, on one port. */
export async function listen(settings: ServerSettings, handler: Handler): Promise<Listener> {
  const { host, port, tls } = settings;
  const sockets = new Set<net.Socket>();
  try {
    const server = tls === undefined ? cleartextServer(settings, handler) : secureServer(settings, handler);
    server.maxConnections = MAX_CONNECTIONS;
    server.on("connection", (socket: net.Socket) => {
      sockets.add(socket.once("close", () => sockets.delete(socket)));
    });
    await once(server.listen(port, host), "listening");
    return {
      port: (server.address() as net.AddressInfo).port,
      close: () =>
        new Promise((resolve) => {
          server.close(() => resolve());
          for (const socket of sockets) socket.destroy();
        }),
    };
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    const reason =
      code === "EADDRINUSE"
        ? "it is in use. Choose another port."
        : /SSL/.test(code ?? "")
          ? `the certificate or its key is not valid PEM, or they do not match (${message}).`
          : message;
    throw new SheafError("IO", `Cannot serve on port ${port} of ${host}: ${reason}`, { cause });
  }
}

function http2Options({ maxCalls }: ServerSettings): http2.ServerOptions {
  // Above `maxCalls`, so that a client hears that it is over the limit. It would otherwise wait in silence.
  return { settings: { ...HTTP2_SETTINGS, maxConcurrentStreams: maxCalls + 32 }, maxSessionMemory: MAX_SESSION_MEMORY };
}

function prepareSession(session: http2.ServerHttp2Session, { stallTimeoutMs }: ServerSettings): void {
  session.setLocalWindowSize(CONNECTION_WINDOW_BYTES);
  // Calls in progress go on.
  session.setTimeout(stallTimeoutMs, () => session.close());
}

function secureServer(settings: ServerSettings, handler: Handler): net.Server {
  const { cert, key, clientCa } = settings.tls!;
  const clients = clientCa === undefined ? {} : { ca: clientCa, requestCert: true, rejectUnauthorized: true };
  const options = {
    ...http2Options(settings),
    ...clients,
    cert,
    key,
    allowHTTP1: true,
    noDelay: true,
    handshakeTimeout: GREETING_MS,
  };
  const server = http2
    .createSecureServer(options, handler)
    .on("session", (session) => prepareSession(session, settings));
  // Node's default would end any upload over HTTP/1.1 after five minutes.
  return Object.assign(server, { requestTimeout: 0 });
}

function cleartextServer(settings: ServerSettings, handler: Handler): net.Server {
  const first = http.createServer({ requestTimeout: 0, headersTimeout: GREETING_MS }, handler);
  const second = http2
    .createServer(http2Options(settings), handler)
    .on("session", (session) => prepareSession(session, settings));
  const server = net.createServer({ noDelay: true }, (socket) => {
    const drop = (): void => void socket.destroy();
    const choose = (): void => {
      const start = socket.read(PREFACE_START.length) as Buffer | null;
      if (start === null) return;
      if (start.length < PREFACE_START.length) return drop();
      socket.off("readable", choose).off("timeout", drop).setTimeout(0).unshift(start);
      (start.toString("latin1") === PREFACE_START ? second : first).emit("connection", socket);
    };
    socket.on("error", drop).on("readable", choose).setTimeout(GREETING_MS, drop);
  });
  // An HTTP server watches for slow headers only while it believes that it listens.
  return server.on("listening", () => first.emit("listening")).on("close", () => first.close());
}
