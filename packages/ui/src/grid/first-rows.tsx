import type { Excerpt, Progress } from "@sheaf/core/worker";
import { type CSSProperties, type ReactNode, useId, useRef } from "react";
import { formatBytes } from "../common/format.ts";
import { useSize } from "../common/use-size.ts";
import { naturalWidth } from "./column-widths.ts";
import { placeColumns, visibleColumns } from "./geometry.ts";
import { columnStyle, GridRow } from "./grid-row.tsx";

const GUTTER = 92;

export interface FirstRowsProps {
  /** As `useTable` gives it. */
  readonly progress?: Progress;
}

/** Stands in for the grid while a large file is read, and shows its first rows as soon as they are known. */
export function FirstRows({ progress }: FirstRowsProps): ReactNode {
  if (progress?.firstRows === undefined) return null;
  const { firstRows, done, total = done } = progress;
  return (
    <div className="sheaf sheaf-grid" style={{ "--sheaf-gutter": `${GUTTER}px` } as CSSProperties}>
      <p className="sheaf-grid-toolbar sheaf-grid-reading">
        The first rows. Reading the rest: {formatBytes(done)} of {formatBytes(total)}
      </p>
      <Rows rows={firstRows} />
    </div>
  );
}

function Rows({ rows }: { readonly rows: Excerpt }): ReactNode {
  const { fields, cells } = rows;
  const gridId = useId();
  const box = useRef<HTMLDivElement>(null);
  const room = useSize(box).width;
  const natural = fields.map((field, column) => naturalWidth(field, cells[column]));
  const placed = placeColumns(natural, { pinned: [], hidden: [], resized: new Map() }, GUTTER, room);
  const columns = visibleColumns(placed, 0, room);
  const loaded = { ...rows, viewKey: "", start: 0, columns: [...fields.keys()] };
  return (
    <div ref={box} role="grid" className="sheaf-grid-first" aria-label="First rows" aria-rowcount={-1} aria-readonly>
      <div role="row" className="sheaf-header-row" aria-rowindex={1}>
        <div role="columnheader" className="sheaf-gutter" aria-colindex={1}>
          #
        </div>
        {columns.map((one) => (
          <div key={one.column} role="columnheader" className="sheaf-header" style={columnStyle(one)}>
            <div className="sheaf-header-title">
              <span className="sheaf-header-name sheaf-clip">{fields[one.column].name}</span>
            </div>
            <div className="sheaf-summary" data-pending />
          </div>
        ))}
      </div>
      {cells[0]?.map((_, row) => (
        <GridRow key={row} {...{ gridId, row, fields, columns, loaded }} />
      ))}
    </div>
  );
}
