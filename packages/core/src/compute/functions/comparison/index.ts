export { equal, greater, greaterEqual, less, lessEqual, notEqual } from "./compare.ts";
export { maxElementWise, minElementWise } from "./extremes.ts";
