import type { Schema } from "../../types/schema.ts";
import { jsonSyntax, type NonFinite, objectWriter } from "./json-syntax.ts";
import { Output } from "./output.ts";
import type { Encoder } from "./queued-writer.ts";
import { rowEncoder } from "./row-encoder.ts";

/** An object for each row, one a line, with the keys in column order. Unless `asLines`, they are in an array. */
export function jsonEncoder(schema: Schema, asLines: boolean, nonFinite: NonFinite = "string"): Encoder {
  const output = new Output();
  const syntax = jsonSyntax(output, nonFinite);
  let isEmpty = true;
  return rowEncoder(schema, output, {
    rows(batch) {
      const writeObject = objectWriter(schema.fields, batch.columns, syntax);
      return (row) => {
        if (!asLines) output.ascii(isEmpty ? "[\n" : ",\n");
        isEmpty = false;
        writeObject(row);
        if (asLines) output.ascii("\n");
      };
    },
    tail: () => output.ascii(asLines ? "" : isEmpty ? "[]\n" : "\n]\n"),
  });
}
