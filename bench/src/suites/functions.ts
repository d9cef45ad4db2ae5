/** One or more functions of each family, beside pyarrow.compute, on the same 10M values. */
import { callFunction, type Datum, int64, table, type Table, timestamp } from "@sheaf/core";
import { readIPCFile } from "@sheaf/core/node";
import { type ColumnMaker, floats, integers, money, seeded, sparseKeys, strings } from "../data/columns.ts";
import { arrowFile, pathOf } from "../data/files.ts";
import type { TableSpec } from "../data/tables.ts";
import { runPython } from "../harness/python.ts";
import { markdownTable, milliseconds, times } from "../harness/report.ts";
import { settings } from "../harness/settings.ts";
import { bestTime, difference, type Fingerprint } from "../queries/engine.ts";
import { fingerprintOf } from "../queries/sheaf-engine.ts";

const ROWS = 1e7;

/** An argument is a column's name or a number. An option's value may be `{ typeOf: column }`. */
type Call = readonly [
  family: string,
  name: string,
  args: readonly (string | number)[],
  options?: Record<string, unknown>,
];

const CALLS: readonly Call[] = [
  ["Arithmetic", "add", ["float", "float"]],
  ["Arithmetic", "add_checked", ["int64", "int64"]],
  ["Arithmetic", "multiply", ["decimal", "decimal"]],
  ["Bit-wise", "bit_wise_and", ["int64", 255]],
  ["Rounding", "round", ["float"], { ndigits: 2 }],
  ["Logarithms", "log1p", ["float"]],
  ["Comparison", "greater", ["float", 50.5]],
  ["Comparison", "less", ["int64", "sparse"]],
  ["Logic", "and_kleene", ["mask", "mask"]],
  ["Strings", "utf8_length", ["text"]],
  ["Strings", "utf8_upper", ["text"]],
  ["Strings", "match_substring", ["text"], { pattern: "123" }],
  ["Regular expressions", "match_substring_regex", ["text"], { pattern: "[1-3]+7\\d$" }],
  ["Containment", "is_in", ["int32"], { valueSet: [1, 10, 100, 1000] }],
  ["Conditionals", "if_else", ["mask", "float", 0.5]],
  ["Structural", "run_end_encode", ["mask"]],
  ["Casts", "cast", ["int32"], { targetType: { typeOf: "float" } }],
  ["Casts", "cast", ["int64"], { targetType: { typeOf: "int32" } }],
  ["Temporal", "year", ["time"]],
  ["Temporal", "hour", ["time"]],
  ["Cumulative", "cumulative_sum", ["float"]],
  ["Selection", "filter", ["float", "mask"]],
  ["Selection", "filter", ["text", "mask"]],
  ["Selection", "take", ["float", "rows"]],
  ["Sorting", "sort_indices", ["float"]],
  ["Hashing", "unique", ["text"]],
  ["Aggregates", "sum", ["int64"]],
  ["Aggregates", "min_max", ["float"]],
];

function valuesSpec(): TableSpec {
  const random = seeded(4);
  const below = (count: number) => (): number => Math.floor(random() * count);
  const derived =
    (name: string, make: ColumnMaker, args: unknown[], options?: object): ColumnMaker =>
    (length, first) =>
      callFunction(name, [make(length, first), ...(args as number[])], options) as ReturnType<ColumnMaker>;
  const wide = (count: number): ColumnMaker => derived("cast", floats(below(count)), [], { targetType: int64() });
  const columns = {
    float: floats(() => random() * 100),
    int32: integers(below(1e5)),
    int64: wide(1e9),
    sparse: sparseKeys(below(1e9)),
    decimal: money(below(1e6)),
    mask: derived("less", floats(random), [0.5]),
    rows: integers(below(ROWS)),
    text: strings(() => `id${String(below(1e5)()).padStart(10, "0")}`),
    time: derived("cast", wide(2e15), [], { targetType: timestamp("us") }),
  };
  return { rows: ROWS, columns };
}

export async function functions(): Promise<string> {
  const path = pathOf(await arrowFile("values.arrows", valuesSpec));
  const calls = CALLS.filter(([, name]) => settings.only.test(name));
  const values = await readIPCFile(path);
  const peer = settings.peers ? runPython<{ ms: number; answer: Fingerprint }[]>("functions", { path, calls }) : [];
  const rows: string[][] = [];
  for (const [i, [family, name, names, given = {}]] of calls.entries()) {
    const args = names.map((arg) => (typeof arg === "string" ? values.column(arg) : arg));
    const options = Object.fromEntries(Object.entries(given).map(([key, value]) => [key, resolve(value, values)]));
    let result: Datum | undefined;
    const ms = await bestTime(
      () => (result = callFunction(name, args, options)),
      () => ((result = undefined), globalThis.gc?.()),
    );
    const found = peer[i] && difference(answerOf(result!), peer[i].answer);
    if (found) throw new Error(`${name}: the answers differ: ${found}.`);
    const theirs = peer[i]?.ms ?? NaN;
    rows.push([family, `\`${name}(${names.join(", ")})\``, milliseconds(ms), milliseconds(theirs), times(ms / theirs)]);
  }
  return markdownTable(["Family", "Call", "Sheaf", "pyarrow", "Sheaf's time over pyarrow's"], rows, 2);
}

function resolve(value: unknown, values: Table): unknown {
  return typeof value === "object" && "typeOf" in value! ? values.column(value.typeOf as string).type : value;
}

function answerOf(result: Datum): Fingerprint {
  let out = result.kind === "scalar" ? result.array : result;
  if ("type" in out && out.type.id === "struct")
    out = callFunction("struct_field", [out], { indices: [1] }) as typeof out;
  return fingerprintOf(table({ out: out as ReturnType<ColumnMaker> }));
}
