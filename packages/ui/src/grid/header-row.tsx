import type { TableHandle, View } from "@sheaf/core/worker";
import type { ReactNode } from "react";
import type { PlacedColumn } from "./geometry.ts";
import { cellId } from "./grid-row.tsx";
import { HeaderCell } from "./header-cell.tsx";
import { HeaderSummary } from "./header-summary.tsx";
import { HEADER_ROW, type Point } from "./selection.ts";
import { cycleSort } from "./view-edits.ts";

interface HeaderRowProps {
  readonly gridId: string;
  readonly table: TableHandle;
  readonly view: View;
  readonly columns: readonly PlacedColumn[];
  readonly active: Point | undefined;
  readonly height: number;
  /** They wait until the rows have come, which they must not delay. */
  readonly summaries: "none" | "waiting" | "shown";
  readonly onViewChange: (view: View) => void;
  readonly onMenu: (position: number) => void;
  readonly onResize: (column: number, width: number) => void;
}

export function HeaderRow(props: HeaderRowProps): ReactNode {
  const { gridId, table, view, columns, active, height, summaries, onViewChange, onMenu, onResize } = props;
  return (
    <div role="row" className="sheaf-header-row" aria-rowindex={1} style={{ height }}>
      <div role="columnheader" className="sheaf-gutter" aria-colindex={1}>
        #
      </div>
      {columns.map((placed) => {
        const { column, position } = placed;
        return (
          <HeaderCell
            key={column}
            id={cellId(gridId, HEADER_ROW, position)}
            field={table.fields[column]}
            placed={placed}
            order={view.sort?.find((key) => key.column === column)?.order}
            isCurrent={position === active?.position}
            isActive={position === active?.position && active.row === HEADER_ROW}
            onSort={(keepOthers) => onViewChange(cycleSort(view, column, keepOthers))}
            onMenu={() => onMenu(position)}
            onResize={(width) => onResize(column, width)}
          >
            {summaries !== "none" && (
              <HeaderSummary {...{ table, column, view, onViewChange }} enabled={summaries === "shown"} />
            )}
          </HeaderCell>
        );
      })}
    </div>
  );
}
