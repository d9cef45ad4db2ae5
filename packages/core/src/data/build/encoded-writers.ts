/** Dictionaries, runs and extensions: each takes the values of the type inside it. */
import type { DictionaryType, ExtensionType, RunEndEncodedType } from "../../types/data-type.ts";
import { findExtension } from "../../types/extension-registry.ts";
import { ArrowArray } from "../array.ts";
import { withType } from "../assemble.ts";
import { keepRows } from "../concat.ts";
import { distinctRows, indexBuffer } from "../distinct-rows.ts";
import { IDENTICAL, rowComparator } from "../equals.ts";
import { gather, runEndsArray } from "../gather.ts";
import { FieldWriter } from "./field-writer.ts";
import { resized, trimmed, type Writer } from "./writer.ts";

/** A Map holds 2^24 entries at most. Values past this many are told apart at the end. */
const MAX_REMEMBERED = 2 ** 22;

export function dictionaryWriter(type: DictionaryType): Writer {
  const entries = new FieldWriter({ type: type.valueType, nullable: true });
  const entryOf = new Map<unknown, number>();
  let count = 0;
  let indices = new Int32Array(0);
  return {
    resize: (rows) => void (indices = resized(indices, rows)),
    write(row, value) {
      // A Map would take -0 for 0, and an object may change between rows.
      const remember = typeof value !== "object" && !Object.is(value, -0);
      let entry = remember ? entryOf.get(value) : undefined;
      if (entry === undefined) {
        entries.write(count, value);
        entry = count++;
        if (remember && entryOf.size < MAX_REMEMBERED) entryOf.set(value, entry);
      }
      indices[row] = entry;
    },
    skip: (row) => void (indices[row] = 0),
    finish(length) {
      const written = entries.finish(count);
      const { ids, firstRows } = distinctRows(written);
      const merged = firstRows.length < count;
      const final = merged ? resized(indices, length) : trimmed(indices, length);
      if (merged) for (let row = 0; row < length; row++) final[row] = ids[final[row]];
      const buffers = [indexBuffer(final, type.indexType, firstRows.length)];
      return new ArrowArray({ type, length, buffers, dictionary: merged ? keepRows(written, firstRows) : written });
    },
  };
}

export function runWriter(type: RunEndEncodedType): Writer {
  const child = new FieldWriter(type.valueField);
  return {
    resize: (rows) => child.reserve(rows),
    write: (row, value) => child.write(row, value),
    skip: (row) => child.skip(row),
    finish(length) {
      const values = child.finish(length);
      const same = rowComparator(values, values, IDENTICAL);
      const ends: number[] = [];
      for (let row = 1; row <= length; row++) if (row === length || !same(row - 1, row)) ends.push(row);
      const children = [
        runEndsArray(type.runEndField.type, ends),
        gather(
          values,
          Int32Array.from(ends, (end) => end - 1),
        ),
      ];
      return new ArrowArray({ type, length, children });
    },
  };
}

export function extensionWriter(type: ExtensionType, storage: Writer): Writer {
  const extension = findExtension(type.extensionName);
  const parameters = extension?.parameters(type);
  return {
    ...storage,
    copy: undefined,
    write: (row, value) => storage.write(row, extension?.encode ? extension.encode(value, parameters) : value),
    finish: (length) => withType(storage.finish(length), type),
  };
}
