import { readTable, table } from "@sheaf/core";
import { type ColumnTable, op, table as arqueroTable } from "arquero";
import type { Engine } from "../queries/engine.ts";
import { fingerprintOf } from "../queries/sheaf-engine.ts";

/** Only the scans and the plain group-bys: a sort or a join of 10M rows takes it minutes. */
const QUERIES: Record<string, (x: ColumnTable) => ColumnTable> = {
  sum: (x) => x.rollup({ v3: op.sum("v3") }),
  filter: (x) => x.filter("d.v3 > 50").reify(),
  q1: (x) => x.groupby("id1").rollup({ v1: op.sum("v1") }),
  q3: (x) => x.groupby("id3").rollup({ v1: op.sum("v1"), v3: op.mean("v3") }),
  q4: (x) => x.groupby("id4").rollup({ v1: op.mean("v1"), v2: op.mean("v2"), v3: op.mean("v3") }),
  q5: (x) => x.groupby("id6").rollup({ v1: op.sum("v1"), v2: op.sum("v2"), v3: op.sum("v3") }),
};

/** Arquero gets JavaScript arrays with each distinct string made once, which is its fastest form. */
export function arqueroEngine(): Engine {
  let x: ColumnTable;
  let answer: ColumnTable | undefined;
  return {
    async load(_name, file) {
      const { schema, columns } = await readTable(new URL(`/data/${file}`, location.href));
      const known = new Map<unknown, unknown>();
      const intern = (value: unknown): unknown =>
        typeof value === "string" ? (known.get(value) ?? known.set(value, value).get(value)) : value;
      x = arqueroTable(Object.fromEntries(schema.names.map((name, i) => [name, columns[i].toArray().map(intern)])));
    },
    prepare: ({ name }) => (name in QUERIES ? () => Promise.resolve(void (answer = QUERIES[name](x))) : undefined),
    fingerprint() {
      const columns = answer!
        .columnNames()
        .map((name): [string, unknown[]] => [name, answer!.array(name) as unknown[]]);
      return Promise.resolve(fingerprintOf(table(Object.fromEntries(columns))));
    },
    dropAnswer: () => Promise.resolve((answer = undefined)),
  };
}
