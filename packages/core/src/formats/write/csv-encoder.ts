import { SheafError } from "../../base/error.ts";
import { encodeUtf8 } from "../../memory/utf8.ts";
import type { Schema } from "../../types/schema.ts";
import { cellWriter, type Syntax, writeString } from "./cells.ts";
import { jsonSyntax } from "./json-syntax.ts";
import { Output } from "./output.ts";
import type { Encoder } from "./queued-writer.ts";
import { rowEncoder } from "./row-encoder.ts";

export interface CSVWriteOptions {
  /** One ASCII character that no number or date holds. A comma by default, and a tab for TSV. */
  readonly separator?: string;
  /** Whether the first line holds the names. True by default. */
  readonly header?: boolean;
  /** Whether text is in quotes only where it must be, which is the default, or always. */
  readonly quoting?: "needed" | "text";
  /** What stands for null: nothing, by default. Text that reads the same is put in quotes. */
  readonly nullValue?: string;
  readonly lineEnd?: "\n" | "\r\n";
  /** Excel reads a file as UTF-8 only if it starts with this mark. */
  readonly byteOrderMark?: boolean;
  /** Puts an apostrophe before text or a name that a spreadsheet would run as a formula. It stays when read back. */
  readonly spreadsheet?: boolean;
}

const [SPACE, QUOTE, APOSTROPHE, MARK_START] = [0x20, 0x22, 0x27, 0xef];
/** Every usual separator is among them, since a reader has to guess which one a file has. */
const NEED_QUOTES = '"\r\n,;\t|';
const START_FORMULA = "=+-@\t\r";

export function csvEncoder(schema: Schema, options: CSVWriteOptions & { readonly separator: string }): Encoder {
  const { separator, header = true, nullValue = "", lineEnd = "\n" } = options;
  if (!/^[^\n\r"A-Za-z\d.:+\x80-\uffff-]$/.test(separator)) {
    const rule = "one ASCII character other than a quote, a line end, or one that numbers and dates hold";
    throw new SheafError("INVALID", `The separator is ${rule}, not ${JSON.stringify(separator)}.`);
  }
  if (typeof nullValue !== "string" || /["\r\n]/.test(nullValue) || nullValue.includes(separator))
    throw new SheafError("INVALID", "The option nullValue is text without a separator, a quote or a line end.");
  if (schema.fields.length === 0) throw new SheafError("INVALID", "A CSV file needs a column, and the table has none.");
  const output = new Output();
  const syntax = csvSyntax(output, options);
  const separatorCode = separator.charCodeAt(0);
  const lineWriter = (cells: readonly ((row: number) => void)[]) => (row: number) => {
    for (let c = 0; c < cells.length; c++) {
      if (c > 0) output.byte(separatorCode);
      cells[c](row);
    }
    output.ascii(lineEnd);
  };
  return rowEncoder(schema, output, {
    head() {
      if (options.byteOrderMark) output.copy(encodeUtf8("\ufeff"));
      if (header) lineWriter(schema.names.map((name) => () => writeString(name, syntax)))(0);
    },
    rows: (batch) => lineWriter(batch.columns.map((column) => cellWriter(column, syntax))),
  });
}

function csvSyntax(output: Output, { separator, quoting, nullValue = "", spreadsheet }: CSVWriteOptions): Syntax {
  const needsQuotes = byteSet(NEED_QUOTES + separator);
  const startsFormula = byteSet(spreadsheet ? START_FORMULA : "");
  const nullBytes = encodeUtf8(nullValue);

  function isBare(data: Uint8Array, start: number, end: number): boolean {
    // Readers trim spaces, and drop a byte-order mark.
    if (start === end || data[start] === SPACE || data[end - 1] === SPACE || data[start] === MARK_START) return false;
    for (let i = start; i < end; i++) if (needsQuotes[data[i]]) return false;
    return end - start !== nullBytes.length || nullBytes.some((code, i) => code !== data[start + i]);
  }

  function writeText(data: Uint8Array, start: number, end: number): void {
    // A spreadsheet may trim the spaces before a formula.
    let first = start;
    while (spreadsheet && first < end && data[first] === SPACE) first++;
    const isFormula = first < end && startsFormula[data[first]] === 1;
    if (!isFormula && quoting !== "text" && isBare(data, start, end)) return output.copy(data, start, end);
    const bytes = output.reserve(2 * (end - start) + 3);
    let at = output.size;
    bytes[at++] = QUOTE;
    if (isFormula) bytes[at++] = APOSTROPHE;
    for (let i = start; i < end; i++) if ((bytes[at++] = data[i]) === QUOTE) bytes[at++] = QUOTE;
    bytes[at++] = QUOTE;
    output.size = at;
  }

  const json = jsonSyntax(new Output(), "string");
  return {
    output,
    writeNull: () => output.copy(nullBytes),
    writeText,
    spellNonFinite: String,
    asText: (write) => write,
    nested(array) {
      const writeJson = json.nested(array);
      return (row) => {
        writeJson(row);
        writeText(json.output.bytes, 0, json.output.size);
        json.output.size = 0;
      };
    },
  };
}

function byteSet(members: string): Uint8Array {
  const set = new Uint8Array(256);
  for (const code of encodeUtf8(members)) set[code] = 1;
  return set;
}
