// SHEAF_FUNCTIONS, a regular expression, narrows the run to some functions.
import { describe, expect, test } from "vitest";
import { callFunction, listFunctions } from "../../../src/compute/registry.ts";
import { TEST_DATA, withoutSimd } from "../../support/settings.ts";
import { DELIBERATE_DIFFERENCES } from "./differences.ts";
import { recorded, resolve, tableAt, tableOf, unevenChunks, whole } from "./recorded-cases.ts";
import { columnDifference, tableDifference } from "./same-answer.ts";
import * as query from "../../../src/query/public.ts";

function run(one, arrange) {
  const args = one.args.map((form) => resolve(form, arrange));
  const options = Object.fromEntries(
    Object.entries(one.options ?? {}).map(([key, form]) => [key, resolve(form, arrange)]),
  );
  if (one.join) return query.frame(args[0]).join(args[1], one.join).collectSync();
  if (!one.groupBy) return callFunction(one.function, args, options);
  const keys = one.groupBy.map((form, i) => [`k${i}`, resolve(form, arrange)]);
  const values = args.map((column, i) => [`v${i}`, column]);
  return query
    .frame(tableOf([...keys, ...values]))
    .groupBy(...keys.map(([name]) => name))
    .aggregate({
      out: query.call(
        one.function,
        values.map(([name]) => query.col(name)),
        options,
      ),
    })
    .collectSync();
}

function difference(one, arrange) {
  let result;
  try {
    result = run(one, arrange);
  } catch (error) {
    if (one.shape === "error" && error.code === "INVALID") return undefined;
    return `threw ${error.code ?? error.stack}: ${error.message}`;
  }
  if (one.shape === "error") return `did not throw (${one.error})`;
  const expected = tableAt(one.expected);
  if (one.shape === "table" || one.shape === "rows") {
    return tableDifference(result, expected, { anyRowOrder: one.shape === "rows" });
  }
  if ((result.kind === "scalar") !== (one.shape === "scalar")) return `a ${result.kind}, expected a ${one.shape}`;
  return columnDifference(result.kind === "scalar" ? result.array : result, expected.column("out"));
}

const WAYS = {
  "as recorded": (one) => difference(one, whole),
  "in uneven chunks": (one) => difference(one, unevenChunks(one.id)),
  "without SIMD": (one) => withoutSimd(() => difference(one, whole)),
};

function failuresOf(one) {
  if (DELIBERATE_DIFFERENCES.has(one.id)) return difference(one, whole) ? [] : [`${one.id} no longer differs`];
  for (const [way, check] of Object.entries(WAYS)) {
    const found = check(one);
    if (found)
      return [`${one.id} ${way} ${JSON.stringify([one.groupBy, one.args, one.options ?? one.join])}: ${found}`];
  }
  return [];
}

describe.skipIf(!TEST_DATA)("pyarrow's recorded answers", () => {
  const chosen = new RegExp(process.env.SHEAF_FUNCTIONS ?? "");
  const names = [...new Set(recorded.cases.map((one) => one.function))].filter((name) => chosen.test(name));

  test.each(names)("%s", (name) => {
    const failures = recorded.cases.filter((one) => one.function === name).flatMap(failuresOf);
    expect(failures.length, `\n${failures.slice(0, 12).join("\n")}\n`).toBe(0);
  });

  test("every function of pyarrow is in the registry", () => {
    const known = new Set(listFunctions().map(({ name }) => name));
    expect(recorded.functions.filter((name) => chosen.test(name) && !known.has(name))).toEqual([]);
  });

  test("deliberate differences are under 0.5% of the cases", () => {
    expect(DELIBERATE_DIFFERENCES.size).toBeLessThan(0.005 * recorded.cases.length);
  });
});
