/** A column's histogram or top values. Each row's bucket is kept, so that a brush only has to count bytes. */
import { plainTypeOf, toPlain } from "../../compute/exec/decode.ts";
import { createGrouper } from "../../compute/group/grouper.ts";
import { withType } from "../../data/assemble.ts";
import type { ChunkedArray } from "../../data/chunked-array.ts";
import { array } from "../../data/from-values.ts";
import { logicalValidityOf } from "../../data/logical-validity.ts";
import { countBits } from "../../memory/bitmap.ts";
import { formatValue, shortestFloat32 } from "../../text/format-value.ts";
import type { DataType } from "../../types/data-type.ts";
import { isDecimal, isInteger, isString, isTemporal } from "../../types/predicates.ts";
import { inSlices } from "../channel/pacer.ts";
import { binEdges, binFinder } from "./bin-edges.ts";
import { textAt } from "./cell-text.ts";
import { extentOf, isContinuous, scanNumbers, ticksTypeOf } from "./numbers.ts";
import type { ColumnSummary } from "./protocol.ts";

const TARGET_BINS = 30;
const TOP_VALUES = 8;
const NO_BUCKET = 255;

export interface Bucketing {
  /** With every row selected. */
  readonly summary: ColumnSummary;
  readonly codes: Uint8Array;
}

export async function bucketColumn(column: ChunkedArray, signal: AbortSignal): Promise<Bucketing> {
  const type = plainTypeOf(column.type);
  const nulls = countNulls(column);
  const isCategorical = isString(type) || type.id === "bool";
  const found = isCategorical
    ? await topValues(column, signal)
    : isContinuous(type)
      ? await histogram(column, signal)
      : undefined;
  if (found === undefined) return { summary: { kind: "none", buckets: [], nulls }, codes: new Uint8Array(0) };
  const { codes, buckets, ...rest } = found;
  const counts = countCodes(codes, null);
  return {
    codes,
    summary: {
      ...rest,
      nulls,
      buckets: buckets.map((bucket, i) => ({ ...bucket, count: counts[i], selected: counts[i] })),
    },
  };
}

export function summarize({ summary, codes }: Bucketing, rows: Int32Array | null): ColumnSummary {
  if (rows === null || summary.kind === "none") return summary;
  const counts = countCodes(codes, rows);
  return { ...summary, buckets: summary.buckets.map((bucket, i) => ({ ...bucket, selected: counts[i] })) };
}

/** Also counts the nulls inside a dictionary, a run or a union. */
export function countNulls({ chunks }: ChunkedArray): number {
  return chunks.reduce((total, chunk) => {
    const validity = logicalValidityOf(chunk);
    return validity === null ? total : total + chunk.length - countBits(validity, 0, chunk.length);
  }, 0);
}

function countCodes(codes: Uint8Array, rows: Int32Array | null): Int32Array {
  const counts = new Int32Array(NO_BUCKET + 1);
  if (rows === null) for (let i = 0; i < codes.length; i++) counts[codes[i]]++;
  else for (let i = 0; i < rows.length; i++) counts[codes[rows[i]]]++;
  return counts;
}

interface Uncounted extends Omit<ColumnSummary, "buckets" | "nulls"> {
  readonly buckets: readonly { readonly label: string; readonly from?: string | null; readonly to?: string | null }[];
  readonly codes: Uint8Array;
}

async function histogram(column: ChunkedArray, signal: AbortSignal): Promise<Uncounted | undefined> {
  const type = plainTypeOf(column.type);
  const { min, max, minRow, maxRow } = await extentOf(column, signal);
  if (minRow < 0) return undefined;
  const edges = binEdges(min, max, type, TARGET_BINS);
  const binOf = binFinder(edges);
  const codes = new Uint8Array(column.length);
  await scanNumbers([column], signal, ([values], start) => {
    for (let i = 0; i < values.length; i++) codes[start + i] = Number.isNaN(values[i]) ? NO_BUCKET : binOf(values[i]);
  });

  // The outer edges stay open, since they may lie beyond what the type can hold.
  const bounds = [null, ...edges.slice(1, -1).map((edge) => edgeText(edge, type)), null];
  const [least, greatest] = [minRow, maxRow].map((row) => textAt(column, row) ?? "");
  const isOneEach = isInteger(type) && edges[1] - edges[0] === 1;
  const buckets = bounds.slice(1).map((to, i) => {
    const from = bounds[i];
    return { from, to, label: isOneEach ? (from ?? least) : `${from ?? least} – ${to ?? greatest}` };
  });
  return { kind: "histogram", buckets, codes, min: least, max: greatest };
}

function edgeText(edge: number, type: DataType): string {
  if (isInteger(type) || type.id === "duration") return String(BigInt(edge));
  if (isTemporal(type)) {
    const text = formatValue(withType(array([BigInt(edge)], ticksTypeOf(type)), type).get(0), type);
    // Before standard time a zone's offset has seconds, which ISO 8601 cannot spell and no filter would parse.
    return type.id === "timestamp" && /[+-]\d\d:\d\d:\d\d$/.test(text) ? edgeText(edge, { ...type, tz: "UTC" }) : text;
  }
  if (isDecimal(type)) return edge.toLocaleString("en-US", { useGrouping: false, maximumSignificantDigits: 15 });
  return String(type.id === "float32" ? shortestFloat32(edge) : edge);
}

async function topValues(column: ChunkedArray, signal: AbortSignal): Promise<Uncounted> {
  const grouper = createGrouper([column.type]);
  const groups = new Int32Array(column.length);
  await inSlices(column.length, signal, (start, count) => {
    let row = start;
    for (const chunk of column.slice(start, count).chunks) {
      groups.set(grouper.add([chunk]).subarray(0, chunk.length), row);
      row += chunk.length;
    }
  });
  const counts = new Int32Array(grouper.count);
  for (let i = 0; i < groups.length; i++) counts[groups[i]]++;

  const values = toPlain(grouper.uniques()[0]);
  const top: number[] = [];
  for (let group = 0; group < counts.length; group++) {
    if ((top.length === TOP_VALUES && counts[group] <= counts[top[TOP_VALUES - 1]]) || values.get(group) === null)
      continue;
    top.push(group);
    top.sort((a, b) => counts[b] - counts[a]).splice(TOP_VALUES);
  }
  const codeOf = new Uint8Array(counts.length).fill(NO_BUCKET);
  top.forEach((group, code) => (codeOf[group] = code));
  const codes = new Uint8Array(groups.length);
  for (let i = 0; i < groups.length; i++) codes[i] = codeOf[groups[i]];

  const buckets = top.map((group) => ({ label: formatValue(values.get(group), values.type) }));
  return { kind: "top", buckets, codes, distinct: values.length - values.nullCount };
}
