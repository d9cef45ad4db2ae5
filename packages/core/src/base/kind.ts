/**
 * Whether `value` is an instance of the Sheaf class whose `kind` is given. Unlike `instanceof`, this holds for
 * instances from another copy of the library. A user's plain object with a `kind` key does not count.
 */
export function hasKind(value: unknown, kind: string): boolean {
  if (typeof value !== "object" || value === null || (value as { kind?: unknown }).kind !== kind) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype !== null && Object.getPrototypeOf(prototype) !== null;
}
