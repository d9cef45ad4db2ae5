import type { Field } from "@sheaf/core";
import type { View } from "@sheaf/core/worker";
import { useMemo, useState } from "react";
import { MIN_COLUMN_WIDTH, naturalWidth } from "./column-widths.ts";
import { placeColumns, type PlacedColumn } from "./geometry.ts";
import type { LoadedRows } from "./use-rows.ts";

const NONE: readonly number[] = [];

export interface Columns {
  readonly placed: readonly PlacedColumn[];
  readonly resize: (column: number, width: number) => void;
}

/** Lays out a view's columns, each as wide as the user has made it, or else as its values in `sample` need. */
export function useColumns(
  fields: readonly Field[],
  { pinned = NONE, hidden = NONE }: View,
  sample: LoadedRows | undefined,
  gutter: number,
  room: number,
): Columns {
  const [resized, setResized] = useState<ReadonlyMap<number, number>>(new Map());
  const natural = useMemo(
    () => fields.map((field, column) => naturalWidth(field, sample?.cells[sample.columns.indexOf(column)])),
    [fields, sample],
  );
  const placed = useMemo(
    () => placeColumns(natural, { pinned, hidden, resized }, gutter, room),
    [natural, pinned, hidden, resized, gutter, room],
  );
  const resize = (column: number, width: number): void =>
    setResized((before) => new Map(before).set(column, Math.max(MIN_COLUMN_WIDTH, width)));
  return { placed, resize };
}
