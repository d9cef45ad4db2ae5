import { expect } from "vitest";
import { formatType, readBatches, readTable, setSimdEnabled, Table } from "../../../src/index.ts";

export const bytesOf = (text) => (typeof text === "string" ? new TextEncoder().encode(text) : text);

export async function* inChunks(bytes, size) {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

/** Integers as numbers where that is exact, dates and decimals as text, and structs and maps as objects. */
export function plain(value) {
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  if (Array.isArray(value)) return value.map(plain);
  if (value === null || typeof value !== "object" || ArrayBuffer.isView(value)) return value;
  if ("toJSON" in value) return value.toJSON();
  return Object.fromEntries(
    [...(value instanceof Map ? value : Object.entries(value))].map(([key, item]) => [key, plain(item)]),
  );
}

/** A list of ["name: type", values]. */
export function columnsOf(table) {
  return table.schema.fields.map(({ name, type }, i) => [
    `${name}: ${formatType(type)}`,
    plain(table.column(i).toArray()),
  ]);
}

async function readOnce(source, options, simd) {
  const warnings = [];
  let settings;
  setSimdEnabled(simd);
  try {
    const table = await readTable(source, {
      ...options,
      onWarning: (w) => warnings.push(w),
      onSettings: (s) => (settings = s),
    });
    return { table, columns: columnsOf(table), warnings, codes: warnings.map(({ code }) => code), settings };
  } finally {
    setSimdEnabled(true);
  }
}

/** Every way to read a file: whole, byte by byte in tiny blocks, and both again without SIMD. */
function ways(text, options) {
  const bytes = bytesOf(text);
  const small = bytes.length < 300;
  return [true, false].flatMap((simd) => [
    () => readOnce(bytes, options, simd),
    () =>
      readOnce(
        inChunks(bytes, small ? 1 : 1021),
        { ...options, blockBytes: small ? (simd ? 24 : 1) : bytes.length >> 2 },
        simd,
      ),
  ]);
}

/** Reads a file in every way, again with the settings that it reports, and in batches under its schema, and checks that all agree. */
export async function read(text, options = {}) {
  const [first, ...others] = ways(text, options);
  const result = await first();
  for (const way of others) expect((await way()).columns).toEqual(result.columns);
  const again = await readOnce(bytesOf(text), { ...options, ...structuredClone(result.settings) }, true);
  expect(again.columns).toEqual(result.columns);
  const { schema } = result.table;
  const batches = [];
  const scanned = /json|sv/.test(result.settings.format) ? { ...options, ...result.settings, schema } : options;
  for await (const batch of readBatches(bytesOf(text), scanned)) batches.push(batch);
  expect(columnsOf(Table.fromBatches(batches, schema))).toEqual(result.columns);
  return result;
}

/** `expected` maps "name: type" to values, in order. */
export async function expectColumns(text, expected, options = {}) {
  const result = await read(text, options);
  expect(result.columns).toEqual(Object.entries(expected));
  return result;
}

export async function expectRefusal(text, pattern, options = {}, code = undefined) {
  for (const way of ways(text, options)) {
    const error = await way().then(
      ({ columns }) => columns,
      (error) => error,
    );
    expect(error).toMatchObject({ name: "SheafError", message: expect.stringMatching(pattern), ...(code && { code }) });
  }
}
