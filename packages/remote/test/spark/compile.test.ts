// What the compiler refuses, and the text that it writes. `npm run test:spark` checks what that text means.
import { readFileSync } from "node:fs";
import * as s from "@sheaf/core";
import { expect, test } from "vitest";
import { PAGE_PATH, sparkPage } from "../../scripts/spark-table.js";
import { sparkLocation } from "../../src/spark/location.ts";
import { AGGREGATE_RULES } from "../../src/spark/sql/aggregates.ts";
import { compile } from "../../src/spark/sql/compile.ts";
import { SCALAR_RULES } from "../../src/spark/sql/expression.ts";
import { declarationOf } from "../../src/spark/sql/rule.ts";
import { quoteName, quoteText } from "../../src/spark/sql/text.ts";

const { call, col } = s;
const [n, x, text, at] = ["n", "x", "text", "at"].map(col);
const fields = { n: s.int64(), x: s.float64(), text: s.string(), at: s.timestamp("us"), xs: s.list(s.float64()) };
const schema = s.schema(Object.entries(fields).map(([name, type]) => s.field(name, type)));
const remote = s.frame({
  kind: "remote",
  name: "t",
  relation: "`t`",
  schema,
  engine: { explain: (plan) => compile(plan).sql },
});
const column = (expr) => remote.withColumns({ value: expr });
const refusal = (code, text) => expect.objectContaining({ code, message: expect.stringContaining(text) });

test.each([
  ["utf8_title", column(call("utf8_title", [text]))],
  ["Use add_checked", column(call("add", [n, n]))],
  ["Use sum_checked", remote.aggregate({ value: call("sum", [n]) })],
  ["option roundMode", column(call("round", [x], { roundMode: "half_up" }))],
  ["option skipNulls", remote.aggregate({ value: call("max", [x], { skipNulls: false }) })],
  ["float64 to string", column(x.cast(s.string()))],
  ["int64 to int8", column(n.cast(s.int8(), { safe: false }))],
  ["time64", column(at.cast(s.time64("us")))],
  ["%U", column(at.dt.strftime("%U"))],
  ["\\p{Greek}", column(text.str.matches("\\p{Greek}"))],
  ["[:alpha:]", column(text.str.matches("[[:alpha:]]"))],
  ["window_shift of rows that have no order", column(n.lag())],
  ["first of rows that have no order", remote.groupBy("text").aggregate({ value: n.first() })],
  ["A key of type list", remote.distinct("xs")],
  ["more than 10,000 values", column(call("is_in", [n], { valueSet: s.array(new BigInt64Array(10_001)) }))],
  ["sample", remote.sample(3)],
  ["joinAsof", remote.joinAsof(remote, { on: "n" })],
  ['local source "parts"', remote.concat(s.frame({ kind: "stream", name: "parts", schema }))],
  ['local column "fine"', remote.join(s.table({ fine: s.array([1n], s.timestamp("ns")) }), { how: "cross" })],
  ["constant 1970-01-01", column(at.lt(s.lit(1n, s.timestamp("ns"))))],
])("refused by name: %s", (name, query) => {
  expect(() => query.explain()).toThrow(refusal("UNSUPPORTED", name));
});

test("a pattern that only Java would take is an error, as it is locally", () => {
  expect(() => column(text.str.matches("a(?=b)")).explain()).toThrow(refusal("INVALID", "RE2"));
});

test("only the columns that a query reads count towards the limit on local tables", () => {
  const large = s.table({ n: s.array(new BigInt64Array(1e6)), more: s.array(new Float64Array(1e6)) });
  const joined = remote.join(large, { on: "n" });
  expect(() => joined.explain()).toThrow(refusal("LIMIT", "20 MiB, and the limit is 16 MiB"));
  expect(joined.drop("more").explain()).toContain("FROM `sheaf_local_1`");
});

test("names and text are quoted as Spark's lexer reads them", () => {
  expect(quoteName("a`b.c'")).toBe("`a``b.c'`");
  expect(quoteText("it's \\ ${x} $5\n\0😀")).toBe(String.raw`'it\'s \\ \u0024{x} $5\u000a\u0000😀'`);
});

test("the SQL grows in proportion to the depth of an expression", () => {
  const sizeAt = (depth) =>
    column(Array.from({ length: depth }).reduce((inner) => x.div(inner).round(1), x)).explain().length;
  expect(sizeAt(40)).toBeLessThan(2.5 * sizeAt(20));
});

test("every rule is for a function that exists, and for options that it has", () => {
  for (const { names, options = [] } of [...SCALAR_RULES, ...AGGREGATE_RULES]) {
    const declarations = names.map((name) => declarationOf(name) ?? declarationOf(`hash_${name}`));
    expect(declarations, names.join()).not.toContain(undefined);
    expect(declarations.flatMap((one) => one.options.map(({ name }) => name))).toEqual(expect.arrayContaining(options));
  }
});

test("docs/spark.md has the table that `npm run docs` writes", async () => {
  expect(readFileSync(PAGE_PATH, "utf8")).toBe(await sparkPage());
});

test("Spark's own form of a location", () => {
  expect(sparkLocation("sc://localhost")).toEqual({ location: "grpc://localhost:15002", headers: [] });
  expect(sparkLocation("sc://[::1]:443/;use_ssl=true;token=a%3Db=;user_id=ada;x-cluster=7")).toEqual({
    location: "grpc+tls://[::1]:443",
    token: "a=b=",
    user: "ada",
    headers: [["x-cluster", "7"]],
  });
  expect(() => sparkLocation("sc://localhost/path;token=secret")).toThrow(/^(?!.*secret)A Spark location/);
});
