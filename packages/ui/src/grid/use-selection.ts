import { type PointerEvent, type RefObject, useEffect, useEffectEvent, useState } from "react";
import { clamp, type PlacedColumn, reveal, ROW_HEIGHT } from "./geometry.ts";
import {
  type Bounds,
  boundsOf,
  clampPoint,
  type GridSize,
  HEADER_ROW,
  type Point,
  type Selection,
} from "./selection.ts";
import type { Scroll } from "./use-scroll.ts";

/** While a drag is outside the grid, each frame scrolls by this share of how far outside it is. */
const DRAG_SPEED = 0.35;

/** Where the cells are. */
export interface Viewport {
  readonly scroller: RefObject<HTMLElement | null>;
  readonly scroll: Scroll;
  readonly placed: readonly PlacedColumn[];
  readonly size: GridSize;
  readonly room: number;
  readonly headerHeight: number;
}

export interface GridSelection {
  readonly active?: Point;
  readonly bounds?: Bounds;
  readonly select: (point: Point, extend: boolean) => void;
  /** Selects a cell and scrolls to it. */
  readonly moveTo: (point: Point, extend: boolean) => void;
  readonly selectAll: () => void;
  readonly onPointerDown: (event: PointerEvent) => void;
}

export function useSelection({ scroller, scroll, placed, size, room, headerHeight }: Viewport): GridSelection {
  const [selection, setSelection] = useState<Selection>();
  const [isDragging, setDragging] = useState(false);
  const active = selection && placed.length > 0 ? clampPoint(selection.active, size) : undefined;
  const bodyHeight = size.pageRows * ROW_HEIGHT;
  // The gutter and the pinned columns cover the start of the others.
  const covered = placed.find(({ pinned }) => !pinned)?.left ?? 0;

  const select = (point: Point, extend: boolean): void =>
    setSelection((before) => ({ anchor: extend && before ? before.anchor : point, active: point }));

  const dragTo = useEffectEvent(({ clientX, clientY }: MouseEvent) => {
    const box = scroller.current?.getBoundingClientRect();
    if (box === undefined || selection === undefined) return;
    const [x, y] = [clientX - box.left, clientY - box.top - headerHeight];
    const [insideX, insideY] = [clamp(x, placed[0].left, room - 1), clamp(y, 0, bodyHeight - 1)];
    if (insideX !== x || insideY !== y)
      scroll.scrollTo(scroll.top + (y - insideY) * DRAG_SPEED, scroll.left + (x - insideX) * DRAG_SPEED);
    const left = insideX < covered && placed[0].pinned ? insideX : insideX + scroll.left;
    const position = placed.findLast((column) => column.left <= left)?.position ?? 0;
    const point = clampPoint({ row: Math.floor((scroll.top + insideY) / ROW_HEIGHT), position }, size);
    if (point.row !== active?.row || point.position !== active.position) select(point, true);
  });

  useEffect(() => {
    if (!isDragging) return;
    let pointer: MouseEvent | undefined;
    let frame = requestAnimationFrame(function follow() {
      if (pointer !== undefined) dragTo(pointer);
      frame = requestAnimationFrame(follow);
    });
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener("pointermove", (event) => dragTo((pointer = event)), { signal });
    for (const type of ["pointerup", "pointercancel"]) addEventListener(type, () => setDragging(false), { signal });
    return () => {
      listening.abort();
      cancelAnimationFrame(frame);
    };
  }, [isDragging]);

  return {
    active,
    bounds: selection && active && boundsOf({ anchor: clampPoint(selection.anchor, size), active }),
    select,
    moveTo(point, extend) {
      const { left, width, pinned } = placed[point.position];
      select(point, extend);
      scroll.scrollTo(
        point.row === HEADER_ROW ? scroll.top : reveal(scroll.top, bodyHeight, point.row * ROW_HEIGHT, ROW_HEIGHT),
        pinned ? scroll.left : reveal(scroll.left, room - covered, left - covered, width),
      );
    },
    selectAll: () => setSelection({ anchor: { row: Infinity, position: Infinity }, active: { row: 0, position: 0 } }),
    onPointerDown(event) {
      const cell = (event.target as Element).closest<HTMLElement>("[data-position]");
      if (cell === null || event.button !== 0) return;
      const point = { row: Number(cell.dataset.row), position: Number(cell.dataset.position) };
      select(point, point.row !== HEADER_ROW && event.shiftKey);
      // A finger scrolls instead.
      setDragging(point.row !== HEADER_ROW && event.pointerType !== "touch");
    },
  };
}
