import { readdirSync, readFileSync } from "node:fs";
import { afterAll, expect, test } from "vitest";
import { Session } from "../../src/worker/index.ts";
import { TEST_DATA } from "../support/settings.ts";
import { startWorker } from "./local-worker.ts";

const folder = `${TEST_DATA}/arrow-integration/cpp-21.0.0`;
const session = new Session({ worker: startWorker });
afterAll(() => session.terminate());

test.skipIf(TEST_DATA === undefined)(
  "every column of Arrow's integration files can be shown, summarised and brushed",
  async () => {
    for (const name of readdirSync(folder).filter((file) => file.endsWith(".stream"))) {
      const table = await session.open(readFileSync(`${folder}/${name}`));
      const rowsIn = async (view) => (await session.rows(table, { view, start: 0, count: 0, columns: [] })).numRows;
      expect.soft(await rowsIn({ search: "1" }).catch(String), name).toBeTypeOf("number");

      const check = async (column) => {
        const [cells] = (await session.rows(table, { start: 0, count: table.numRows, columns: [column] })).cells;
        const nulls = cells.filter((text) => text === null).length;
        const { kind, buckets, ...summary } = await session.summary(table, column);
        expect([summary.nulls, (await session.profile(table, column)).nulls]).toEqual([nulls, nulls]);
        expect(await rowsIn({ filters: [{ column, op: "null" }] })).toBe(nulls);
        expect((await session.layout(table, column)).tree.label).toBe("chunks");
        if (cells.length > 0) expect((await session.value(table, column, 0)).text === null).toBe(cells[0] === null);

        const { from, to, label, count } = buckets.filter((bucket) => bucket.count > 0).at(1) ?? {};
        const filter = kind === "top" ? { column, op: "in", values: [label] } : { column, op: "range", from, to };
        if (count !== undefined) expect(await rowsIn({ filters: [filter] })).toBe(count);
      };
      for (const [column, field] of table.fields.entries()) {
        expect.soft(await check(column).catch(String), `${name}: ${field.name}`).toBeUndefined();
      }
    }
  },
);
