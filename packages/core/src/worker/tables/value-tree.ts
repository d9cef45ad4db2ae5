/** Any value, from a column or from a cell's code, as a bounded tree of text. */
import { formatCount } from "../../base/error.ts";
import { isScalar } from "../../data/scalar.ts";
import { plainTypeOf } from "../../compute/exec/decode.ts";
import { formatValue, hexText } from "../../text/format-value.ts";
import type { DataType } from "../../types/data-type.ts";
import { formatType } from "../../types/format-type.ts";
import { isListLike } from "../../types/predicates.ts";
import type { Value } from "../../types/value.ts";
import { shorten } from "./cell-text.ts";
import type { Tree } from "./protocol.ts";

const MAX_CHILDREN = 200;
const MAX_NODES = 5000;
const MAX_DEPTH = 24;
const MAX_TEXT = 100_000;

type Child = readonly [label: string, value: unknown, type?: DataType];

/** Without a type, the value is read as JavaScript. */
export function valueTree(value: unknown, type?: DataType): Tree {
  let nodes = 0;
  const build = ([label, item, itemType]: Child, ancestors: readonly unknown[]): Tree => {
    if (isScalar(item)) return build([label, item.value, item.type], ancestors);
    const node = { label, type: itemType && (ancestors.length === 0 ? formatType(itemType) : itemType.id) };
    if (item === null) return { ...node, text: null };
    const plain = itemType && plainTypeOf(itemType);
    const parts = plain ? typedParts(item, plain) : untypedParts(item);
    if (parts === undefined)
      return { ...node, text: shorten(plain ? formatValue(item as Value, plain) : leafText(item), MAX_TEXT) };
    if (ancestors.includes(item)) return { ...node, text: "(circular)" };

    const children: Tree[] = [];
    const limit = ancestors.length < MAX_DEPTH ? Math.min(parts.count, MAX_CHILDREN) : 0;
    while (children.length < limit && nodes++ < MAX_NODES)
      children.push(build(parts.at(children.length), [...ancestors, item]));
    const left = parts.count - children.length;
    if (left > 0) children.push({ label: "", text: `… ${formatCount(left)} more` });
    return { ...node, text: `${formatCount(parts.count)} ${parts.noun}${parts.count === 1 ? "" : "s"}`, children };
  };
  return build(["", value, type], []);
}

interface Parts {
  readonly noun: string;
  readonly count: number;
  readonly at: (index: number) => Child;
}

function typedParts(value: unknown, type: DataType): Parts | undefined {
  if (type.id === "struct") {
    const { fields } = type;
    return {
      noun: "field",
      count: fields.length,
      at: (i) => [fields[i].name, (value as Record<string, Value>)[fields[i].name], fields[i].type],
    };
  }
  if (type.id === "map") {
    const [key, item] = type.valueField.type.fields;
    const entries = value as [Value, Value][];
    return {
      noun: "item",
      count: entries.length,
      at: (i) => [formatValue(entries[i][0], key.type), entries[i][1], item.type],
    };
  }
  if (!isListLike(type)) return undefined;
  const items = value as Value[];
  return { noun: "item", count: items.length, at: (i) => [String(i), items[i], type.valueField.type] };
}

function untypedParts(value: unknown): Parts | undefined {
  if (typeof value !== "object" || value === null || value instanceof Uint8Array) return undefined;
  if (Array.isArray(value) || ArrayBuffer.isView(value) || value instanceof Set) {
    const items = (value instanceof Set ? [...value] : value) as ArrayLike<unknown>;
    return { noun: "item", count: items.length ?? 0, at: (i) => [String(i), items[i]] };
  }
  // Decimals, times, errors and expressions say best what they are themselves.
  if (typeof value.toString === "function" && value.toString !== Object.prototype.toString) return undefined;
  const entries: [unknown, unknown][] = value instanceof Map ? [...value] : Object.entries(value);
  return { noun: "field", count: entries.length, at: (i) => [String(entries[i][0]), entries[i][1]] };
}

function leafText(value: unknown): string {
  if (typeof value === "function") return `function ${value.name}`;
  if (value instanceof Date) return value.toJSON() ?? "Invalid Date";
  return value instanceof Uint8Array ? hexText(value.subarray(0, MAX_TEXT)) : String(value);
}
