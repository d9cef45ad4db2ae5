export { indexIn, indexInMetaBinary, isIn, isInMetaBinary } from "./lookup.ts";
