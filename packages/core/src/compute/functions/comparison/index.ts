export { equal, greater, greaterEqual, less, lessEqual, notEqual } from "./compare.ts";
