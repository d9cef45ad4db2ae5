/** Decides which dictionaries must be written ahead of each batch. */
import { SheafError } from "../../base/error.ts";
import type { ArrowArray } from "../../data/array.ts";
import { IDENTICAL } from "../../data/equals.ts";
import type { RecordBatch } from "../../data/record-batch.ts";
import type { DataType } from "../../types/data-type.ts";
import { childFieldsOf, storageTypeOf } from "../../types/layout.ts";

export interface DictionaryChange {
  readonly id: number;
  readonly isDelta: boolean;
  readonly values: ArrowArray;
}

export interface DictionaryPolicy {
  /** Whether a dictionary that has only grown is written as its new values alone. */
  readonly deltas: boolean;
  readonly replacements: boolean;
}

export class DictionaryChanges {
  readonly #policy: DictionaryPolicy;
  /** By id: the values that a reader has so far. */
  #written: readonly ArrowArray[] = [];

  constructor(policy: DictionaryPolicy) {
    this.#policy = policy;
  }

  /** In the order in which to write them. Ids are counted as `specOfSchema` counts them. */
  before(batch: RecordBatch): DictionaryChange[] {
    const changes: DictionaryChange[] = [];
    const current: ArrowArray[] = [];
    const visit = (array: ArrowArray, column: string): void => {
      const values = array.dictionary;
      if (values === null) return array.children.forEach((child) => visit(child, column));
      const earlier = changes.length;
      visit(values, column);
      const id = current.push(values) - 1;
      const known = this.#written.at(id);
      const extended = known !== undefined && changes.length === earlier && startsWith(values, known);
      if (extended && values.length === known.length) return;
      // Arrow C++ reads no delta to a dictionary whose values hold dictionaries.
      const isDelta = extended && this.#policy.deltas && !holdsDictionary(values.type);
      if (known !== undefined && !isDelta && !this.#policy.replacements) throw replacementError(column);
      changes.push({ id, isDelta, values: isDelta ? values.slice(known.length) : values });
    };
    batch.columns.forEach((array, i) => visit(array, batch.schema.fields[i].name));
    this.#written = current;
    return changes;
  }
}

export function holdsDictionary(type: DataType): boolean {
  return storageTypeOf(type).id === "dictionary" || childFieldsOf(type).some((child) => holdsDictionary(child.type));
}

function startsWith(array: ArrowArray, start: ArrowArray): boolean {
  return array === start || array.slice(0, start.length).equals(start, IDENTICAL);
}

function replacementError(column: string): SheafError {
  const problem = "changes its dictionary between batches, which an IPC file cannot hold";
  const advice = `Write { format: "stream" }, or unify the dictionaries first.`;
  return new SheafError("INVALID", `Column ${JSON.stringify(column)} ${problem}. ${advice}`);
}
