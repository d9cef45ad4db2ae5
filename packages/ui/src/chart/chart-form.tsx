import type { Field } from "@sheaf/core";
import type { ChartAggregate, ChartKind, ChartSpec } from "@sheaf/core/worker";
import type { ReactNode } from "react";
import { SelectField } from "../common/fields.tsx";
import { isNumberType, isTimeType } from "../common/format.ts";

const KINDS: readonly (readonly [ChartKind, string])[] = [
  ["bar", "Bar"],
  ["line", "Line"],
  ["scatter", "Scatter"],
  ["histogram", "Histogram"],
  ["heatmap", "Heat map"],
];
const AGGREGATES: readonly ChartAggregate[] = ["sum", "mean", "median", "min", "max"];

const isContinuous = ({ type }: Field): boolean => isNumberType(type) || isTimeType(type);

/** The chart that says most about one column. */
export function chartFor(field: Field): ChartSpec {
  return { kind: isContinuous(field) ? "histogram" : "bar", x: field.name };
}

interface ChartFormProps {
  readonly fields: readonly Field[];
  readonly spec: ChartSpec;
  readonly onChange: (spec: ChartSpec) => void;
}

export function ChartForm({ fields, spec, onChange }: ChartFormProps): ReactNode {
  const namesOf = (keep: (field: Field) => boolean): string[] => fields.filter(keep).map(({ name }) => name);
  const numbers = namesOf(({ type }) => isNumberType(type));
  const xChoices = (kind: ChartKind): string[] => namesOf((field) => kind === "bar" || isContinuous(field));
  const isGrouped = (kind: ChartKind): boolean => kind === "bar" || kind === "line";

  const changeKind = (kind: ChartKind): void => {
    const x = xChoices(kind).includes(spec.x) ? spec.x : (xChoices(kind)[0] ?? spec.x);
    if (isGrouped(kind)) onChange({ ...spec, kind, x });
    else
      onChange({ kind, x, y: kind === "histogram" ? undefined : (spec.y ?? numbers.find((name) => name !== x) ?? x) });
  };
  return (
    <div className="sheaf-chart-form">
      <SelectField label="Kind" value={spec.kind} choices={KINDS} onChange={changeKind} />
      <SelectField
        label={spec.kind === "bar" ? "Group by" : "X"}
        value={spec.x}
        choices={xChoices(spec.kind)}
        onChange={(x) => onChange({ ...spec, x })}
      />
      {spec.kind !== "histogram" && (
        <SelectField
          label={spec.kind === "bar" ? "Measure" : "Y"}
          value={spec.y ?? ""}
          choices={isGrouped(spec.kind) ? [["", "Count of rows"], ...numbers] : numbers}
          onChange={(y) => onChange(y === "" ? { kind: spec.kind, x: spec.x } : { ...spec, y })}
        />
      )}
      {isGrouped(spec.kind) && spec.y !== undefined && (
        <SelectField
          label="Aggregate"
          value={spec.aggregate ?? (spec.kind === "bar" ? "sum" : "mean")}
          choices={AGGREGATES}
          onChange={(aggregate) => onChange({ ...spec, aggregate })}
        />
      )}
    </div>
  );
}
