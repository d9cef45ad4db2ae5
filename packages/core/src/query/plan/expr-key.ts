import { isPlainObject } from "../plain-data.ts";

/** Forgetting a spelling only loses the chance to see that a later expression equals an earlier one. */
const MAX_SPELLINGS = 4096;

const keys = /* @__PURE__ */ new WeakMap<object, string>();
const spellings = /* @__PURE__ */ new Map<string, string>();
let lastSerial = 0;

/** Short text that is equal for two bound expressions, or lists of them, only if they compute the same. */
export function exprKey(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : String(value);
  if (Array.isArray(value)) return `[${value.map(exprKey).join()}]`;
  // A column's key never changes, whichever object names it.
  if (isPlainObject(value) && value.op === "column") return `$${value.id as number}`;
  if (!keys.has(value)) keys.set(value, isPlainObject(value) ? serialOf(spell(value)) : `#${++lastSerial}`);
  return keys.get(value)!;
}

function spell(value: Record<string, unknown>): string {
  if (value.op !== "literal") return exprKey(Object.entries(value));
  const constant = (value.value as { value: unknown }).value;
  const isValueClass = typeof constant === "object" && constant !== null && "toJSON" in constant;
  return exprKey([value.type, isValueClass ? JSON.stringify(constant) : constant]);
}

function serialOf(spelling: string): string {
  if (spellings.size === MAX_SPELLINGS) spellings.clear();
  if (!spellings.has(spelling)) spellings.set(spelling, `#${++lastSerial}`);
  return spellings.get(spelling)!;
}
