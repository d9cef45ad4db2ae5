import { bindAggregate } from "../../../src/compute/exec/aggregate-executor.ts";
import { findFunction } from "../../../src/compute/registry.ts";

/**
 * Runs a grouped function on rows whose groups are `ids`. With `cuts`, each run of rows has an accumulator of its own,
 * which numbers the groups in its own way, and they are merged in order, as threads' are.
 */
export function runGrouped(name, args, ids, { options, cuts, count = Math.max(-1, ...new Set(ids)) + 1 } = {}) {
  const { type, create } = bindAggregate(
    findFunction(name),
    args.map((arg) => arg.type),
    options,
  );
  const whole = create();
  if (cuts === undefined) whole.update(args, { ids: Int32Array.from(ids), length: ids.length, count });
  for (const [i, start] of (cuts ? [0, ...cuts] : []).entries()) {
    const own = ids.slice(start, cuts[i]);
    const groups = [...new Set(own)];
    const part = create();
    part.update(
      args.map((arg) => arg.slice(start, own.length)),
      { ids: Int32Array.from(own, (id) => groups.indexOf(id)), length: own.length, count: groups.length },
    );
    whole.merge(part.save(groups.length), { ids: Int32Array.from(groups), length: groups.length, count });
  }
  const result = whole.finish(count);
  result.validate();
  if (JSON.stringify(result.type) !== JSON.stringify(type)) throw new Error(`${name} did not give its declared type.`);
  return result.toArray();
}
