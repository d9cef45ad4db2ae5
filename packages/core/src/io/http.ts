import { SheafError } from "../base/error.ts";
import { untilAborted } from "./chunks.ts";
import { withIOErrors } from "./errors.ts";
import type { RandomAccessLike } from "./random-access.ts";

export interface FetchOptions {
  readonly signal?: AbortSignal;
  /** Sent with each request for a URL. */
  readonly headers?: Readonly<Record<string, string>>;
}

/** A successful response. */
export async function fetchUrl(url: string | URL, { signal, headers }: FetchOptions): Promise<Response> {
  const request = (): Promise<Response> => fetch(url, { signal, headers });
  return checkResponse(
    await withIOErrors(`Cannot fetch ${describeUrl(url)}`, () => untilAborted(request, signal)),
    url,
  );
}

export function checkResponse(response: Response, url: string | URL = response.url): Response {
  if (response.ok) return response;
  void response.body?.cancel().catch(() => undefined);
  const code = response.status === 404 || response.status === 410 ? "NOT_FOUND" : "IO";
  const problem = `Cannot fetch ${describeUrl(url)}: the server answered ${response.status} ${response.statusText}`;
  throw new SheafError(code, `${problem.trimEnd()}.`, { cause: response });
}

/** The length of a response's body, unless it travels compressed, where the header counts other bytes. */
export function sizeOfResponse({ headers }: Response): number | undefined {
  const length = headers.get("content-length");
  return length === null || headers.has("content-encoding") ? undefined : Number(length);
}

export function nameOfUrl(url: string | URL): string | undefined {
  const name = /^(data|blob):/.test(String(url)) ? "" : withoutQuery(url).split("/").at(-1)!;
  try {
    return decodeURIComponent(name) || undefined;
  } catch {
    return name;
  }
}

/** Reads a URL by range requests. From a server that does not serve ranges, gives the response for the whole file. */
export async function openRanges(url: string | URL, options: FetchOptions): Promise<RandomAccessLike | Response> {
  const fetchRange = (offset: number, length: number): Promise<Response> =>
    fetchUrl(url, { ...options, headers: { ...options.headers, range: `bytes=${offset}-${offset + length - 1}` } });
  const probe = await fetchRange(0, 1).catch((error: SheafError) => {
    // An empty file has no first byte.
    if ((error.cause as Response | undefined)?.status === 416) return new Response();
    throw error;
  });
  if (probe.status !== 206) return probe;
  await probe.body?.cancel();
  // A page sees Content-Range only if a server of another origin exposes it.
  const size = rangeOf(probe)?.size;
  if (size === undefined || probe.headers.has("content-encoding")) return fetchUrl(url, options);
  const version = versionOf(probe);
  return {
    size,
    name: nameOfUrl(url),
    async read(offset, length) {
      const response = await fetchRange(offset, length);
      const range = rangeOf(response);
      if (range?.start === offset && range.size === size && versionOf(response) === version)
        return response.arrayBuffer();
      await response.body?.cancel();
      const problem = "changed while it was being read, or its server sent the wrong range";
      throw new SheafError("IO", `${describeUrl(url)} ${problem}. Open it again.`);
    },
  };
}

function rangeOf({ status, headers }: Response): { start: number; size: number } | undefined {
  const match = status === 206 ? /^bytes (\d+)-\d+\/(\d+)$/.exec(headers.get("content-range") ?? "") : null;
  return match === null ? undefined : { start: Number(match[1]), size: Number(match[2]) };
}

function versionOf({ headers }: Response): string | null {
  return headers.get("etag") ?? headers.get("last-modified");
}

/** Leaves out the query and the credentials, where signed URLs keep their secrets. */
function describeUrl(url: string | URL): string {
  return JSON.stringify(
    withoutQuery(url)
      .replace(/\/\/[^/]*@/, "//")
      .slice(0, 200),
  );
}

function withoutQuery(url: string | URL): string {
  return String(url).split(/[?#]/)[0];
}
