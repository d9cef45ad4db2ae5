/** How the manual writes a result: `String(value)`, but compact JSON for an array or a plain object. */
export function textOf(value) {
  const isData = Array.isArray(value) || (value != null && Object.getPrototypeOf(value) === Object.prototype);
  if (!isData) return String(value);
  // JSON has no way to write a bigint, so its digits pass through a marked string.
  const json = JSON.stringify(value, (_, item) => (typeof item === "bigint" ? `\0${item}` : item));
  return json.replace(/"\\u0000(-?\d+)"/g, "$1");
}
