/** Compares results with pyarrow's: types exactly, floats within the recorded tolerance. */
import { formatType } from "../../../src/types/format-type.ts";
import { typeEquals } from "../../../src/types/type-equals.ts";

export const show = (value) =>
  JSON.stringify(value, (_, one) => {
    if (Object.is(one, -0)) return "-0";
    return typeof one === "bigint" || (typeof one === "number" && !Number.isFinite(one)) ? String(one) : one;
  });

function same(actual, expected, tolerance) {
  if (typeof actual === "number" && typeof expected === "number") {
    if (Object.is(actual, expected)) return true;
    return tolerance > 0 && Number.isFinite(expected) && Math.abs(actual - expected) <= tolerance * Math.abs(expected);
  }
  if (typeof actual !== "object" || typeof expected !== "object" || !actual || !expected) return actual === expected;
  const keys = Object.keys(expected);
  return keys.length === Object.keys(actual).length && keys.every((key) => same(actual[key], expected[key], tolerance));
}

function typeDifference(actual, expected) {
  return typeEquals(actual, expected) ? undefined : `type ${formatType(actual)}, expected ${formatType(expected)}`;
}

/** The first difference between two columns, in words, or undefined. */
export function columnDifference(actual, expected) {
  const types = typeDifference(actual.type, expected.type);
  if (types) return types;
  if (actual.length !== expected.length) return `${actual.length} rows, expected ${expected.length}`;
  actual.validate();
  const name = formatType(expected.type);
  const tolerance = name.includes("float32") ? 1e-5 : name.includes("float64") ? 1e-9 : 0;
  const [got, wanted] = [actual.toArray(), expected.toArray()];
  const row = wanted.findIndex((value, i) => !same(got[i], value, tolerance));
  return row < 0 ? undefined : `row ${row}: ${show(got[row])}, expected ${show(wanted[row])}`;
}

export function tableDifference(actual, expected, { anyRowOrder = false } = {}) {
  const { names } = expected.schema;
  const [got, wanted] = [actual.schema.names, names].map((list) => list.toSorted().join());
  if (got !== wanted) return `columns ${got}, expected ${wanted}`;
  if (!anyRowOrder)
    return names.map((name) => columnDifference(actual.column(name), expected.column(name))).find(Boolean);

  const types = names.map((name) => typeDifference(actual.column(name).type, expected.column(name).type)).find(Boolean);
  const [left, right] = [actual, expected].map((table) => {
    const columns = names.map((name) => table.column(name).toArray());
    return Array.from({ length: table.numRows }, (_, row) => show(columns.map((values) => values[row])))
      .sort()
      .join();
  });
  return types ?? (left === right ? undefined : `rows ${left}, expected ${right}`);
}
