import { SheafError } from "@sheaf/core";

const SCHEMES = new Map([
  ["grpc", "http"],
  ["grpc+tcp", "http"],
  ["grpc+tls", "https"],
  ["http", "http"],
  ["https", "https"],
]);

/** The HTTP address of a location such as `grpc+tls://host:8815`, with its path and without a final slash. */
export function httpUrlOf(location: string): string {
  const [, scheme = "", rest] = /^([a-z+]+):\/\/(.+)$/i.exec(location) ?? [];
  const text = `${SCHEMES.get(scheme.toLowerCase())}://${rest}`;
  if (!SCHEMES.has(scheme.toLowerCase()) || !URL.canParse(text)) {
    // The text is not repeated, since it may hold a password.
    throw new SheafError(
      "INVALID",
      "A server's location is grpc://host:port, grpc+tls://host:port, or an http(s) URL.",
    );
  }
  const url = new URL(text);
  if (url.username !== "" || url.password !== "") {
    throw new SheafError(
      "INVALID",
      "A server's location cannot hold a username or password. Sign in after connecting.",
    );
  }
  return url.origin + url.pathname.replace(/\/$/, "");
}

/** `host` is a name or an address as a URL spells it, with or without brackets. */
export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|\[?::1\]?)$/i.test(host);
}

/** Whether a location that the server at `url` advertises is that server itself. Many advertise the address they bind. */
export function isSameServer(url: string, advertised: string): boolean {
  if (advertised.startsWith("arrow-flight-reuse-connection:")) return true;
  let other: URL;
  try {
    other = new URL(httpUrlOf(advertised));
  } catch {
    return false;
  }
  const { hostname, port } = new URL(url);
  const isWildcard = other.hostname === "0.0.0.0" || other.hostname === "[::]";
  const isLocalName =
    isLoopback(hostname) && isLoopback(other.hostname) && [hostname, other.hostname].includes("localhost");
  return port === other.port && (hostname === other.hostname || isWildcard || isLocalName);
}
