import { expect, test } from "vitest";
import {
  barPosition,
  placeColumns,
  ROW_HEIGHT,
  scrolledTop,
  scrollRange,
  visibleColumns,
} from "../src/grid/geometry.ts";
import { moveByKey } from "../src/grid/selection.ts";

const range = scrollRange(100_000_000, 280);

test("the ends of the scroll bar are the ends of the rows", () => {
  expect(scrolledTop(5e8, 4e6, 0, range)).toBe(0);
  expect(scrolledTop(0, 0, range.bar, range)).toBe(100_000_000 * ROW_HEIGHT - 280);
});

test("a small scroll moves the rows as far, and a drag moves them in proportion", () => {
  expect(scrolledTop(1e9, 3e6, 3e6 + 56, range)).toBe(1e9 + 56);
  expect(scrolledTop(0, 0, range.bar / 2, range)).toBeCloseTo(range.rows / 2);
});

test("near either end the bar has room for every remaining row", () => {
  expect(barPosition(5000, range)).toBe(5000);
  expect(barPosition(range.rows - 5000, range)).toBe(range.bar - 5000);
});

test("pinned columns come first and stay visible, and hidden ones take no room", () => {
  const placed = placeColumns([100, 100, 100, 100], { pinned: [2], hidden: [0], resized: new Map([[1, 70]]) }, 40, 200);
  expect(placed.map(({ column, left }) => [column, left])).toEqual([
    [2, 40],
    [1, 140],
    [3, 210],
  ]);
  expect(visibleColumns(placed, 220, 200).map(({ column }) => column)).toEqual([2, 3]);
});

test("keys stop at the grid's edges, and only Up enters the header", () => {
  const size = { rows: 50, columns: 3, pageRows: 10 };
  expect(moveByKey({ row: 0, position: 0 }, "ArrowUp", false, size)).toEqual({ row: -1, position: 0 });
  expect(moveByKey({ row: 4, position: 1 }, "PageUp", false, size)).toEqual({ row: 0, position: 1 });
  expect(moveByKey({ row: 4, position: 1 }, "End", true, size)).toEqual({ row: 49, position: 2 });
  expect(moveByKey({ row: -1, position: 0 }, "ArrowDown", false, { ...size, rows: 0 })).toEqual({
    row: -1,
    position: 0,
  });
});
