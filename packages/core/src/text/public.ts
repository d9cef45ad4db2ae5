export { formatValue } from "./format-value.ts";
