/** Makers of the operators that several verbs need. */
import type { Ids } from "./bind.ts";
import type { BoundExpr, Computed, Plan, PlanColumn } from "./plan.ts";
import type { PlanSource } from "./source.ts";
import { referTo } from "./walk.ts";

export interface Named {
  readonly name: string;
  readonly expr: BoundExpr;
}

export function scan(source: PlanSource, ids: Ids): Plan {
  const columns = source.schema.fields.map((field) => ({ id: ids.take(), field }));
  return { op: "scan", source, columns, positions: columns.map((_, i) => i) };
}

export function filter(input: Plan, predicate: BoundExpr, columns = input.columns): Plan {
  return { op: "filter", input, predicate, columns };
}

/** A column that is only passed on keeps its nullability and metadata, and its id unless it is renamed or repeated. */
export function project(input: Plan, outputs: readonly Named[], ids: Ids): Plan {
  const known = new Map(input.columns.map((column) => [column.id, column]));
  const passed = new Set<number>();
  const computed: Computed[] = [];
  const columns = outputs.map(({ name, expr }): PlanColumn => {
    const source = expr.op === "column" ? known.get(expr.id) : undefined;
    if (source?.field.name === name && !passed.has(source.id)) {
      passed.add(source.id);
      return source;
    }
    const column = source ? { id: ids.take(), field: { ...source.field, name } } : ids.column(name, expr.type);
    computed.push({ id: column.id, expr });
    return column;
  });
  return { op: "project", input, computed, columns };
}

export function keep(column: PlanColumn): Named {
  return { name: column.field.name, expr: referTo(column) };
}

/** The same rows with only `columns`. */
export function narrow(input: Plan, columns: readonly PlanColumn[]): Plan {
  const same = columns.length === input.columns.length && columns.every(({ id }, i) => id === input.columns[i].id);
  return same ? input : { op: "project", input, computed: [], columns };
}

export function nullable(column: PlanColumn): PlanColumn {
  return column.field.nullable ? column : { id: column.id, field: { ...column.field, nullable: true } };
}
