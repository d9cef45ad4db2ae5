/** What the pool and its workers say to each other. Plans and results travel as `toPlainData` packs them. */
import type { ErrorCode } from "../../base/error.ts";
import type { OperatorStats } from "../exec/profile.ts";

export interface Request {
  readonly job: unknown;
  readonly batchRows: number;
  readonly budget: number;
  readonly counters: BigInt64Array;
  readonly simd: boolean;
}

export type Reply =
  /** In a browser, `lock` names a Web Lock that the worker holds for as long as it lives. */
  | { readonly kind: "ready"; readonly lock?: string }
  | { readonly kind: "done"; readonly result: unknown; readonly stats: ReadonlyMap<number, OperatorStats> }
  | { readonly kind: "failed"; readonly code?: ErrorCode; readonly message: string };

/** @internal Node's `worker_threads`, reached without an import that a browser's bundler would trip over. */
export function nodeThreads(): typeof import("node:worker_threads") | undefined {
  return typeof process === "object" ? process.getBuiltinModule?.("node:worker_threads") : undefined;
}
