import { SheafError } from "../../base/error.ts";
import { suggest } from "../../base/suggest.ts";
import { quoted } from "../read-context.ts";
import type { ReadSettings } from "../read-options.ts";
import { isOpening, type JsonCursor } from "./cursor.ts";

export type Path = readonly string[];

/** Keys that a message offers in place of a misspelt one. */
const MAX_SUGGESTIONS = 200;

export function toPath(option: NonNullable<ReadSettings["path"]>): Path {
  if (typeof option !== "string") return Array.from(option, String);
  const dotted = option.replace(/\[(\d+)\]/g, ".$1").replace(/^\$?\.|^\$$/, "");
  return dotted === "" ? [] : dotted.split(".");
}

/** As the `path` option takes it. */
export function formatPath(path: Path): string {
  const dotted = path.join(".");
  return JSON.stringify(toPath(dotted).join("\0") === path.join("\0") && dotted !== "" ? dotted : path);
}

/** Consumes the next value, and leaves the part of it that `path` leads to for `read` to consume. */
export async function* atPath<T>(
  cursor: JsonCursor,
  path: Path,
  read: () => AsyncIterable<T>,
  step = 0,
): AsyncGenerator<T, void> {
  if (step === path.length) {
    yield* read();
    return;
  }
  const others: string[] = [];
  let found = false;
  for await (const key of isOpening(await cursor.peek()) ? cursor.enter() : []) {
    if (!found && String(key) === path[step]) {
      found = true;
      yield* atPath(cursor, path, read, step + 1);
      continue;
    }
    if (others.length < MAX_SUGGESTIONS) others.push(String(key));
    await cursor.skip();
  }
  if (found) return;
  const place = step === 0 ? "at its top" : `in ${formatPath(path.slice(0, step))}`;
  throw new SheafError("NOT_FOUND", `The JSON has no ${quoted(path[step])} ${place}.${suggest(path[step], others)}`);
}

/** What `look` makes of the value at `path`. The rest of the document is not read. */
export async function lookAt<T>(cursor: JsonCursor, path: Path, look: () => Promise<T>): Promise<T> {
  const visit = atPath(cursor, path, async function* () {
    yield await look();
  });
  return (await visit.next()).value as T;
}
