import { isSheafError, SheafError, withPlace } from "../../base/error.ts";
import { castArray } from "../../compute/cast/cast-array.ts";
import type { ArrowArray } from "../../data/array.ts";
import { array } from "../../data/from-values.ts";
import { nulls } from "../../data/gather.ts";
import { isRecordBatch, RecordBatch } from "../../data/record-batch.ts";
import { repeat } from "../../data/repeat.ts";
import { isTable, Table } from "../../data/table.ts";
import type { ReadOptions } from "../../formats/read-options.ts";
import type { Source } from "../../io/source.ts";
import type { Field } from "../../types/data-type.ts";
import { string } from "../../types/flat-types.ts";
import { Schema } from "../../types/schema.ts";
import { unifySchemas } from "../../types/unify-schemas.ts";
import { type DataFrame, frame } from "../data-frame.ts";
import { evaluator } from "../exec/evaluate.ts";
import type { BoundExpr } from "../plan/plan.ts";
import type { ScanRequest } from "../plan/source.ts";
import { subexpressionsOf } from "../plan/walk.ts";
import { type DatasetFile, fileFragment, type Fragment, tableFragment } from "./fragment.ts";
import { partitionOf, partitionType } from "./hive.ts";

export type DatasetPart = Table | RecordBatch | Source | DatasetFile;

/** The options of `readTable` apply to every file. With a `schema`, no types are inferred. */
export interface DatasetOptions extends Omit<ReadOptions, "name" | "columns" | "onProgress" | "onSettings"> {
  /** "hive" makes a column of each `name=value` folder in the files' paths. */
  readonly partitioning?: "hive" | "none";
}

/**
 * Many tables or files as one lazy frame. Each query reads them again, batch by batch, and only the columns and
 * partitions that it needs. Columns are matched by name: one that a file lacks is null there, and types widen to hold
 * all files. Opening reads each file's schema, which for CSV and JSON takes one pass.
 */
export async function dataset(
  parts: DatasetPart | Iterable<DatasetPart>,
  options: DatasetOptions = {},
): Promise<DataFrame> {
  const { partitioning = "none", schema: given, ...reading } = options;
  const isList = Array.isArray(parts) || Object.prototype.toString.call(parts) === "[object FileList]";
  const fragments: Fragment[] = [];
  for (const part of isList ? (parts as Iterable<DatasetPart>) : [parts as DatasetPart]) {
    fragments.push(await fragmentOf(part, `Part ${fragments.length}`, reading));
  }
  if (fragments.length === 0 && given === undefined)
    throw new SheafError("INVALID", "A dataset needs at least one file or table.");

  const partitions = fragments.map(({ path }) =>
    partitioning === "hive" ? partitionOf(path) : new Map<string, null>(),
  );
  const schema = given ?? commonSchema(fragments, partitions);
  const counts = fragments.reduce((total, { numRows }) => total + (numRows ?? NaN), 0);
  return frame({
    kind: "stream",
    name: `dataset of ${fragments.length}`,
    schema,
    numRows: Number.isNaN(counts) ? undefined : counts,
    async *scan(request) {
      for (const [i, fragment] of fragments.entries()) yield* scanFragment(fragment, partitions[i], schema, request);
    },
  });
}

function fragmentOf(part: DatasetPart, fallback: string, options: ReadOptions): Fragment | Promise<Fragment> {
  if (isTable(part)) return tableFragment(part, fallback);
  if (isRecordBatch(part)) return tableFragment(Table.fromBatches([part]), fallback);
  if (typeof part === "string" || part instanceof URL)
    return fileFragment({ path: String(part).replace(/[?#].*/, ""), source: part }, options);
  if ("source" in part) return fileFragment(part, options);
  const { webkitRelativePath, name } = part as Partial<File>;
  return fileFragment({ path: webkitRelativePath || name || fallback, source: part }, options);
}

function commonSchema(
  fragments: readonly Fragment[],
  partitions: readonly ReadonlyMap<string, string | null>[],
): Schema {
  const stored = [...new Set(fragments.flatMap(({ schema }) => schema.names))].map((name): Field => {
    const holders = fragments.filter(({ schema }) => schema.names.includes(name));
    const schemas = holders.map(({ schema, path }) => new Schema([withPlace(path, () => schema.field(name))]));
    try {
      return { ...unifySchemas(schemas, { promote: "permissive" }).fields[0], nullable: true };
    } catch (error) {
      // As within one text file, a mixed column is text as it was written.
      if (isSheafError(error) && holders.every(({ isText }) => isText)) return { name, type: string(), nullable: true };
      throw error;
    }
  });
  const keys = new Set(partitions.flatMap((partition) => [...partition.keys()]));
  for (const { name } of stored) keys.delete(name);
  const derived = [...keys].map((name) => ({
    name,
    nullable: true,
    type: partitionType(partitions.map((one) => one.get(name) ?? null)),
  }));
  return new Schema([...stored, ...derived]);
}

async function* scanFragment(
  fragment: Fragment,
  partition: ReadonlyMap<string, string | null>,
  all: Schema,
  { columns, hints, signal }: ScanRequest,
): AsyncGenerator<RecordBatch> {
  const schema = new Schema(columns.map((position) => all.fields[position]));
  const stored = new Set(fragment.schema.names);
  const convert = (values: ArrowArray, { name, type }: Field): ArrowArray =>
    withPlace(`${fragment.path}, column ${JSON.stringify(name)}`, () => castArray(values, type));
  const constants = new Map<string, ArrowArray>();
  for (const field of schema.fields.filter(({ name }) => !stored.has(name))) {
    const text = partition.get(field.name) ?? null;
    constants.set(field.name, text === null ? nulls(1, field.type) : convert(array([text]), field));
  }
  if (hints.some((hint) => rulesOut(hint, constants))) return;

  const read = schema.fields.filter(({ name }) => stored.has(name));
  for await (const batch of fragment.batches(read, hints, signal)) {
    const arrays = schema.fields.map((field) =>
      stored.has(field.name)
        ? convert(batch.column(field.name), field)
        : repeat(constants.get(field.name)!.scalar(0), batch.numRows),
    );
    yield new RecordBatch(schema, arrays, batch.numRows);
  }
}

/** Whether a condition reads only columns that are constant in a file, and is not true there. */
function rulesOut(hint: BoundExpr, constants: ReadonlyMap<string, ArrowArray>): boolean {
  const read = subexpressionsOf(hint).filter((expr) => expr.op === "column");
  if (!read.every(({ name }) => constants.has(name))) return false;
  const columns = read.map(({ id, name, type }) => ({ id, field: { name, type, nullable: true } }));
  const [result] = evaluator([hint], columns)({ length: 1, arrays: read.map(({ name }) => constants.get(name)!) });
  return result.get(0) !== true;
}
