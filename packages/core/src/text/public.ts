export { formatValue } from "./format-value.ts";
export { diff } from "./diff.ts";
export { pretty, type PrettyOptions } from "./pretty.ts";
