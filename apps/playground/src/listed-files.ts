import type { LinkedFile } from "@sheaf/ui";

/** The files that the page's own server lists in `files.json`. They open unasked, so none may be on another origin. */
export async function listedFiles(): Promise<LinkedFile[]> {
  const response = await fetch("files.json", { mode: "same-origin", cache: "no-store" });
  const list: unknown = response.ok ? await response.json().catch(() => undefined) : undefined;
  if (Array.isArray(list) && list.every(isOwnFile)) return list;
  throw new Error(`files.json must be a list of { "name", "url" }, with every URL on ${location.origin}.`);
}

function isOwnFile(item: unknown): item is LinkedFile {
  const { name, url } = Object(item) as Record<string, unknown>;
  if (typeof name !== "string" || typeof url !== "string" || !URL.canParse(url, location.href)) return false;
  return new URL(url, location.href).origin === location.origin;
}
