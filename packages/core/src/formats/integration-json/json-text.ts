/** The integration format's JSON, which has integers past 2^53, and NaN and Infinity as bare words. */
import { SheafError } from "../../base/error.ts";

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"?|-?(?:Infinity|Inf|NaN|\d[\d.eE+-]*)/g;

/** Numbers that `JSON.parse` would round or refuse come back as strings. */
export function parseExact(text: string): unknown {
  const quote = (token: string): string =>
    /^-?(\d{16,}$|[IN])/.test(token) ? `"${token.replace(/Inf$/, "Infinity")}"` : token;
  try {
    return JSON.parse(text.replace(STRING_OR_NUMBER, quote));
  } catch (cause) {
    throw new SheafError("INVALID", `The text is not JSON: ${(cause as Error).message}.`, { cause });
  }
}

/** Writes a bigint as a number, and keeps the sign of -0. Keys whose value is undefined are left out. */
export function stringifyExact(value: unknown): string {
  if (typeof value === "number" || typeof value === "bigint") return Object.is(value, -0) ? "-0.0" : String(value);
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(stringifyExact).join()}]`;
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return `{${entries.map(([key, item]) => `"${key}":${stringifyExact(item)}`).join()}}`;
}

export function toHex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0"))
    .join("")
    .toUpperCase();
}

export function fromHex(text: unknown): Uint8Array {
  if (typeof text !== "string" || text.length % 2 !== 0 || /[^\da-f]/i.test(text))
    throw notA("hexadecimal string", text);
  return Uint8Array.from({ length: text.length / 2 }, (_, i) => parseInt(text.slice(2 * i, 2 * i + 2), 16));
}

export function notA(expected: string, found: unknown): SheafError {
  // What a list or an object holds may be nested too deeply to print.
  const nested = Array.isArray(found)
    ? "a list"
    : typeof found === "object" && found !== null
      ? "an object"
      : undefined;
  const shown = nested ?? (found === undefined ? "nothing" : JSON.stringify(found).slice(0, 60));
  return new SheafError("INVALID", `Expected a ${expected}, but found ${shown}.`);
}
