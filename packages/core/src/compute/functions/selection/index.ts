export { arrayFilter, dropNull, filter } from "./filter.ts";
export { indicesNonzero } from "./nonzero.ts";
export { inversePermutation, scatter } from "./permute.ts";
export { arrayTake, take } from "./take.ts";
