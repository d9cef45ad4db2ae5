import { type Field, formatType } from "@sheaf/core";
import type { ReactNode } from "react";

export function ColumnTitle({ field }: { readonly field: Field }): ReactNode {
  return (
    <h2 className="sheaf-inspector-title">
      {field.name} <span className="sheaf-type">{formatType(field.type)}</span>
    </h2>
  );
}

interface FactsProps {
  readonly facts: readonly (readonly [string, string | undefined])[];
  /** Whether they are of an earlier view. */
  readonly isStale?: boolean;
}

/** Labelled figures. Those without a value are left out. */
export function Facts({ facts, isStale }: FactsProps): ReactNode {
  return (
    <dl className="sheaf-facts" aria-busy={isStale}>
      {facts.map(
        ([label, value]) =>
          value !== undefined && (
            <div key={label}>
              <dt>{label}</dt>
              <dd title={value}>{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
