import { isPlainObject } from "../plain-data.ts";

const serials = /* @__PURE__ */ new WeakMap<object, number>();
let lastSerial = 0;

/** Text that is equal for two bound expressions, or lists of them, only if they compute the same. */
export function exprKey(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : String(value as number);
  if (Array.isArray(value)) return `[${value.map(exprKey).join()}]`;
  if (!isPlainObject(value)) {
    if (!serials.has(value)) serials.set(value, ++lastSerial);
    return `#${serials.get(value)}`;
  }
  if (value.op === "column") return `$${value.id as number}`;
  if (value.op === "literal") {
    const constant = (value.value as { value: unknown }).value;
    const isValueClass = typeof constant === "object" && constant !== null && "toJSON" in constant;
    return exprKey([value.type, isValueClass ? JSON.stringify(constant) : constant]);
  }
  return `{${exprKey(Object.entries(value))}}`;
}
