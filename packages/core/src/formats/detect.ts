/** Tells a file's format from its first bytes, and names the kinds of file that hold no table Sheaf can read. */
/* eslint-disable no-control-regex -- signatures are made of such bytes */
import { SheafError } from "../base/error.ts";
import { hasText } from "../io/bytes.ts";
import { findInvalidUtf8 } from "../memory/utf8.ts";
import { markedEncoding, unmarkedUtf16 } from "./scan/encoding.ts";

/** Bytes that detection looks at. */
export const HEAD_BYTES = 4096;

const EXPORT = "Save it as CSV, or convert it to Parquet or Arrow.";
const UNPACK = "Unpack it, and open the file inside.";

/** A pattern over the first bytes as Latin-1, what it shows, and what to do. The first that matches counts. */
const BINARY_KINDS: readonly (readonly [RegExp, string, string?])[] = [
  [/^PK\x03\x04.*(xl\/|\[Content_Types\]\.xml)/s, "an Excel workbook (xlsx) or another Office document", EXPORT],
  [/^PK\x03\x04.*opendocument/s, "an OpenDocument spreadsheet (ods) or text", EXPORT],
  [/^PK[\x03\x05]/, "a zip archive", UNPACK],
  [/^\xd0\xcf\x11\xe0/, "an Excel 97 workbook (xls) or another old Office document", EXPORT],
  [/^\x89PNG/, "a PNG image"],
  [/^\xff\xd8\xff/, "a JPEG image"],
  [/^GIF8[79]a/, "a GIF image"],
  [/^RIFF.{4}WEBP/s, "a WebP image"],
  [/^(II\*\0|MM\0\*)/, "a TIFF image"],
  [/^BM.{4}\0{4}/s, "a BMP image"],
  [/^(\0{3}.ftyp|RIFF.{4}(WAVE|AVI )|ID3[\x02-\x04]|OggS\0)/s, "a video, a sound or a photo"],
  [/^%PDF-/, "a PDF document"],
  [/^SQLite format 3\0/, "an SQLite database", EXPORT],
  [/^.{8}DUCK.\0/s, "a DuckDB database", EXPORT],
  [/^Obj\x01/, "an Avro file", EXPORT],
  [/^ORC[\0-\x1f]/, "an ORC file", EXPORT],
  [/^\x89HDF/, "an HDF5 file", EXPORT],
  [/^\x93NUMPY/, "a NumPy array", EXPORT],
  [/^\x80[\x02-\x05]/, "a Python pickle", EXPORT],
  [/^BZh\d1AY/, "compressed with bzip2", UNPACK],
  [/^\xfd7zXZ/, "compressed with xz", UNPACK],
  [/^(7z\xbc\xaf|Rar!\x1a)/, "a 7z or RAR archive", UNPACK],
  [/^.{257}ustar[\0 ]/s, "a tar archive", UNPACK],
];

const TEXT_KINDS: typeof BINARY_KINDS = [
  [
    /^(<\?xml[^>]*>\s*)?(<!--.*?-->\s*)*<(!doctype html|html|head|body|meta|title|table|h1)[\s>]/is,
    "an HTML page",
    "It may be an error or sign-in page that was saved in place of the data.",
  ],
  [/^<(\?xml|svg\s|\w[\w:]*( [^<>]*)?>\s*<)/i, "an XML document"],
  [/^\{\\rtf/, "a rich text document", "Save it as plain text."],
  [/^version https:\/\/git-lfs/, "a Git LFS pointer", "Fetch the file that it points to."],
  [/^```/, "Markdown, with a code fence on line 1", "Remove the lines of backticks."],
];

/** The name's last extension, in lower case, after any that names a compression. */
export function extensionOf(name = ""): string {
  return /\.(\w+)$/.exec(name.toLowerCase().replace(/\.(gz|gzip|zst|zstd|lz4)$/, ""))?.[1] ?? "";
}

export function detectBinary(head: Uint8Array, extension: string): "arrow" | "parquet" | "text" {
  if (hasText(head, "ARROW1") && !(head[6] > 0)) return "arrow";
  if (hasText(head, "\xff\xff\xff\xff") || (hasText(head, "FEA1") && head[4] === 0)) return "arrow";
  // A page header or a footer follows the magic, and neither starts with a printable byte.
  if (/^PAR(1([\0-\x08\x0e-\x1f]|$)|E[^ -~\s])/.test(latin1(head.subarray(0, 5)))) return "parquet";
  refuseKind(latin1(head), BINARY_KINDS);
  // Before Arrow 0.15, a stream started with the length of its schema and then a small offset.
  if (head.length >= 8 && head[0] % 4 === 0 && head[3] === 0 && head[4] >= 4 && hasText(head, "\0\0\0", 5))
    return "arrow";
  if (markedEncoding(head) !== undefined || unmarkedUtf16(head) !== undefined || !looksBinary(head)) {
    return /^(arrows?|feather|ipc)$/.test(extension) && head.length < 8 ? "arrow" : "text";
  }
  if (extension === "parquet") return "parquet";
  throw new SheafError(
    "UNSUPPORTED",
    "This is a binary file of a kind that is not known. Sheaf reads Arrow, Parquet, JSON and CSV.",
  );
}

export function detectText(start: string, extension: string): "json" | "csv" {
  const text = start.trimStart();
  refuseKind(text, TEXT_KINDS);
  const namedAsCsv = /^(csv|tsv|tab|psv)$/.test(extension);
  if (/^(\{\s*["}]|\[\s*([{["\]]|$))/.test(text)) return "json";
  // Names in brackets, as SQL Server writes them, and identifiers in braces start a CSV file.
  if (/^[[{]/.test(text))
    return /^(\[[^\]\d-][^\],]*\]|\{[\da-f-]+\})[,;\t\r\n]/i.test(text) || (namedAsCsv && /^\[[^,]*\][,;\t]/.test(text))
      ? "csv"
      : "json";
  if (/^(\/\/.*|\/\*[^]*?\*\/)\s*[[{]/.test(text) && !namedAsCsv) return "json";
  const [first, second = ""] = text.split(/[\r\n]+/, 2);
  const isDelimited = [",", ";", "\t", "|"].some(
    (mark) => first.includes(mark) && first.split(mark).length === second.split(mark).length,
  );
  if (isDelimited) return "csv";
  if (/^(arrows?|feather|ipc|parquet|xlsx?)$/.test(extension)) {
    throw new SheafError(
      "INVALID",
      `The file is named .${extension}, but holds text: ${JSON.stringify(first.slice(0, 60))}.`,
    );
  }
  return /json/.test(extension) ? "json" : "csv";
}

function refuseKind(start: string, kinds: typeof BINARY_KINDS): void {
  const [, kind, advice = "Sheaf reads Arrow, Parquet, JSON and CSV."] =
    kinds.find(([pattern]) => pattern.test(start)) ?? [];
  if (kind !== undefined) throw new SheafError("UNSUPPORTED", `This file is ${kind}. ${advice}`);
}

/** Text has few control characters, other than those that serve as separators. */
function looksBinary(head: Uint8Array): boolean {
  const controls = head.filter((byte) => byte === 0 || (byte > 1 && byte < 9) || (byte > 13 && byte < 26)).length;
  return controls > Math.max(1, head.length / (findInvalidUtf8(head) < 0 ? 5 : 100));
}

function latin1(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes);
}
