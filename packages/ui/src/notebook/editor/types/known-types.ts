/** The types that running has revealed, such as a file's columns, as TypeScript. */
import type { DataType, Field } from "@sheaf/core";
import type { NotebookState } from "../../model/store.ts";
import type { TypedCell } from "./protocol.ts";

/** A wider table accepts any name, since checking would take seconds. */
const MAX_TYPED_COLUMNS = 1000;

export function typedCellsOf({ cells, runs }: Pick<NotebookState, "cells" | "runs">): TypedCell[] {
  return cells.flatMap((cell): TypedCell[] => {
    const tables = (runs.get(cell.id)?.tables ?? []).map(
      ({ name, kind, fields }) =>
        [name, `$.${kind === "frame" ? "DataFrame" : "Table"}<${columnsType(fields)}>`] as const,
    );
    const { id } = cell;
    switch (cell.kind) {
      case "markdown":
        return [];
      case "code":
        return [{ id, source: cell.source, known: tables }];
      case "file":
        return [{ id, source: "", known: [[cell.name, tables.at(0)?.[1] ?? "$.DataFrame"]] }];
      case "server":
        return [
          { id, source: "", known: [[cell.name, cell.protocol === "spark" ? "$.SparkSource" : "$.FlightSource"]] },
        ];
    }
  });
}

function columnsType(fields: readonly Field[]): string {
  if (fields.length > MAX_TYPED_COLUMNS) return "$.Columns";
  const types = new Map(fields.map(({ name, type }) => [name, typeOf(type)]));
  return `{ ${[...types].map(([name, type]) => `${JSON.stringify(name)}: ${type}`).join("; ")} }`;
}

function typeOf(type: DataType): string {
  switch (type.id) {
    case "struct":
      return `$.StructType<[${type.fields.map(({ name, type }) => `$.Field<${typeOf(type)}, ${JSON.stringify(name)}>`).join(", ")}]>`;
    case "list":
    case "large_list":
    case "list_view":
    case "large_list_view":
      return `$.ListType<${typeOf(type.valueField.type)}>`;
    case "fixed_size_list":
      return `$.FixedSizeListType<${typeOf(type.valueField.type)}>`;
    case "dictionary":
      return `$.DictionaryType<${typeOf(type.valueType)}>`;
    case "run_end_encoded":
      return `$.RunEndEncodedType<${typeOf(type.valueField.type)}>`;
    default:
      return `$TypeWithId<"${type.id}">`;
  }
}
