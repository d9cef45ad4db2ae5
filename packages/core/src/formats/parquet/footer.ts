/** The footer of a Parquet file: its columns, and where their bytes lie in each row group. */
import { formatCount, SheafError } from "../../base/error.ts";
import type { Limits } from "../../base/limits.ts";
import { dataViewOf, hasText, joinBytes } from "../../io/bytes.ts";
import type { RandomAccess } from "../../io/random-access.ts";
import type { ByteRange } from "../../io/rope.ts";
import { asBytes } from "../../memory/allocate.ts";
import { encodeUtf8 } from "../../memory/utf8.ts";
import { pastLimit } from "../ipc/schema-spec.ts";
import { CHUNK, COLUMN, ELEMENT, FILE, GROUP, KEY_VALUE } from "./field-ids.ts";
import {
  type Cell,
  damagedFooter,
  decodeStruct,
  encodeStruct,
  i32,
  i64,
  nested,
  type Struct,
  structs,
  structsOf,
  text,
  textOf,
} from "./thrift.ts";

export const MAGIC = "PAR1";
/** The footer's length, then the magic. */
const TRAILER_BYTES = 8;
/** One read of this much holds most footers whole. */
const TAIL_BYTES = 16_384;
const MAX_FOOTER_BYTES = 2 ** 27;

/** A top-level column. Each of its leaves has a chunk in every row group. */
export interface StoredColumn {
  /** Its part of the schema, depth first. */
  readonly elements: readonly Struct[];
  readonly firstLeaf: number;
  readonly leafCount: number;
}

export interface StoredGroup {
  readonly numRows: number;
  readonly chunks: readonly Struct[];
}

export interface Footer {
  readonly columns: readonly StoredColumn[];
  readonly groups: readonly StoredGroup[];
  readonly keyValues: ReadonlyMap<string, string>;
  readonly createdBy: string;
  /** For each leaf, the order that its statistics follow. */
  readonly orders: readonly Struct[];
}

export async function readFooter(file: RandomAccess, limits: Limits): Promise<Footer> {
  let tail = await file.read(Math.max(0, file.size - TAIL_BYTES), TAIL_BYTES);
  if (hasText(tail, "PARE", tail.length - MAGIC.length)) throw encryptedError();
  if (tail.length < MAGIC.length + TRAILER_BYTES || !hasText(tail, MAGIC, tail.length - MAGIC.length)) {
    const problem = hasText(await file.read(0, MAGIC.length), MAGIC)
      ? "The Parquet file is truncated: it ends without a footer. Get a complete copy."
      : `This is not a Parquet file: it neither starts nor ends with "${MAGIC}".`;
    throw new SheafError("INVALID", problem);
  }
  const length = footerSize(tail);
  if (length > file.size - MAGIC.length) throw damagedFooter("it claims to be longer than the file");
  if (length > MAX_FOOTER_BYTES) {
    const sizes = `${formatCount(length)} bytes, and the limit is ${formatCount(MAX_FOOTER_BYTES)}`;
    throw new SheafError("LIMIT", `The Parquet footer has ${sizes}. Write the file with larger row groups.`);
  }
  if (length > tail.length) tail = await file.read(file.size - length, length);
  return parseFooter(tail, limits);
}

/** From bytes that end as the file does. */
export function parseFooter(tail: Uint8Array, limits: Limits): Footer {
  const file = decodeStruct(tail.subarray(-footerSize(tail), -TRAILER_BYTES));
  const columns = splitColumns(structsOf(file[FILE.schema]), limits);
  const leafCount = columns.reduce((total, column) => total + column.leafCount, 0);
  const groups = structsOf(file[FILE.rowGroups]).map((group, index) => {
    const chunks = structsOf(group[GROUP.chunks]);
    if (chunks.length !== leafCount) throw damagedFooter(`row group ${index} does not have the schema's columns`);
    return { numRows: countOf(group[GROUP.numRows]), chunks };
  });
  const pairs = structsOf(file[FILE.keyValues]);
  return {
    columns,
    groups,
    keyValues: new Map(pairs.map((pair) => [textOf(pair[KEY_VALUE.key]), textOf(pair[KEY_VALUE.value])])),
    createdBy: textOf(file[FILE.createdBy]),
    orders: structsOf(file[FILE.orders]),
  };
}

/** The end of a file: the footer, its length and the magic. */
export function encodeFooter(
  columns: readonly Pick<StoredColumn, "elements">[],
  groups: readonly Struct[],
  keyValues: ReadonlyMap<string, string>,
  more: Struct = {},
): Uint8Array {
  const root = { [ELEMENT.name]: text("schema"), [ELEMENT.numChildren]: i32(columns.length) };
  const pairs = Array.from(keyValues, ([key, value]) => ({
    [KEY_VALUE.key]: text(key),
    [KEY_VALUE.value]: text(value),
  }));
  const footer = encodeStruct({
    [FILE.version]: i32(1),
    [FILE.schema]: structs([root, ...columns.flatMap((column) => column.elements)]),
    [FILE.numRows]: i64(groups.reduce((total, group) => total + countOf(group[GROUP.numRows]), 0)),
    [FILE.rowGroups]: structs(groups),
    [FILE.keyValues]: structs(pairs),
    ...more,
  });
  return joinBytes([footer, asBytes(Uint32Array.of(footer.length)), encodeUtf8(MAGIC)]);
}

/** A row group whose chunks are described by `columns`. */
export function groupStruct(numRows: number, columns: readonly Struct[]): Struct {
  return {
    [GROUP.chunks]: structs(columns.map((column) => ({ [CHUNK.fileOffset]: i64(0), [CHUNK.column]: nested(column) }))),
    [GROUP.byteSize]: i64(columns.reduce((total, column) => total + countOf(column[COLUMN.decodedSize]), 0)),
    [GROUP.numRows]: i64(numRows),
  };
}

/** The description of a chunk that can be read. */
export function columnOf(chunk: Struct): Struct {
  if (chunk[CHUNK.encryption] !== undefined) throw encryptedError();
  if (textOf(chunk[CHUNK.filePath]) !== "") {
    throw new SheafError("UNSUPPORTED", "This Parquet file only lists the row groups of other files. Open those.");
  }
  return chunk[CHUNK.column]?.struct ?? {};
}

/** A chunk's description without its offsets, and without what a reader can do without. */
export function requiredFields(column: Struct): Struct {
  return Object.fromEntries(Object.entries(column).filter(([id]) => Number(id) <= COLUMN.storedSize));
}

export function rangeOf(column: Struct): ByteRange {
  // Writers put 0 for a page that is not there.
  const starts = [column[COLUMN.dictionaryOffset]?.integer ?? 0, countOf(column[COLUMN.dataOffset])];
  return { offset: Math.min(...starts.filter((start) => start > 0)), length: countOf(column[COLUMN.storedSize]) };
}

export function countOf(cell: Cell | undefined): number {
  const count = cell?.integer ?? -1;
  if (count >= 0 && Number.isSafeInteger(count)) return count;
  throw damagedFooter("a count or a position is missing or out of range");
}

export function isLeaf(element: Struct): boolean {
  return !element[ELEMENT.numChildren]?.integer && element[ELEMENT.physical] !== undefined;
}

function footerSize(tail: Uint8Array): number {
  return dataViewOf(tail).getUint32(tail.length - TRAILER_BYTES, true) + TRAILER_BYTES;
}

function splitColumns(elements: readonly Struct[], limits: Limits): StoredColumn[] {
  // A list or a map takes two levels, and two elements, where Arrow has one.
  if (elements.length > 2 * limits.maxColumns + 1) throw pastLimit("columns and nested fields", "maxColumns", limits);
  let at = 0;
  let leaves = 0;
  const columns: StoredColumn[] = [];
  const visit = (depth: number): void => {
    if (depth > 2 * limits.maxDepth + 2) throw pastLimit("levels of nesting", "maxDepth", limits);
    const [start, firstLeaf] = [at, leaves];
    const element = elements.at(at++);
    if (element === undefined) throw damagedFooter("its schema ends early");
    if (depth > 0 && isLeaf(element)) leaves++;
    for (let left = element[ELEMENT.numChildren]?.integer ?? 0; left > 0; left--) visit(depth + 1);
    if (depth === 1) columns.push({ elements: elements.slice(start, at), firstLeaf, leafCount: leaves - firstLeaf });
  };
  visit(0);
  if (at < elements.length) throw damagedFooter("its schema has fields that belong to no column");
  return columns;
}

function encryptedError(): SheafError {
  return new SheafError("UNSUPPORTED", "This Parquet file is encrypted. Decrypt it with the tool that wrote it.");
}
