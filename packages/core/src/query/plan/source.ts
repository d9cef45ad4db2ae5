/** Where a plan's rows come from. */
import type { RecordBatch } from "../../data/record-batch.ts";
import type { Table } from "../../data/table.ts";
import type { Schema } from "../../types/schema.ts";
import type { BoundExpr, Plan } from "./plan.ts";

export interface ScanRequest {
  /** Positions in the source's schema. Batches must have these columns, in this order. */
  readonly columns: readonly number[];
  /** Conditions that the query applies anyway. Their columns are among `columns`, under the source's names. */
  readonly hints: readonly BoundExpr[];
  readonly signal?: AbortSignal;
}

/** Rows that are read batch by batch, each time that a query runs. */
export interface StreamSource {
  readonly kind: "stream";
  readonly name: string;
  readonly schema: Schema;
  readonly numRows?: number;
  scan(request: ScanRequest): AsyncIterable<RecordBatch>;
}

/** Runs whole plans somewhere else. */
export interface RemoteEngine {
  /** What would be sent. Throws `UNSUPPORTED` for a plan that the engine cannot run. */
  explain(plan: Plan): string;
  /** Batches with the plan's columns and types. Must throw, not end, if the result is incomplete. */
  execute(plan: Plan, options: { readonly signal?: AbortSignal }): AsyncIterable<RecordBatch>;
}

/** Rows that live with a remote engine. A plan that reads one goes to that engine whole, local tables included. */
export interface RemoteSource {
  readonly kind: "remote";
  readonly name: string;
  readonly schema: Schema;
  readonly engine: RemoteEngine;
}

export type PlanSource = Table | StreamSource | RemoteSource;
