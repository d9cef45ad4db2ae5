import { clamp } from "./geometry.ts";

export const HEADER_ROW = -1;

/** A cell, by its row in the view and its position among the shown columns. */
export interface Point {
  readonly row: number;
  readonly position: number;
}

export interface Selection {
  readonly anchor: Point;
  readonly active: Point;
}

export interface Bounds {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

export interface GridSize {
  readonly rows: number;
  readonly columns: number;
  readonly pageRows: number;
}

export function clampPoint({ row, position }: Point, size: GridSize): Point {
  return { row: clamp(row, HEADER_ROW, size.rows - 1), position: clamp(position, 0, size.columns - 1) };
}

/** Where a key of the ARIA grid pattern leads, or undefined for any other key. `far` is Ctrl or Command. */
export function moveByKey({ row, position }: Point, key: string, far: boolean, size: GridSize): Point | undefined {
  const step = far ? Infinity : 1;
  const to = (nextRow: number, nextPosition: number): Point =>
    clampPoint({ row: nextRow, position: nextPosition }, size);
  switch (key) {
    case "ArrowUp":
      return to(far ? Math.min(row, 0) : row - 1, position);
    case "ArrowDown":
      return to(row + step, position);
    case "ArrowLeft":
      return to(row, position - step);
    case "ArrowRight":
      return to(row, position + step);
    case "PageUp":
      return to(Math.max(Math.min(row, 0), row - size.pageRows), position);
    case "PageDown":
      return to(row + size.pageRows, position);
    case "Home":
      return to(far ? 0 : row, 0);
    case "End":
      return to(far ? Infinity : row, Infinity);
    default:
      return undefined;
  }
}

/** The selected cells, both ends included. The header is never among them. */
export function boundsOf({ anchor, active }: Selection): Bounds {
  return {
    top: Math.max(0, Math.min(anchor.row, active.row)),
    bottom: Math.max(anchor.row, active.row),
    left: Math.min(anchor.position, active.position),
    right: Math.max(anchor.position, active.position),
  };
}
