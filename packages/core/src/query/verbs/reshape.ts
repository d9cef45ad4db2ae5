/** The verbs that trade rows for columns. */
import { formatCount, SheafError } from "../../base/error.ts";
import { DEFAULT_LIMITS } from "../../base/limits.ts";
import { plainTypeOf } from "../../compute/exec/decode.ts";
import { scalar } from "../../data/from-values.ts";
import type { Table } from "../../data/table.ts";
import { string } from "../../types/flat-types.ts";
import { formatType } from "../../types/format-type.ts";
import { isListLike } from "../../types/predicates.ts";
import { col } from "../expr/build.ts";
import { asList, callNode } from "../expr/to-node.ts";
import { castTo, unify } from "../plan/bind-call.ts";
import { findColumn, type Ids } from "../plan/bind.ts";
import { literal } from "../plan/literals.ts";
import { keep, project } from "../plan/operators.ts";
import type { Plan } from "../plan/plan.ts";
import { referTo } from "../plan/walk.ts";
import { aggregate } from "./aggregate.ts";
import { unnest } from "./columns.ts";
import { stack } from "./concat.ts";
import { type NamedNode, namedNodes, refuseRepeats } from "./selection.ts";

export interface PivotOptions<Names extends string = string> {
  /** The column whose values become column names. */
  readonly on: Names;
  /** The column that fills the cells. */
  readonly values: Names;
  /** The columns that tell rows apart. The default is all others. */
  readonly index?: Names | readonly Names[];
  /** The aggregate for a cell, such as "sum". Without one, two values for one cell are an error. */
  readonly aggregate?: string;
  /** The new columns' names. Without them, `on` is read once when the query is planned, which needs it in memory. */
  readonly names?: readonly string[];
}

export interface UnpivotOptions<Names extends string = string> {
  /** The columns that are repeated in each row. */
  readonly index?: Names | readonly Names[];
  /** The columns to stack. The default is all others. */
  readonly on?: Names | readonly Names[];
  /** The default is "variable". */
  readonly variableName?: string;
  /** The default is "value". */
  readonly valueName?: string;
}

/** A name that no file would have, for a column that lives only inside a verb. */
const HIDDEN = "\u0000pivot";

export function explode(input: Plan, name: string, ids: Ids): Plan {
  const list = findColumn(input.columns, name);
  const type = plainTypeOf(list.field.type);
  if (!isListLike(type)) {
    throw new SheafError("TYPE", `explode takes a list, and ${JSON.stringify(name)} is ${formatType(type)}.`);
  }
  const item = ids.column(name, type.valueField.type);
  const columns = input.columns.map((column) => (column === list ? item : column));
  return { op: "explode", input, id: item.id, expr: referTo(list), columns };
}

/** New columns come in order of first appearance. */
export function pivot(input: Plan, options: PivotOptions, ids: Ids, run: (plan: Plan) => Table): Plan {
  const { on, values } = options;
  const others = input.columns.map(({ field }) => field.name).filter((name) => name !== on && name !== values);
  const index = namedNodes(options.index === undefined ? others : asList(options.index));
  const label: NamedNode = { name: HIDDEN, node: col(on).cast(string()).fillNull("null").node };
  const keyNames = options.names ?? distinctNames(run(aggregate(input, [label], [], ids)), on);

  let [cells, key, value] = [input, label.node, col(values).node];
  if (options.aggregate !== undefined) {
    const reducer = options.aggregate === "sum" ? "sum_checked" : options.aggregate;
    const cell = { name: `${HIDDEN} cell`, node: callNode(reducer, [col(values)]) };
    cells = aggregate(input, [...index, label], [cell], ids);
    [key, value] = [col(label.name).node, col(cell.name).node];
  }
  const node = { op: "call", name: "pivot_wider", args: [key, value], options: { keyNames } } as const;
  return unnest(aggregate(cells, index, [{ name: HIDDEN, node }], ids), [HIDDEN], ids);
}

/** All rows for the first stacked column come first, then all for the second. */
export function unpivot(source: () => Plan, options: UnpivotOptions, ids: Ids): Plan {
  const { variableName = "variable", valueName = "value" } = options;
  const index = asList(options.index);
  const { columns } = source();
  const others = columns.map(({ field }) => field.name).filter((name) => !index.includes(name));
  const names = options.on === undefined ? others : asList(options.on);
  if (names.length === 0) throw new SheafError("INVALID", "unpivot has no column to stack.");
  const stacked = names.map((name) => referTo(findColumn(columns, name)));
  const [{ type }] = unify(stacked, "The columns to unpivot");
  const parts = names.map((name) => {
    const input = source();
    const outputs = [
      ...index.map((key) => keep(findColumn(input.columns, key))),
      { name: variableName, expr: literal(scalar(name)) },
      { name: valueName, expr: castTo(referTo(findColumn(input.columns, name)), type) },
    ];
    refuseRepeats("unpivot", outputs);
    return project(input, outputs, ids);
  });
  return stack(parts, ids);
}

function distinctNames(found: Table, on: string): string[] {
  if (found.numRows <= DEFAULT_LIMITS.maxColumns) return found.columns[0].toArray() as string[];
  const counts = `${formatCount(found.numRows)} columns, and the limit is ${formatCount(DEFAULT_LIMITS.maxColumns)}`;
  throw new SheafError("LIMIT", `A pivot on ${JSON.stringify(on)} would give ${counts}.`);
}
