export type { Column, Datum, Operand } from "./exec/operand.ts";
export * from "./functions/aggregate/index.ts";
export * from "./functions/arithmetic/index.ts";
export * from "./functions/cast/index.ts";
export * from "./functions/comparison/index.ts";
export * from "./functions/conditional/index.ts";
export * from "./functions/cumulative/index.ts";
export * from "./functions/hashing/index.ts";
export * from "./functions/logic/index.ts";
export * from "./functions/math/index.ts";
export * from "./functions/selection/index.ts";
export * from "./functions/sets/index.ts";
export * from "./functions/sorting/index.ts";
export * from "./functions/strings/index.ts";
export * from "./functions/structural/index.ts";
export * from "./functions/temporal/index.ts";
export { callFunction, type FunctionInfo, listFunctions, type OptionInfo } from "./registry.ts";
export {
  registerAggregateFunction,
  registerScalarFunction,
  unregisterFunction,
  type UserAggregateFunction,
  type UserScalarFunction,
} from "./user-functions.ts";
