import type { TableHandle, View } from "@sheaf/core/worker";
import {
  type CSSProperties,
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
  useEffect,
  useEffectEvent,
  useId,
  useMemo,
  useRef,
  useState,
} from "react";
import { ErrorNote } from "../common/fields.tsx";
import { formatCount, plural } from "../common/format.ts";
import { useSize } from "../common/use-size.ts";
import { useSession } from "../session/provider.tsx";
import { MAX_COPIED_CELLS, toTabSeparated } from "./clipboard.ts";
import { ColumnMenu } from "./column-menu.tsx";
import { gutterWidth, MIN_COLUMN_WIDTH, naturalWidth } from "./column-widths.ts";
import {
  type ColumnArrangement,
  placeColumns,
  reveal,
  ROW_HEIGHT,
  scrollRange,
  spacerHeight,
  visibleColumns,
} from "./geometry.ts";
import { cellId, GridRow } from "./grid-row.tsx";
import { GridToolbar } from "./grid-toolbar.tsx";
import { HeaderCell } from "./header-cell.tsx";
import { HeaderSummary } from "./header-summary.tsx";
import { boundsOf, clampPoint, HEADER_ROW, moveByKey, type Point, type Selection } from "./selection.ts";
import { type LoadedRows, useRows } from "./use-rows.ts";
import { useScroll } from "./use-scroll.ts";
import { cycleSort } from "./view-edits.ts";

/** Where the user is in a grid. Spread it into an `Inspector`. */
export interface GridFocus {
  readonly column: number;
  /** Counts within the view. Absent on a header. */
  readonly row?: number;
  readonly view: View;
}

export interface DataGridProps {
  readonly table: TableHandle;
  /** The filters, search and sort, if you keep them yourself. */
  readonly view?: View;
  readonly onViewChange?: (view: View) => void;
  readonly onFocusChange?: (focus: GridFocus) => void;
  /** Each new object scrolls to its column and selects that header. */
  readonly goTo?: { readonly column?: number };
  /** The most rows to show at once. The default is 10. */
  readonly visibleRows?: number;
  /** Whether headers chart their column. By default they do from 20 rows. */
  readonly summaries?: boolean;
  /** The grid's accessible name. */
  readonly label?: string;
  /** Your own controls, for the end of the toolbar. */
  readonly actions?: ReactNode;
}

/** A table of any size, with sorting, filtering, search and column summaries. Only what is on screen leaves the worker. */
export function DataGrid(props: DataGridProps): ReactNode {
  return <Grid key={props.table.id} {...props} />;
}

const NO_VIEW: View = {};
const RESIZE_STEP = 20;

function Grid(props: DataGridProps): ReactNode {
  const { table, visibleRows = 10, summaries = table.numRows >= 20, label = "Table", actions } = props;
  const { fields } = table;
  const session = useSession();
  const gridId = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const room = useSize(scroller).width;

  const [ownView, setOwnView] = useState(NO_VIEW);
  const view = props.view ?? ownView;
  const [numRows, setNumRows] = useState(table.numRows);
  const [sample, setSample] = useState<LoadedRows>();
  const [arrangement, setArrangement] = useState<ColumnArrangement>({ pinned: [], hidden: [], resized: new Map() });
  const [selection, setSelection] = useState<Selection>();
  const [menu, setMenu] = useState<{ readonly column: number; readonly anchor: Element }>();
  const [notice, setNotice] = useState("");

  // The height follows the table and not the view, so that the page holds still under a brush.
  const pageRows = Math.max(1, Math.min(visibleRows, table.numRows));
  const bodyHeight = pageRows * ROW_HEIGHT;
  const headerHeight = summaries ? 82 : 34;
  const gutter = gutterWidth(table.numRows);
  const scroll = useScroll(scroller, scrollRange(numRows, bodyHeight));
  const natural = useMemo(
    () => fields.map((field, column) => naturalWidth(field, sample?.cells[sample.columns.indexOf(column)])),
    [fields, sample],
  );
  const placed = useMemo(() => placeColumns(natural, arrangement, gutter, room), [natural, arrangement, gutter, room]);
  const columns = useMemo(() => visibleColumns(placed, scroll.left, room), [placed, scroll.left, room]);
  const nearColumns = visibleColumns(placed, scroll.left - 400, room + 800).map(({ column }) => column);
  const firstRow = Math.floor(scroll.top / ROW_HEIGHT);
  const endRow = Math.min(numRows, firstRow + pageRows + 1);
  const { loaded, error } = useRows(table, view, [firstRow, firstRow + pageRows], nearColumns, (rows) => {
    setNumRows(rows.numRows);
    if (room > 0) setSample((first) => first ?? rows);
  });
  const isBusy = error === undefined && loaded?.viewKey !== JSON.stringify(view);

  const size = { rows: numRows, columns: placed.length, pageRows };
  const active = selection && placed.length > 0 ? clampPoint(selection.active, size) : undefined;
  const bounds = selection && active && boundsOf({ anchor: clampPoint(selection.anchor, size), active });
  const activeColumn = active && placed[active.position].column;
  const activeRow = active?.row === HEADER_ROW ? undefined : active?.row;
  const isActiveDrawn =
    columns.some(({ column }) => column === activeColumn) &&
    (activeRow === undefined || (activeRow >= firstRow && activeRow < endRow));

  const reportFocus = (): void => {
    if (activeColumn !== undefined) props.onFocusChange?.({ column: activeColumn, row: activeRow, view });
  };
  const onFocusMoved = useEffectEvent(reportFocus);
  useEffect(() => onFocusMoved(), [activeColumn, activeRow, view]);

  const changeView = (next: View): void => {
    setOwnView(next);
    props.onViewChange?.(next);
    scroll.scrollTo(0);
  };
  const resize = (column: number, width: number): void =>
    setArrangement({ ...arrangement, resized: new Map(arrangement.resized).set(column, width) });
  const openMenu = (position: number): void => {
    const anchor = document.getElementById(cellId(gridId, HEADER_ROW, position));
    if (anchor !== null) setMenu({ column: placed[position].column, anchor });
  };
  const select = (point: Point, extend: boolean): void => {
    setNotice("");
    setSelection({ anchor: extend && selection ? selection.anchor : point, active: point });
  };

  const scrollToCell = ({ row, position }: Point): void => {
    const { left, width, pinned } = placed[position];
    const covered = placed.find((column) => !column.pinned)?.left ?? gutter;
    scroll.scrollTo(
      row === HEADER_ROW ? scroll.top : reveal(scroll.top, bodyHeight, row * ROW_HEIGHT, ROW_HEIGHT),
      pinned ? scroll.left : reveal(scroll.left, room - covered, left - covered, width),
    );
  };

  const goToColumn = useEffectEvent((wanted: number | undefined) => {
    const position = placed.findIndex(({ column }) => column === wanted);
    if (position < 0) return;
    select({ row: HEADER_ROW, position }, false);
    scrollToCell({ row: HEADER_ROW, position });
  });
  useEffect(() => {
    const frame = requestAnimationFrame(() => goToColumn(props.goTo?.column));
    return () => cancelAnimationFrame(frame);
  }, [props.goTo]);

  const copy = async (): Promise<string> => {
    if (bounds === undefined || bounds.bottom === HEADER_ROW) return "";
    const copied = placed.slice(bounds.left, bounds.right + 1).map(({ column }) => column);
    const count = bounds.bottom - bounds.top + 1;
    if (count * copied.length > MAX_COPIED_CELLS) return `Select at most ${plural(MAX_COPIED_CELLS, "cell")} to copy.`;
    const { cells } = await session.rows(table, { view, start: bounds.top, count, columns: copied });
    await navigator.clipboard.writeText(
      toTabSeparated(
        cells,
        copied.map((column) => fields[column]),
      ),
    );
    return `Copied ${plural(count * copied.length, "cell")}`;
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    if (active === undefined) return;
    const { key, altKey, shiftKey } = event;
    const far = event.ctrlKey || event.metaKey;
    const { column, width } = placed[active.position];
    const onHeader = active.row === HEADER_ROW;
    const target = altKey ? undefined : moveByKey(active, key, far, size);
    if (target !== undefined) {
      select(target, shiftKey);
      scrollToCell(target);
    } else if (altKey && key === "ArrowDown") openMenu(active.position);
    else if (altKey && onHeader && (key === "ArrowLeft" || key === "ArrowRight")) {
      resize(column, Math.max(MIN_COLUMN_WIDTH, width + (key === "ArrowLeft" ? -RESIZE_STEP : RESIZE_STEP)));
    } else if (onHeader && (key === "Enter" || key === " ")) changeView(cycleSort(view, column, shiftKey));
    else if (far && key === "a") {
      setSelection({ anchor: { row: Infinity, position: Infinity }, active: { row: 0, position: 0 } });
    } else if (far && key === "c")
      copy().then(setNotice, (failure: Error) => setNotice(`Not copied: ${failure.message}`));
    else return;
    event.preventDefault();
    event.stopPropagation();
  };

  const onPointer = (event: PointerEvent, isDrag: boolean): void => {
    const cell = (event.target as Element).closest<HTMLElement>("[data-position]");
    if (cell === null || event.buttons !== 1) return;
    const point = { row: Number(cell.dataset.row), position: Number(cell.dataset.position) };
    if (isDrag && (point.row === HEADER_ROW || activeRow === undefined)) return;
    select(point, point.row !== HEADER_ROW && (isDrag || event.shiftKey));
  };

  const last = placed.at(-1);
  return (
    <div className="sheaf sheaf-grid" style={{ "--sheaf-gutter": `${gutter}px` } as CSSProperties}>
      <GridToolbar
        fields={fields}
        view={view}
        hidden={arrangement.hidden.length}
        onViewChange={changeView}
        onShowAll={() => setArrangement({ ...arrangement, hidden: [] })}
      >
        {actions}
      </GridToolbar>
      {error && <ErrorNote>{error.message}</ErrorNote>}
      <div
        ref={scroller}
        role="grid"
        className="sheaf-grid-scroller"
        tabIndex={0}
        aria-label={label}
        aria-rowcount={numRows + 1}
        aria-colcount={placed.length + 1}
        aria-multiselectable
        aria-readonly
        aria-busy={isBusy}
        aria-activedescendant={active && isActiveDrawn ? cellId(gridId, active.row, active.position) : undefined}
        onScroll={scroll.onScroll}
        onKeyDown={onKeyDown}
        onPointerDown={(event) => onPointer(event, false)}
        onPointerOver={(event) => onPointer(event, true)}
        onFocus={() =>
          selection ? reportFocus() : select({ row: firstRow, position: columns[0]?.position ?? 0 }, false)
        }
      >
        {/* This block alone sets the height, so that a horizontal scroll bar adds to it and covers no row. */}
        <div style={{ height: headerHeight + bodyHeight, width: last ? last.left + last.width : 0, minWidth: "100%" }}>
          <div style={{ height: headerHeight + Math.max(bodyHeight, spacerHeight(numRows)) }}>
            <div className="sheaf-grid-window" style={{ height: headerHeight + bodyHeight }}>
              <div role="row" className="sheaf-header-row" aria-rowindex={1} style={{ height: headerHeight }}>
                <div role="columnheader" className="sheaf-gutter" aria-colindex={1}>
                  #
                </div>
                {columns.map((one) => (
                  <HeaderCell
                    key={one.column}
                    id={cellId(gridId, HEADER_ROW, one.position)}
                    field={fields[one.column]}
                    placed={one}
                    order={view.sort?.find(({ column }) => column === one.column)?.order}
                    isCurrent={one.column === activeColumn}
                    isActive={one.column === activeColumn && activeRow === undefined}
                    onSort={(keepOthers) => changeView(cycleSort(view, one.column, keepOthers))}
                    onMenu={() => openMenu(one.position)}
                    onResize={(width) => resize(one.column, width)}
                  >
                    {summaries && (
                      <HeaderSummary
                        table={table}
                        column={one.column}
                        view={view}
                        enabled={sample !== undefined}
                        onViewChange={changeView}
                      />
                    )}
                  </HeaderCell>
                ))}
              </div>
              <div
                role="rowgroup"
                className="sheaf-grid-body"
                style={{ marginTop: firstRow * ROW_HEIGHT - scroll.top }}
              >
                {Array.from({ length: endRow - firstRow }, (_, i) => {
                  const row = firstRow + i;
                  const isSelected = bounds !== undefined && row >= bounds.top && row <= bounds.bottom;
                  return (
                    <GridRow
                      key={row}
                      gridId={gridId}
                      row={row}
                      fields={fields}
                      columns={columns}
                      loaded={loaded}
                      active={active?.row === row ? active.position : -1}
                      selectedFrom={isSelected ? bounds.left : -1}
                      selectedTo={isSelected ? bounds.right : -1}
                    />
                  );
                })}
              </div>
            </div>
          </div>
        </div>
      </div>
      {numRows === 0 && table.numRows > 0 && (
        <p className="sheaf-grid-empty" style={{ marginTop: -bodyHeight, height: bodyHeight }}>
          No rows match.
        </p>
      )}
      <div className="sheaf-grid-footer">
        <span role="status">
          {numRows !== table.numRows && `${formatCount(numRows)} of `}
          {plural(table.numRows, "row")}
        </span>
        <span aria-live="polite">{notice || plural(fields.length, "column")}</span>
      </div>
      {menu && (
        <ColumnMenu
          {...menu}
          field={fields[menu.column]}
          view={view}
          isPinned={arrangement.pinned.includes(menu.column)}
          onViewChange={changeView}
          onPin={() => setArrangement({ ...arrangement, pinned: toggled(arrangement.pinned, menu.column) })}
          onHide={() => setArrangement({ ...arrangement, hidden: toggled(arrangement.hidden, menu.column) })}
          onClose={() => setMenu(undefined)}
        />
      )}
    </div>
  );
}

function toggled(columns: readonly number[], column: number): number[] {
  return columns.includes(column) ? columns.filter((other) => other !== column) : [...columns, column];
}
