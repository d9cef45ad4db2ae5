import type { Table } from "../../data/table.ts";
import type { AggregatePlan, Plan, WindowPlan } from "../plan/plan.ts";
import type { Control } from "./control.ts";
import type { Profile } from "./profile.ts";
import type { Batches, Task } from "./task.ts";

/** A piece of a query for one thread: a plan's rows, an aggregate's unfinished state, or a window's likely rows. */
export type Job =
  | { readonly kind: "rows"; readonly plan: Plan }
  | { readonly kind: "groups"; readonly plan: AggregatePlan }
  | { readonly kind: "shortlist"; readonly plan: WindowPlan };

/** The other threads of a query. */
export interface Crew {
  /** How many of up to `wanted` workers are ready. It is 0 where none can be started. */
  hire(wanted: number): Promise<number>;
  /** Runs a job on the worker with this number, and resolves to what `Context.runJob` returns there. */
  run(worker: number, job: Job, context: Context): Promise<unknown>;
}

/** What an operator may ask of the run that it is part of. */
export interface Context {
  readonly batchRows: number;
  readonly threads: number;
  readonly crew?: Crew;
  readonly signal?: AbortSignal;
  readonly control: Control;
  readonly profile: Profile;
  batches(plan: Plan): Batches;
  table(plan: Plan): Task<Table>;
  runJob(job: Job): Task<unknown>;
  /** The same run, kept to this thread. */
  alone(): Context;
}
