import type { Bucket, ColumnFilter, ColumnSummary } from "@sheaf/core/worker";
import { type HTMLAttributes, type PointerEvent, type ReactNode, useState } from "react";
import { formatCount, formatShare } from "../common/format.ts";
import { clamp } from "./geometry.ts";

interface SummaryChartProps {
  readonly summary: ColumnSummary;
  readonly column: number;
  readonly brush?: ColumnFilter;
  readonly onBrush?: (brush: ColumnFilter | undefined) => void;
  readonly onHover?: (bucket: Bucket | undefined) => void;
}

function describeBucket({ label, count, selected }: Bucket): string {
  return `${label}: ${selected === count ? "" : `${formatCount(selected)} of `}${formatCount(count)} rows`;
}

/** All rows in grey, and the view's rows over them. Dragging selects bins, and clicking the selection clears it. */
export function Histogram({ summary: { buckets }, column, brush, onBrush, onHover }: SummaryChartProps): ReactNode {
  const [drag, setDrag] = useState<{ readonly from: number; readonly to: number; readonly clears: boolean }>();
  const tallest = Math.max(1, ...buckets.map(({ count }) => count));
  // Under other columns' filters the view has a scale of its own, so that a small one still shows its shape.
  const tallestSelected = brush ? tallest : Math.max(1, ...buckets.map(({ selected }) => selected));
  const height = (count: number, full: number): string => (count === 0 ? "0" : `max(1.5px, ${(100 * count) / full}%)`);
  const brushed =
    brush?.op === "range"
      ? [buckets.findIndex(({ from }) => from === brush.from), buckets.findIndex(({ to }) => to === brush.to)]
      : [-1, -1];

  const binAt = (event: PointerEvent): number => {
    const { left, width } = event.currentTarget.getBoundingClientRect();
    return clamp(Math.floor(((event.clientX - left) / width) * buckets.length), 0, buckets.length - 1);
  };
  const select = (a: number, b: number): void =>
    onBrush?.({
      column,
      op: "range",
      from: buckets[Math.min(a, b)].from ?? null,
      to: buckets[Math.max(a, b)].to ?? null,
    });

  return (
    <div
      className="sheaf-histogram"
      data-brushable={onBrush !== undefined}
      onPointerDown={(event) => {
        if (event.button !== 0 || onBrush === undefined) return;
        const bin = binAt(event);
        event.currentTarget.setPointerCapture(event.pointerId);
        setDrag({ from: bin, to: bin, clears: bin >= brushed[0] && bin <= brushed[1] });
      }}
      onPointerMove={(event) => {
        const bin = binAt(event);
        onHover?.(buckets[bin]);
        if (drag === undefined || bin === drag.to) return;
        setDrag({ from: drag.from, to: bin, clears: false });
        select(drag.from, bin);
      }}
      onPointerUp={() => {
        if (drag?.clears) onBrush?.(undefined);
        else if (drag !== undefined) select(drag.from, drag.to);
        setDrag(undefined);
      }}
      onPointerCancel={() => setDrag(undefined)}
      onPointerLeave={() => onHover?.(undefined)}
    >
      {buckets.map((bucket, i) => (
        <div key={i} title={describeBucket(bucket)} data-brushed={i >= brushed[0] && i <= brushed[1]}>
          <i style={{ height: height(bucket.count, tallest) }} />
          <b style={{ height: height(bucket.selected, tallestSelected) }} />
        </div>
      ))}
    </div>
  );
}

/** The most frequent values by name, over a bar of their shares. Clicking one keeps its rows, and Shift adds to them. */
export function TopValues(props: SummaryChartProps & { readonly numRows: number }): ReactNode {
  const { summary, column, brush, onBrush, onHover, numRows } = props;
  const valid = numRows - summary.nulls;
  const chosen = brush?.op === "in" ? brush.values : [];
  const rest = valid - summary.buckets.reduce((total, { count }) => total + count, 0);

  const toggle = (value: string, add: boolean): void => {
    const values = chosen.includes(value) ? chosen.filter((other) => other !== value) : [...(add ? chosen : []), value];
    onBrush?.(values.length === 0 ? undefined : { column, op: "in", values });
  };

  const handlers = (bucket: Bucket): HTMLAttributes<HTMLElement> & { "data-brushed": boolean } => ({
    "data-brushed": chosen.includes(bucket.label),
    onPointerEnter: () => onHover?.(bucket),
    onPointerLeave: () => onHover?.(undefined),
    onClick: (event) => toggle(bucket.label, event.shiftKey || event.ctrlKey || event.metaKey),
  });

  return (
    <div className="sheaf-top-values">
      <div className="sheaf-top-names">
        {valid > 1 && summary.distinct === valid
          ? "all unique"
          : summary.buckets.map((bucket, i) => (
              <span key={i} title={describeBucket(bucket)} data-empty={bucket.selected === 0} {...handlers(bucket)}>
                {bucket.label || '""'}
              </span>
            ))}
      </div>
      <div className="sheaf-top-shares">
        {summary.buckets.map((bucket, i) => (
          <div key={i} style={{ flexGrow: bucket.count }} {...handlers(bucket)}>
            <b style={{ width: `${(100 * bucket.selected) / bucket.count}%` }} />
          </div>
        ))}
        <span title={`Other values: ${formatShare(rest, numRows)} of rows`} style={{ flexGrow: rest }} />
        <i style={{ flexGrow: summary.nulls }} />
      </div>
    </div>
  );
}
