import { type Field, formatType } from "@sheaf/core";
import type { ReactNode } from "react";

export function ColumnTitle({ field }: { readonly field: Field }): ReactNode {
  return (
    <h2 className="sheaf-inspector-title">
      {field.name} <span className="sheaf-type">{formatType(field.type)}</span>
    </h2>
  );
}

/** Labelled figures. Those without a value are left out. */
export function Facts({ facts }: { readonly facts: readonly (readonly [string, string | undefined])[] }): ReactNode {
  return (
    <dl className="sheaf-facts">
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
