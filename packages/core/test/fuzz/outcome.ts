/** What a call came to, in a form that two calls can be compared by. */
import * as sheaf from "../../src/index.ts";

export class Fault extends Error {
  name = "Fault";
}

/** `{ value }` or `{ refusal }`. Any error but a SheafError is a fault. */
export function attempt(action) {
  try {
    return { value: action() };
  } catch (error) {
    return refusalOf(error);
  }
}

export async function attemptAsync(action) {
  try {
    return { value: await action() };
  } catch (error) {
    return refusalOf(error);
  }
}

function refusalOf(error) {
  if (!sheaf.isSheafError(error)) throw error;
  if (/\bundefined\b|\[object /.test(error.message.replace(/"[^]*"/, ""))) {
    throw new Fault(`A message is garbled\n${error.message}`, { cause: error });
  }
  return { refusal: error };
}

export async function withoutSimdAsync(action) {
  sheaf.setSimdEnabled(false);
  try {
    return await action();
  } finally {
    sheaf.setSimdEnabled(true);
  }
}

/** The columns of a table, or a column or scalar alone. */
export function columnsOf(datum) {
  if (datum.kind === "scalar") return [sheaf.repeat(datum, 1)];
  return datum.columns ?? [datum];
}

/** Every array that a column is made of. */
export function partsOf(column) {
  const parts = column.chunks ?? [...column.children, column.dictionary ?? []].flat();
  return [...(column.chunks ? [] : [column]), ...parts.flatMap(partsOf)];
}

/** Nulls and empty structs take no bytes, so a small file can hold billions, and to list them takes as long. */
export function isVast(datum) {
  return columnsOf(datum).some((column) => partsOf(column).some((part) => part.length > 20_000));
}

/** The types and values, whatever the chunks and encodings. */
export function textOf(datum) {
  if (isVast(datum)) return "vast";
  const lines = columnsOf(datum).flatMap((column, c) => [
    `${datum.columnNames?.[c] ?? ""}: ${sheaf.formatType(column.type)}`,
    ...column.toArray().map((value) => (value === null ? "∅" : sheaf.formatValue(value, column.type))),
  ]);
  return lines.join("\n");
}

/** Throws unless both were refused, or both gave the same. The first line of the message names the kind of fault. */
export function checkAlike(what, first, second, show = textOf) {
  const [a, b] = [first, second].map(({ value, refusal }) => (refusal ? "refused" : show(value)));
  if (a === b) return;
  const lines = [a, b].map((text) => text.split("\n"));
  const at = lines[0].findIndex((line, i) => line !== lines[1][i]);
  const sides = [first, second].map(({ refusal }, i) => refusal?.message ?? lines[i].at(at));
  throw new Fault(`${what}\nLine ${at}: ${sides.map((side) => JSON.stringify(side?.slice(0, 300))).join(" against ")}`);
}
