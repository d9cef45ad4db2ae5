/** How a value of any type is written, in a syntax that says only how it spells nulls, text and nested values. */
import { bitsOf, bytesReader, indicesOf, runsOf, unionRowsOf, validityOf } from "../../data/access.ts";
import type { ArrowArray } from "../../data/array.ts";
import { withType } from "../../data/assemble.ts";
import { getBit } from "../../memory/bitmap.ts";
import { encodeUtf8 } from "../../memory/utf8.ts";
import { encodeBase64 } from "../../text/base64.ts";
import { formatValue } from "../../text/format-value.ts";
import type { DecimalType } from "../../types/data-type.ts";
import {
  isBinary,
  isDecimal,
  isFloat,
  isInteger,
  isNested,
  isString,
  isTemporal,
  isUnion,
} from "../../types/predicates.ts";
import { decimalCells, floatCells, integerCells } from "./number-cells.ts";
import type { CellWriter, Output } from "./output.ts";
import { timeCells } from "./time-cells.ts";

export interface Syntax {
  readonly output: Output;
  readonly writeNull: () => void;
  /** Writes UTF-8 as a string. */
  readonly writeText: (data: Uint8Array, start: number, end: number) => void;
  readonly spellNonFinite: (value: number) => string;
  /** For a value such as a date, which is text with nothing in it to escape. */
  readonly asText: (write: CellWriter) => CellWriter;
  /** For a list, a map or a struct, in the rows that are not null. */
  readonly nested: (array: ArrowArray) => CellWriter;
}

export function cellWriter(array: ArrowArray, syntax: Syntax): CellWriter {
  const write = presentWriter(array, syntax);
  const validity = validityOf(array);
  const { writeNull } = syntax;
  return validity === null ? write : (row) => (getBit(validity, row) ? write(row) : writeNull());
}

export function writeString(text: string, { writeText }: Pick<Syntax, "writeText">): void {
  const bytes = encodeUtf8(text);
  writeText(bytes, 0, bytes.length);
}

function presentWriter(array: ArrowArray, syntax: Syntax): CellWriter {
  const { type } = array;
  const { output } = syntax;
  if (isString(type)) return bytesReader(array, syntax.writeText);
  if (isInteger(type) || type.id === "duration") return integerCells(array, output);
  if (isFloat(type)) return floatCells(array, output, syntax.spellNonFinite);
  if (isDecimal(type)) return decimalCells(array as ArrowArray<DecimalType>, output);
  if (isTemporal(type)) return syntax.asText(timeCells(array, type, output));
  if (isBinary(type))
    return bytesReader(array, (data, start, end) => writeString(encodeBase64(data.subarray(start, end)), syntax));
  if (isUnion(type)) {
    const { children, rows } = unionRowsOf(array);
    const members = array.children.map((child) => cellWriter(child, syntax));
    return (row) => members[children[row]](rows[row]);
  }
  switch (type.id) {
    case "null":
      return syntax.writeNull;
    case "bool": {
      const bits = bitsOf(array);
      return (row) => output.ascii(getBit(bits, row) ? "true" : "false");
    }
    case "dictionary":
      return through(indicesOf(array), cellWriter(array.dictionary!, syntax));
    case "run_end_encoded":
      return through(runsOf(array), cellWriter(array.children[1], syntax));
    case "extension":
      if (type.extensionName !== "arrow.uuid") return presentWriter(withType(array, type.storageType), syntax);
      break;
    default:
      if (isNested(type)) return syntax.nested(array);
  }
  return syntax.asText((row) => output.ascii(formatValue(array.get(row), type)));
}

function through(rows: Int32Array, write: CellWriter): CellWriter {
  return (row) => write(rows[row]);
}
