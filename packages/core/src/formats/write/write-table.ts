import { SheafError } from "../../base/error.ts";
import { isRecordBatch, type RecordBatch } from "../../data/record-batch.ts";
import { isTable, type Table } from "../../data/table.ts";
import { growingSink } from "../../io/memory-sinks.ts";
import { type Destination, Sink } from "../../io/sink.ts";
import type { Schema } from "../../types/schema.ts";
import { checkTabular } from "../ipc/batches.ts";
import { openWriter, type WriteOptions } from "./open-writer.ts";
import type { TableWriter } from "./queued-writer.ts";

type Piece = Table | RecordBatch;

/** A table, a batch, or a run of them with one schema, such as `readBatches` gives. */
export type WriteInput = Piece | Iterable<Piece> | AsyncIterable<Piece>;

export interface WriteTableOptions extends WriteOptions {
  /** The columns of a run that turns out to have no batch, unless it has a `schema` of its own. */
  readonly schema?: Schema;
}

/** The bytes of a file in any format. For output that is too large for one buffer, see `writeTableTo`. */
export async function writeTable(data: WriteInput, options: WriteTableOptions): Promise<Uint8Array<ArrayBuffer>> {
  const sink = growingSink();
  await writeTableTo(sink, data, options);
  return sink.toBytes();
}

/** Writes a file in any format as its batches come. Closes the destination, or aborts it on any failure. */
export async function writeTableTo(
  destination: Destination,
  data: WriteInput,
  options: WriteTableOptions,
): Promise<void> {
  const sink = new Sink(destination);
  let writer: TableWriter | undefined;
  try {
    const isRun =
      !isTable(data) &&
      !isRecordBatch(data) &&
      [Symbol.iterator, Symbol.asyncIterator].some((key) => key in Object(data));
    for await (const piece of (isRun ? data : [data]) as AsyncIterable<Piece>) {
      checkTabular(piece);
      writer ??= await openWriter(sink, piece.schema, options);
      await writer.write(piece);
    }
    writer ??= await openWriter(
      sink,
      (data as { schema?: Schema }).schema ?? options?.schema ?? refuseEmpty(),
      options,
    );
    await writer.close();
  } catch (error) {
    await (writer ?? sink).abort(error);
    throw error;
  }
}

function refuseEmpty(): never {
  throw new SheafError("INVALID", "There is no batch to take the columns from. Pass the schema option.");
}
