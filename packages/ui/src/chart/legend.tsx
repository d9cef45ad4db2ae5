import type { ChartAxis } from "@sheaf/core/worker";
import type { ReactNode } from "react";

export function seriesColor(index: number): string {
  return index === 0 ? "var(--sheaf-mark)" : `var(--sheaf-series-${index + 1})`;
}

export function Legend({ axis: { label, domain = [] } }: { readonly axis: ChartAxis }): ReactNode {
  return (
    <ul className="sheaf-legend" aria-label={`Colours for ${label}`}>
      {domain.map((name, i) => (
        <li key={name}>
          <i style={{ background: seriesColor(i) }} />
          {name}
        </li>
      ))}
    </ul>
  );
}
