import { childOf, spansOf } from "../../data/access.ts";
import type { ArrowArray } from "../../data/array.ts";
import { encodeUtf8 } from "../../memory/utf8.ts";
import type { Field } from "../../types/data-type.ts";
import { objectKeysOf } from "../../types/field.ts";
import { isString } from "../../types/predicates.ts";
import { cellWriter, type Syntax } from "./cells.ts";
import type { CellWriter, Output } from "./output.ts";

/** JSON has no NaN or infinities. They become the strings "NaN", "Infinity" and "-Infinity", those words bare, or null. */
export type NonFinite = "string" | "bare" | "null";

const [SPACE, QUOTE, COMMA, COLON, BACKSLASH, CLOSE_BRACE] = [0x20, 0x22, 0x2c, 0x3a, 0x5c, 0x7d];

export function jsonSyntax(output: Output, nonFinite: NonFinite): Syntax {
  const syntax: Syntax = {
    output,
    writeNull: () => output.ascii("null"),
    writeText: (data, start, end) => writeQuoted(output, data, start, end),
    spellNonFinite: (value) => (nonFinite === "string" ? `"${value}"` : nonFinite === "bare" ? String(value) : "null"),
    asText: (write) => (row) => {
      output.byte(QUOTE);
      write(row);
      output.byte(QUOTE);
    },
    nested(array) {
      if (array.type.id !== "struct") return listWriter(array, syntax);
      return objectWriter(
        array.type.fields,
        array.children.map((_, c) => childOf(array, c)),
        syntax,
      );
    },
  };
  return syntax;
}

export function objectWriter(fields: readonly Field[], columns: readonly ArrowArray[], syntax: Syntax): CellWriter {
  const { output } = syntax;
  if (fields.length === 0) return () => output.ascii("{}");
  const keys = objectKeysOf(fields).map((key, c) => encodeUtf8(`${c === 0 ? "{" : ","}${JSON.stringify(key)}:`));
  const members = columns.map((column) => cellWriter(column, syntax));
  return (row) => {
    for (let c = 0; c < members.length; c++) {
      output.copy(keys[c]);
      members[c](row);
    }
    output.byte(CLOSE_BRACE);
  };
}

/** A map is an object where its keys are strings, and otherwise a list of its entries. */
function listWriter(array: ArrowArray, syntax: Syntax): CellWriter {
  const { output } = syntax;
  const { starts, ends, values } = spansOf(array);
  const isObject = array.type.id === "map" && isString(values.children[0].type);
  const item = isObject ? entryWriter(values, syntax) : cellWriter(values, syntax);
  const [open, close] = encodeUtf8(isObject ? "{}" : "[]");
  return (row) => {
    output.byte(open);
    for (let i = starts[row]; i < ends[row]; i++) {
      if (i > starts[row]) output.byte(COMMA);
      item(i);
    }
    output.byte(close);
  };
}

function entryWriter(entries: ArrowArray, syntax: Syntax): CellWriter {
  const [key, item] = [0, 1].map((c) => cellWriter(childOf(entries, c), syntax));
  return (row) => {
    key(row);
    syntax.output.byte(COLON);
    item(row);
  };
}

function writeQuoted(output: Output, data: Uint8Array, start: number, end: number): void {
  let bytes = output.reserve(end - start + 2);
  let at = output.size;
  bytes[at++] = QUOTE;
  for (let i = start; i < end; i++) {
    const code = data[i];
    if (code >= SPACE && code !== QUOTE && code !== BACKSLASH) {
      bytes[at++] = code;
      continue;
    }
    output.size = at;
    output.ascii((ESCAPES[code] ??= JSON.stringify(String.fromCharCode(code)).slice(1, -1)));
    bytes = output.reserve(end - i);
    at = output.size;
  }
  bytes[at++] = QUOTE;
  output.size = at;
}

/** By character code, filled as they are met. */
const ESCAPES: (string | undefined)[] = [];
