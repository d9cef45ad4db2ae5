import { SheafError } from "@sheaf/core";
import { isLoopback } from "../rpc/location.ts";

const DEFAULT_PORT = 15002;

export interface SparkLocation {
  /** As `grpcChannel` takes it. */
  readonly location: string;
  readonly token?: string;
  readonly user?: string;
  readonly headers: [name: string, value: string][];
}

/**
 * Reads Spark's own form, `sc://host:port/;use_ssl=true;token=...`, and passes any other through. As in Spark's
 * clients, a parameter that is not known here is a header.
 */
export function sparkLocation(url: string): SparkLocation {
  if (typeof url !== "string" || !url.startsWith("sc://")) return { location: url, headers: [] };
  const [, host, rest = ""] = /^sc:\/\/([^/;]+)(?:\/(;.*)?)?$/.exec(url) ?? invalid();
  const pairs = rest.split(";").filter((pair) => pair !== "");
  const parameters = new Map(pairs.map(parameterOf));
  const take = (name: string): string | undefined => {
    const value = parameters.get(name);
    parameters.delete(name);
    return value;
  };
  const scheme = take("use_ssl")?.toLowerCase() === "true" ? "grpc+tls" : "grpc";
  const location = `${scheme}://${host}${/:\d+$/.test(host) ? "" : `:${DEFAULT_PORT}`}`;
  return { location, token: take("token"), user: take("user_id"), headers: [...parameters] };
}

/** Refuses an HTTP address to which credentials would cross a network in the clear. */
export function checkEncrypted(url: string): void {
  const { protocol, hostname } = new URL(url);
  if (protocol === "https:" || isLoopback(hostname)) return;
  throw new SheafError("INVALID", `Credentials would go to ${hostname} unencrypted. Connect with TLS.`);
}

function parameterOf(pair: string): [string, string] {
  const [, name, value] = /^([^=]+)=(.*)$/.exec(pair) ?? invalid();
  try {
    return [name, decodeURIComponent(value)];
  } catch {
    return invalid();
  }
}

/** The text is not repeated, since it may hold a token. */
function invalid(): never {
  throw new SheafError("INVALID", "A Spark location is sc://host:port, or sc://host:port/;name=value;name=value.");
}
