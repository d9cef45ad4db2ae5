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
