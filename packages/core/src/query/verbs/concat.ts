import { scalar } from "../../data/from-values.ts";
import { unifySchemas } from "../../types/unify-schemas.ts";
import { castTo } from "../plan/bind-call.ts";
import type { Ids } from "../plan/bind.ts";
import { literal } from "../plan/literals.ts";
import { project } from "../plan/operators.ts";
import type { Plan } from "../plan/plan.ts";
import { referTo, schemaOf } from "../plan/walk.ts";

/** Matches columns by name. One that an input lacks is null there, and differing types widen to one that holds both. */
export function concat(inputs: readonly Plan[], ids: Ids): Plan {
  const schemas = inputs.map(schemaOf);
  if (schemas.every((schema) => schema.equals(schemas[0]))) return stack(inputs, ids);
  const { fields } = unifySchemas(schemas, { promote: "permissive" });
  const aligned = inputs.map((input) => {
    const own = new Map(input.columns.map((column) => [column.field.name, referTo(column)]));
    const outputs = fields.map(({ name, type }) => ({
      name,
      expr: castTo(own.get(name) ?? literal(scalar(null, type)), type),
    }));
    return project(input, outputs, ids);
  });
  return stack(aligned, ids);
}

/** Inputs whose columns already have the same names and types. */
export function stack(inputs: readonly Plan[], ids: Ids): Plan {
  const columns = inputs[0].columns.map(({ field }, i) => ({
    id: ids.take(),
    field: { ...field, nullable: inputs.some((input) => input.columns[i].field.nullable) },
  }));
  return { op: "concat", inputs, columns };
}
