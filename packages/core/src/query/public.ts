export { DataFrame, frame, type FrameLike, type GroupedFrame, isDataFrame } from "./data-frame.ts";
export { call, col, countRows, lit, rowNumber, type Then, type When, when } from "./expr/build.ts";
export {
  Expr,
  type ExprLike,
  type RankOptions,
  type RollingOptions,
  type SortKey,
  type WindowOptions,
} from "./expr/expr.ts";
export type { ExprNode } from "./expr/node.ts";
export type { BoundExpr, BoundSortKey, JoinKind, Plan, PlanColumn, Reduction } from "./plan/plan.ts";
export type { RemoteEngine, RemoteSource, ScanRequest, StreamSource } from "./plan/source.ts";
export type { CollectOptions, QueryOptions, QueryProgress } from "./run.ts";
export { setPoolWorker } from "./threads/pool.ts";
export type { AsofJoinOptions, JoinOptions } from "./verbs/join.ts";
export type { PivotOptions, UnpivotOptions } from "./verbs/reshape.ts";
export { dataset, type DatasetOptions, type DatasetPart } from "./dataset/dataset.ts";
export type { DatasetFile } from "./dataset/fragment.ts";
