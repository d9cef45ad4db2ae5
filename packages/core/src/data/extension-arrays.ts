import { formatCount, SheafError } from "../base/error.ts";
import type { DataType, ExtensionType } from "../types/data-type.ts";
import { findExtension } from "../types/extension-registry.ts";
import type { Extension } from "../types/extension.ts";
import { formatType } from "../types/format-type.ts";
import { storageTypeOf } from "../types/layout.ts";
import { typeEquals } from "../types/type-equals.ts";
import type { ArrowArray } from "./array.ts";
import { withType } from "./assemble.ts";
import { ChunkedArray, type Column } from "./chunked-array.ts";
import { rethrowAt } from "./plain-values.ts";

/** A column of the storage type, as one of the extension type. Copies nothing. */
export function wrapExtension(storage: ArrowArray, type: ExtensionType): ArrowArray<ExtensionType>;
export function wrapExtension(storage: ChunkedArray, type: ExtensionType): ChunkedArray<ExtensionType>;
export function wrapExtension(storage: Column, type: ExtensionType): Column {
  if (!typeEquals(storage.type, checkExtension(type).storageType)) {
    throw new SheafError(
      "TYPE",
      `${formatType(type)} is stored as ${formatType(type.storageType)}, not ${formatType(storage.type)}.`,
    );
  }
  findExtension(type.extensionName)?.parameters(type);
  return relabel(storage, type);
}

/** The storage under an extension column. Any other column keeps its type. Copies nothing. */
export function storageOf(column: ArrowArray): ArrowArray;
export function storageOf(column: ChunkedArray): ChunkedArray;
export function storageOf(column: Column): Column {
  return relabel(column, storageTypeOf(column.type));
}

/**
 * The values of an extension column as its definition decodes them, where `get` and `toArray` give those of the storage.
 * The definition is the registered one, unless it is passed.
 */
export function extensionValues<Decoded = unknown>(
  column: Column,
  definition?: Extension<unknown, Decoded>,
): (Decoded | null)[] {
  const { extensionName } = checkExtension(column.type);
  const extension = definition ?? findExtension(extensionName);
  if (extension === undefined) {
    throw new SheafError(
      "NOT_FOUND",
      `No extension "${extensionName}" is registered. toArray gives the stored values.`,
    );
  }
  const parameters = extension.parameters(column.type);
  return Array.from(column, (value, row) => {
    try {
      return (value !== null && extension.decode ? extension.decode(value, parameters) : value) as Decoded | null;
    } catch (error) {
      return rethrowAt(`Row ${formatCount(row)}`, error);
    }
  });
}

function relabel(column: Column, type: DataType): Column {
  return column.kind === "array"
    ? withType(column, type)
    : new ChunkedArray(
        type,
        column.chunks.map((chunk) => withType(chunk, type)),
      );
}

function checkExtension(type: DataType): ExtensionType {
  if (type.id === "extension") return type;
  throw new SheafError("TYPE", `Expected an extension type, not ${formatType(type)}.`);
}
