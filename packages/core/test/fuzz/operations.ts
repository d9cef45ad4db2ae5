/** The functions and verbs that are tried on an accepted column. Each is `[label, (column) => result]`. */
import * as sheaf from "../../src/index.ts";
import { pick } from "./mutate.ts";
import { attempt } from "./outcome.ts";

const { call, col, frame } = sheaf;

const CAST_TARGETS = [
  ...[sheaf.string(), sheaf.largeString(), sheaf.stringView(), sheaf.binary(), sheaf.bool()],
  ...[sheaf.int8(), sheaf.int32(), sheaf.int64(), sheaf.uint64(), sheaf.float32(), sheaf.float64()],
  ...[sheaf.decimal128(20, 3), sheaf.date32(), sheaf.timestamp("ms"), sheaf.timestamp("ns", "Europe/Paris")],
  ...[sheaf.time64("us"), sheaf.duration("ms"), sheaf.dictionary(sheaf.int32(), sheaf.string())],
];

/** Values for the options that have no default. */
const REQUIRED = {
  characters: [" a", "é\u{10000}"],
  form: ["NFC", "NFKD"],
  format: ["%Y-%m-%d"],
  indices: [[0]],
  keyNames: [["a"]],
  lowerLimit: [0.1],
  occurrence: ["all"],
  pattern: ["a", "é", "%a_", "(?P<x>.)b", " "],
  pivot: [0],
  queryKey: ["a", 1],
  replacement: ["", "éé"],
  start: [0, 1, -2],
  stop: [3, -1],
  targetType: CAST_TARGETS,
  timezone: ["America/New_York"],
  unit: ["ms"],
  upperLimit: [0.9],
  width: [9],
};

/** Their results are as long as their values say, or not fixed by their input. */
const LEFT_OUT = /^(binary_repeat|random|partition_nth_indices|select_k_unstable)$/;

const rowsOf = (column, valueAt, type) =>
  sheaf.array(
    Array.from({ length: column.length }, (_, row) => valueAt(row)),
    type,
  );
const maskOf = (column) => rowsOf(column, (row) => (row % 7 === 6 ? null : row % 3 > 0), sheaf.bool());
const backwards = (column) => rowsOf(column, (row) => column.length - 1 - row, sheaf.int32());
const frameOf = (column) => frame(sheaf.table({ v: column, n: backwards(column), mask: maskOf(column) }));
const rotated = (column) => sheaf.chunkedArray([...column.slice(1).chunks, ...column.slice(0, 1).chunks], column.type);

const QUERIES = {
  filter: (rows) => rows.filter(col("mask")),
  sort: (rows) => rows.sortBy("v"),
  "sort by two keys": (rows) => rows.sortBy("mask", ["v", "descending"]),
  top: (rows) => rows.sortBy(["v", "descending"]).limit(3),
  group: (rows) => rows.groupBy("v").aggregate({ n: col("n").sum() }),
  "group by two keys": (rows) => rows.groupBy("mask", "v").aggregate({ n: col("n").min() }),
  distinct: (rows) => rows.distinct("v"),
  join: (rows) => rows.join(rows.select("v", { m: col("n") }).limit(9), { on: "v", how: "full outer" }),
  concat: (rows) => rows.concat(rows.slice(1)),
  explode: (rows) => rows.explode("v"),
  "filter by value": (rows) => rows.filter(col("v").ge(col("v"))),
};

export const VERBS = [
  ...Object.entries(QUERIES).map(([label, query]) => [label, (column) => query(frameOf(column)).collectSync()]),
  ["take", (column) => sheaf.take(column, backwards(column))],
  ["combine", (column) => rotated(column).combineChunks()],
  ["cast to string", (column) => sheaf.cast(column, { targetType: sheaf.string() })],
  ["if_else", (column) => sheaf.ifElse(maskOf(column), column, rotated(column))],
];

function functionCall({ name, kind, parameters, options }, below) {
  const required = options.filter((option) => option.required && Object.hasOwn(REQUIRED, option.name));
  const given = Object.fromEntries(required.map((option) => [option.name, pick(REQUIRED[option.name], below)]));
  if (options.some((option) => option.name === "ignoreCase")) given.ignoreCase = below(2) === 0;
  const takesSet = options.some((option) => option.name === "valueSet");
  const label = given.targetType ? `cast to ${given.targetType.id}` : name;
  if (kind.startsWith("group")) {
    const result = call(name, [col("v")], given);
    return [label, (column) => frameOf(column).groupBy("mask").aggregate({ result }).collectSync()];
  }
  const operandsOf = (column) => (parameters.length > 1 ? [column, rotated(column)] : [column]);
  return [
    label,
    (column) => sheaf.callFunction(name, operandsOf(column), takesSet ? { valueSet: column.slice(0, 5) } : given),
  ];
}

const functions = sheaf.listFunctions().filter(({ name }) => !LEFT_OUT.test(name));
const refusedByType = new Map();

/** A call of any function that is not known to refuse the column's type. */
export function anyFunction(column, below) {
  const { type } = column;
  const key = [type.id, (type.valueType ?? type.storageType ?? type.valueField?.type)?.id].join();
  const refused = refusedByType.get(key) ?? refusedByType.set(key, new Map()).get(key);
  for (;;) {
    const info = below(8) === 0 ? functions.find(({ name }) => name === "cast") : pick(functions, below);
    if (info.name !== "cast" && !refused.has(info)) {
      const probe = () => functionCall(info, () => 0)[1](column.slice(0, 0));
      refused.set(info, attempt(probe).refusal !== undefined);
    }
    if (!refused.get(info)) return functionCall(info, below);
  }
}
