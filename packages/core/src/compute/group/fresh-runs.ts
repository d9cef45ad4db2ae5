import { ArrowArray, partsOf } from "../../data/array.ts";

/** A shorter batch is not worth keeping the memory that it is a slice of. */
const MIN_ROWS = 1024;

interface Run {
  readonly firstId: number;
  readonly keys: readonly ArrowArray[];
}

/**
 * Keeps the batches in which every row started a group, as is usual when keys are nearly unique. Such a batch is its own
 * list of uniques, so it need not be rebuilt value by value.
 */
export class FreshRuns {
  readonly #runs: Run[] = [];

  /** The batch took the number of groups from `before` to `after`. */
  offer(keys: readonly ArrowArray[], before: number, after: number): void {
    if (after - before < MIN_ROWS || after - before !== keys[0].length) return;
    const last = this.#runs.at(-1);
    if (
      last === undefined ||
      last.firstId + last.keys[0].length !== before ||
      !last.keys.every((key, i) => adjoins(key, keys[i]))
    ) {
      this.#runs.push({ firstId: before, keys });
      return;
    }
    const joined = last.keys.map((key) => new ArrowArray({ ...partsOf(key), length: after - last.firstId }));
    this.#runs[this.#runs.length - 1] = { firstId: last.firstId, keys: joined };
  }

  /** One column of the uniques, in chunks. `rebuild` gives the groups from `start` to `end` that no batch covers. */
  column(index: number, count: number, rebuild: (start: number, end: number) => ArrowArray): ArrowArray[] {
    const parts: ArrowArray[] = [];
    let next = 0;
    for (const { firstId, keys } of this.#runs) {
      if (firstId > next) parts.push(rebuild(next, firstId));
      parts.push(keys[index]);
      next = firstId + keys[index].length;
    }
    if (next < count || parts.length === 0) parts.push(rebuild(next, count));
    return parts;
  }
}

/** Whether they are neighbouring slices of one array. */
function adjoins(first: ArrowArray, second: ArrowArray): boolean {
  return (
    first.offset + first.length === second.offset &&
    first.buffers === second.buffers &&
    first.children.length === 0 &&
    first.validity === second.validity &&
    first.dictionary === second.dictionary
  );
}
