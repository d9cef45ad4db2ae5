import { Inference } from "../infer/inference.ts";
import type { ReadContext } from "../read-context.ts";
import { type OpenWindow, type TextTable, withWindow } from "../scan/text-table.ts";
import { columnsTable, splitTable } from "./column-table.ts";
import { findPlacement, SAMPLE_BYTES } from "./layout.ts";
import { RowTable } from "./row-table.ts";

/** `namedAsLines` says that the file's name is that of JSON Lines, which settles a file of one line. */
export async function openJson(open: OpenWindow, context: ReadContext, namedAsLines: boolean): Promise<TextTable> {
  const placement = await findPlacement(open, context, namedAsLines);
  const { layout, path } = placement;
  context.record({ format: layout === "lines" && path.length === 0 ? "jsonl" : "json", layout, path });
  const inference = new Inference(context, "json");
  if (layout === "columns") return columnsTable(inference, path);
  if (layout === "split") return splitTable(inference, path, open);
  const table = new RowTable(inference, placement);
  if (layout === "arrays" || layout === "lines")
    await withWindow(open(SAMPLE_BYTES), (window) => table.lookAhead(window));
  return table;
}
