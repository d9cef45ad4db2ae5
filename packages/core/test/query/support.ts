import { expect } from "vitest";

/** A frame's columns as plain lists, with 64-bit integers as numbers and other exact values as text. */
export function columnsOf(frame, options) {
  const result = frame.kind === "frame" ? frame.collectSync(options) : frame;
  result.validate({ full: true });
  const plain = (value) =>
    typeof value === "bigint"
      ? Number(value)
      : Array.isArray(value)
        ? value.map(plain)
        : value?.toJSON
          ? String(value)
          : value;
  return Object.fromEntries(result.schema.names.map((name, i) => [name, result.column(i).toArray().map(plain)]));
}

export const typesOf = (frame) => frame.schema.types.map(({ id }) => id);

export const failure = (code, pattern) =>
  expect.objectContaining({ name: "SheafError", code, message: expect.stringMatching(pattern) });

export const range = (length) => Int32Array.from({ length }, (_, i) => i);
