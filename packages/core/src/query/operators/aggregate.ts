import { withPlace } from "../../base/error.ts";
import { bindAggregate } from "../../compute/exec/aggregate-executor.ts";
import type { Accumulator, AggregateDeclaration } from "../../compute/exec/kernel.ts";
import { findFunction } from "../../compute/registry.ts";
import type { ArrowArray } from "../../data/array.ts";
import { ChunkedArray } from "../../data/chunked-array.ts";
import type { Table } from "../../data/table.ts";
import type { Context } from "../exec/context.ts";
import { evaluator } from "../exec/evaluate.ts";
import { inParallel } from "../exec/parallel.ts";
import { picker, tableOf } from "../exec/tables.ts";
import { consume, type Task } from "../exec/task.ts";
import type { AggregatePlan, Reduction } from "../plan/plan.ts";
import { Groups } from "./groups.ts";

/** The state of an aggregate over some of the rows, as it crosses threads. */
interface SavedGroups {
  readonly count: number;
  readonly keys: readonly ArrowArray[];
  readonly states: readonly unknown[];
}

/** For the budget: what an accumulator keeps for each group, and which ones keep every value too. */
const STATE_BYTES = 16;
const KEEPS_VALUES = /^(hash_)?(median|quantile|list)$/;

export function* aggregateTable(plan: AggregatePlan, context: Context): Task<Table> {
  const heldBefore = context.control.bytesHeld;
  const { prepared, results } = yield* inParallel<Grouping | SavedGroups>(plan.input, context, (input) => ({
    kind: "groups",
    plan: { ...plan, input },
  }));
  const [grouping, ...later] = results ?? [yield* partialGroups({ ...plan, input: prepared }, context)];
  for (const saved of later) yield* (grouping as Grouping).merge(saved as SavedGroups);
  const table = yield* (grouping as Grouping).finish();
  // Nothing below this operator is needed any more.
  context.control.hold(heldBefore - context.control.bytesHeld, "");
  context.control.hold(context.control.newBytes(table.columns.flatMap(({ chunks }) => chunks)), "its groups");
  return table;
}

export function* partialGroups(plan: AggregatePlan, context: Context): Task<Grouping> {
  const grouping = new Grouping(plan, context);
  yield* grouping.read();
  return grouping;
}

export function createAccumulator({ name, args, options }: Omit<Reduction, "id" | "type">): Accumulator {
  const types = args.map(({ type }) => type);
  return bindAggregate(findFunction(name) as AggregateDeclaration, types, options).create();
}

/** The groups so far, and an accumulator for each aggregate. */
export class Grouping {
  readonly #plan: AggregatePlan;
  readonly #context: Context;
  readonly #groups: Groups;
  readonly #accumulators: Accumulator[];

  constructor(plan: AggregatePlan, context: Context) {
    const keys = plan.keys.map(({ expr }) => expr);
    this.#plan = plan;
    this.#context = context;
    this.#groups = new Groups(keys, context, plan.aggregates.length * STATE_BYTES);
    this.#accumulators = plan.aggregates.map(createAccumulator);
  }

  *read(): Task<void> {
    const { input, keys, aggregates } = this.#plan;
    const exprs = [...keys.map(({ expr }) => expr), ...aggregates.flatMap(({ args }) => args)];
    const evaluate = evaluator(exprs, input.columns);
    const keptPerRow = aggregates.filter(({ name }) => KEEPS_VALUES.test(name)).length * STATE_BYTES;
    yield* consume(this.#context.batches(input), (batch) => {
      const arrays = evaluate(batch);
      const ids = this.#groups.add(arrays.splice(0, keys.length));
      const groups = { ids, length: batch.length, count: this.#groups.count };
      if (keptPerRow > 0) this.#context.control.hold(keptPerRow * batch.length, "the values of a median or a list");
      this.#accumulators.forEach((accumulator, i) =>
        accumulator.update(arrays.splice(0, aggregates[i].args.length), groups),
      );
    });
  }

  save(): SavedGroups {
    const { count } = this.#groups;
    return { count, keys: this.#groups.uniques(), states: this.#accumulators.map((one) => one.save(count)) };
  }

  /** Adds the state of rows that come after this one's. */
  *merge({ count: length, keys, states }: SavedGroups): Task<void> {
    const columns = keys.map((key) => new ChunkedArray(key.type, [key]));
    const ids = keys.length === 0 ? null : yield* this.#groups.addAll(columns, length);
    for (const [i, accumulator] of this.#accumulators.entries()) {
      accumulator.merge(states[i], { ids, length, count: this.#groups.count });
      yield;
    }
  }

  *finish(): Task<Table> {
    const { keys, aggregates, columns } = this.#plan;
    const length = this.#groups.count;
    const arrays = this.#groups.uniques();
    for (const [i, accumulator] of this.#accumulators.entries()) {
      yield;
      const name = columns.find(({ id }) => id === aggregates[i].id)?.field.name ?? aggregates[i].name;
      arrays.push(withPlace(name, () => accumulator.finish(length)));
    }
    return tableOf(columns, [{ length, arrays: picker(columns, [...keys, ...aggregates])(arrays) }]);
  }
}
