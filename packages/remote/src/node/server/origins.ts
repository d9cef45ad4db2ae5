import type { HttpRequest, HttpResponse } from "./listener.ts";

/**
 * Answers preflights, and refuses pages of other origins. Returns whether the request is still to be served. A browser
 * names the origin of every POST, so this also stops a page whose host name has been pointed at this machine.
 */
export function admitOrigin(request: HttpRequest, response: HttpResponse, origins: readonly string[]): boolean {
  const { origin } = request.headers;
  if (origin === undefined) return true;
  response.setHeader("vary", "origin");
  if (!origins.includes(origin)) {
    refuse(response, 403, "This server does not allow calls from the page's origin.");
    return false;
  }
  response.setHeader("access-control-allow-origin", origin);
  response.setHeader("access-control-expose-headers", "*, authorization");
  if (request.method !== "OPTIONS") return true;
  response.setHeader("access-control-allow-methods", "POST");
  response.setHeader("access-control-allow-headers", "*, authorization");
  response.setHeader("access-control-allow-private-network", "true");
  response.setHeader("access-control-max-age", "600");
  response.statusCode = 204;
  response.end();
  return false;
}

export function refuse(response: HttpResponse, status: number, reason: string): void {
  response.statusCode = status;
  response.setHeader("content-type", "text/plain");
  response.end(`${reason}\n`);
}
