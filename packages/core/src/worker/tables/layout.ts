import { formatCount } from "../../base/error.ts";
import type { ArrowArray } from "../../data/array.ts";
import type { ChunkedArray } from "../../data/chunked-array.ts";
import { childFieldsOf, type Layout, layoutOf, storageTypeOf } from "../../types/layout.ts";
import type { ColumnLayout, Tree } from "./protocol.ts";

const MAX_LISTED_CHUNKS = 200;

/** The last name stands for any further buffers. */
const BUFFER_NAMES: Partial<Record<Layout["kind"], readonly string[]>> = {
  variable: ["offsets", "data"],
  view: ["views", "data"],
  list: ["offsets"],
  list_view: ["offsets", "sizes"],
  union: ["type codes", "offsets"],
  dictionary: ["indices"],
};

export function columnLayout(column: ChunkedArray): ColumnLayout {
  const { chunks } = column;
  const children = chunks.slice(0, MAX_LISTED_CHUNKS).map((chunk, i) => arrayTree(`chunk ${i}`, chunk));
  if (chunks.length > children.length)
    children.push({ label: "", text: `… ${formatCount(chunks.length - children.length)} more` });
  return {
    bytes: bytesHeldBy([column]),
    chunks: chunks.length,
    tree: { label: "chunks", text: formatCount(chunks.length), children },
  };
}

function arrayTree(label: string, array: ArrowArray): Tree {
  const names = BUFFER_NAMES[layoutOf(array.type).kind] ?? ["values"];
  const fields = childFieldsOf(storageTypeOf(array.type));
  const buffer = (name: string, bytes: Uint8Array): Tree => ({ label: name, text: `${formatCount(bytes.length)} B` });
  const children = [
    ...(array.validity === null ? [] : [buffer("validity", array.validity)]),
    ...array.buffers.map((bytes, i) => buffer(names[Math.min(i, names.length - 1)], bytes)),
    ...array.children.map((child, i) => arrayTree(fields[i].name, child)),
    ...(array.dictionary === null ? [] : [arrayTree("dictionary", array.dictionary)]),
  ];
  const offset = array.offset > 0 ? ` from ${formatCount(array.offset)}` : "";
  return { label, text: `${formatCount(array.length)} rows${offset}`, children };
}

/** The size of the columns' buffers. One that several arrays share counts once. */
export function bytesHeldBy(columns: readonly ChunkedArray[]): number {
  const seen = new Map<ArrayBufferLike, Map<number, number>>();
  const visit = ({ validity, buffers, children, dictionary }: ArrowArray): void => {
    for (const { buffer, byteOffset, length } of validity === null ? buffers : [validity, ...buffers]) {
      const lengths = seen.get(buffer) ?? new Map<number, number>();
      seen.set(buffer, lengths.set(byteOffset, Math.max(length, lengths.get(byteOffset) ?? 0)));
    }
    children.forEach(visit);
    if (dictionary !== null) visit(dictionary);
  };
  for (const column of columns) column.chunks.forEach(visit);
  return [...seen.values()].flatMap((lengths) => [...lengths.values()]).reduce((total, length) => total + length, 0);
}
