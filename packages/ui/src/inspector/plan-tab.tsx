import type { ReactNode } from "react";

/** A line of `explain()`: its indent, the operator, the details, and after a run the rows and time. */
const LINE = /^(\s*)(\S*)(.*?)(?:\s+\[([^[\]]* ms)\])?$/;

export function PlanTab({ plan }: { readonly plan: string }): ReactNode {
  return (
    <ul className="sheaf-plan">
      {plan
        .trimEnd()
        .split("\n")
        .map((line, i) => {
          const [, indent = "", operator, details, cost] = LINE.exec(line) ?? [];
          return (
            <li key={i} style={{ marginLeft: Math.min(indent.length * 4, 64) }}>
              <strong>{operator}</strong>
              <span className="sheaf-muted">{cost}</span>
              <code>{details}</code>
            </li>
          );
        })}
    </ul>
  );
}
