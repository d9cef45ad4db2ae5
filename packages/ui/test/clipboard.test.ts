import { expect, test, vi } from "vitest";
import { copyCells } from "../src/grid/clipboard.ts";

test("a selection of over a million cells is refused without asking the worker for them", async () => {
  const session = { rows: vi.fn() };
  const bounds = { top: 0, bottom: 500_000, left: 0, right: 1 };
  const message = await copyCells(session, {}, {}, [{ column: 0 }, { column: 1 }], bounds);
  expect(message).toBe("Select at most 1,000,000 cells to copy.");
  expect(session.rows).not.toHaveBeenCalled();
});
