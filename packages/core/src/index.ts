// The public API. Each floor lists its part in its own public.ts.
export { type ErrorCode, isSheafError, SheafError } from "./base/error.ts";
export { DEFAULT_LIMITS, type Limits } from "./base/limits.ts";
export * from "./types/public.ts";
export * from "./io/public.ts";
export { setSimdEnabled, type SimdStatus, simdStatus } from "./simd/module.ts";
export * from "./data/public.ts";
export * from "./text/public.ts";
export * from "./formats/ipc/public.ts";
export * from "./formats/public.ts";
export * from "./compute/public.ts";
export * from "./query/public.ts";
