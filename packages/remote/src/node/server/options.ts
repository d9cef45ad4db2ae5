import { SheafError } from "@sheaf/core";
import { MAX_TIMEOUT_MS } from "../../rpc/call.ts";
import { isLoopback } from "../../rpc/location.ts";
import type { Authenticator, ServerCall, ServerMiddleware } from "./call.ts";

/** Certificates and keys, as PEM. */
export interface ServerTLSOptions {
  readonly cert: string | Buffer;
  readonly key: string | Buffer;
  /** Admits only clients with a certificate from one of these authorities. */
  readonly clientCa?: string | Buffer;
}

export interface ServerOptions {
  /** "127.0.0.1" by default. One that is not loopback needs `auth`, `tls.clientCa` or `allowAnonymous`. */
  readonly host?: string;
  /** 0, the default, takes a free port. */
  readonly port?: number;
  readonly tls?: ServerTLSOptions;
  readonly auth?: Authenticator;
  /** Lets anyone who can reach `host` call the server. */
  readonly allowAnonymous?: boolean;
  /** The pages that may call from a browser, such as "https://example.com". None by default. */
  readonly origins?: readonly string[];
  /** Outermost first. All of it runs around `auth`, and so sees refused calls too. */
  readonly middleware?: readonly ServerMiddleware[];
  /** The largest request message: 256 MiB by default. */
  readonly maxMessageBytes?: number;
  /** Calls in progress at once, over all connections: 128 by default. */
  readonly maxCalls?: number;
  /** How long a call may wait for its client to send or read a message: 5 minutes by default. */
  readonly stallTimeoutMs?: number;
  /** Gets the failures of which a client is told only that they are internal. By default they go to the console. */
  readonly onError?: (error: unknown, call: ServerCall) => void;
}

export type ServerSettings = Required<Omit<ServerOptions, "tls" | "auth" | "allowAnonymous">> &
  Pick<ServerOptions, "tls" | "auth">;

/** Fills in the defaults, and refuses what is unsafe before anything listens. */
export function serverSettings(options: ServerOptions): ServerSettings {
  const { host = "127.0.0.1", tls, auth } = options;
  if (!isLoopback(host) && auth === undefined && !tls?.clientCa && options.allowAnonymous !== true) {
    throw new SheafError(
      "INVALID",
      `The address ${JSON.stringify(host)} is open to other machines, and nobody would have to sign in. ` +
        "Set up passwords or client certificates, or allow anonymous access explicitly.",
    );
  }
  if (tls?.clientCa?.length === 0) throw new SheafError("INVALID", "The authority for client certificates is empty.");
  return {
    host,
    tls,
    auth,
    port: wholeNumber("The port", options.port ?? 0, 0, 65_535),
    origins: (options.origins ?? []).map(originOf),
    middleware: options.middleware ?? [],
    maxMessageBytes: wholeNumber("maxMessageBytes", options.maxMessageBytes ?? 2 ** 28),
    maxCalls: wholeNumber("maxCalls", options.maxCalls ?? 128),
    stallTimeoutMs: wholeNumber("stallTimeoutMs", options.stallTimeoutMs ?? 300_000),
    onError: options.onError ?? ((error, call) => console.error(`${call.name} failed:`, error)),
  };
}

export function wholeNumber(name: string, value: number, least = 1, most = MAX_TIMEOUT_MS): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw new SheafError("INVALID", `${name} must be a whole number from ${least} to ${most}, not ${value}.`);
}

function originOf(text: string): string {
  if (/^https?:\/\/[^*]+$/i.test(text) && URL.canParse(text)) return new URL(text).origin;
  throw new SheafError(
    "INVALID",
    `${JSON.stringify(text)} is not an origin. Name each one, as in "https://example.com".`,
  );
}
