import type { Field } from "@sheaf/core";
import { type CSSProperties, memo, type ReactNode } from "react";
import { displayText, formatCount, isNumberType } from "../common/format.ts";
import { roomAfter } from "./decimal-points.ts";
import type { PlacedColumn } from "./geometry.ts";
import { cellText, type LoadedRows } from "./use-rows.ts";

/** Pinned columns stay in the row's flow, where they can stick. The others are placed absolutely. */
export function columnStyle({ left, width, pinned }: PlacedColumn): CSSProperties {
  return { position: pinned ? "sticky" : "absolute", left, width };
}

export function cellId(gridId: string, row: number, position: number): string {
  return `${gridId}-${row}-${position}`;
}

/** Line ends, tabs and other control characters as signs, since a cell is one line and they would not show. */
function withVisibleControls(text: string): string {
  return text.replace(/\r?\n|[^ -\uffff]/g, (control) =>
    control.endsWith("\n") ? "↵" : control === "\t" ? "⇥" : String.fromCharCode(0x2400 + control.charCodeAt(0)),
  );
}

interface GridRowProps {
  readonly gridId: string;
  readonly row: number;
  readonly fields: readonly Field[];
  readonly columns: readonly PlacedColumn[];
  readonly loaded: LoadedRows | undefined;
  /** Positions in this row. */
  readonly active?: number;
  readonly selectedFrom?: number;
  readonly selectedTo?: number;
}

export const GridRow = memo(function GridRow(props: GridRowProps): ReactNode {
  const { gridId, row, fields, columns, loaded, active, selectedFrom = -1, selectedTo = -1 } = props;
  return (
    <div role="row" className="sheaf-row" aria-rowindex={row + 2}>
      <div role="rowheader" className="sheaf-gutter" aria-colindex={1}>
        {formatCount(row + 1)}
      </div>
      {columns.map((placed) => {
        const { column, position } = placed;
        const text = cellText(loaded, row, column);
        const isNumber = isNumberType(fields[column].type);
        const room = isNumber && text && loaded ? roomAfter(text, loaded.cells[loaded.columns.indexOf(column)]) : 0;
        return (
          <div
            key={column}
            id={cellId(gridId, row, position)}
            role="gridcell"
            className={`sheaf-cell${text === null || text === "" ? " sheaf-null" : ""}`}
            aria-colindex={position + 2}
            aria-selected={position >= selectedFrom && position <= selectedTo}
            data-row={row}
            data-position={position}
            data-active={position === active}
            data-pinned={placed.pinned}
            data-number={isNumber}
            style={{ ...columnStyle(placed), paddingRight: room > 0 ? `calc(10px + ${room}ch)` : undefined }}
          >
            {text === null ? "null" : text && withVisibleControls(displayText(text, fields[column]))}
          </div>
        );
      })}
    </div>
  );
});
