import type { Field } from "@sheaf/core";
import type { Bucket, ColumnSummary, TableHandle, View } from "@sheaf/core/worker";
import { type ReactNode, useState } from "react";
import { displayText, formatCount, formatRounded, formatShare, isTimeType, plural } from "../common/format.ts";
import { useSession } from "../session/provider.tsx";
import { useRequest } from "../session/use-request.ts";
import { Histogram, TopValues } from "./summary-chart.tsx";
import { brushOf, withBrush } from "./view-edits.ts";

/** Long enough that a column which only scrolls past is never summarised. */
const FIRST_DELAY_MS = 60;

interface HeaderSummaryProps {
  readonly table: TableHandle;
  readonly column: number;
  readonly view: View;
  readonly enabled: boolean;
  readonly onViewChange: (view: View) => void;
}

export function HeaderSummary({ table, column, view, enabled, onViewChange }: HeaderSummaryProps): ReactNode {
  const session = useSession();
  const [hovered, setHovered] = useState<Bucket>();
  const { filters = [], search = "" } = view;
  const { value: summary, pending } = useRequest(
    enabled ? [table.id, column, filters, search] : null,
    (signal) => session.summary(table, column, { filters, search }, { signal }),
    filters.length === 0 ? FIRST_DELAY_MS : 0,
  );
  if (summary === undefined) return <div className="sheaf-summary" data-pending={pending} />;

  const chart = {
    summary,
    column,
    brush: brushOf(view, column),
    onBrush: (brush: ReturnType<typeof brushOf>) => onViewChange(withBrush(view, column, brush)),
    onHover: setHovered,
  };
  const keepNulls = (): void => {
    const others = filters.filter((filter) => filter.column !== column);
    const isKept = filters.some((filter) => filter.column === column && filter.op === "null");
    onViewChange({ ...view, filters: isKept ? others : [...others, { column, op: "null" }] });
  };
  const [left, right] = hovered
    ? [hovered.label, formatCount(hovered.selected)]
    : captionOf(summary, table.fields[column]);
  return (
    // The inspector and the column menu offer the same figures and filters to a keyboard or a screen reader.
    <div className="sheaf-summary" data-pending={pending} aria-hidden="true">
      {summary.kind === "histogram" && <Histogram {...chart} />}
      {summary.kind === "top" && <TopValues {...chart} numRows={table.numRows} />}
      <div className="sheaf-summary-caption">
        <span className="sheaf-clip">{left}</span>
        {summary.nulls > 0 && !hovered && (
          <span
            className="sheaf-summary-nulls"
            title={`${plural(summary.nulls, "null")}. Click to keep them.`}
            onClick={keepNulls}
          >
            {formatShare(summary.nulls, table.numRows)} null
          </span>
        )}
        {right !== "" && <span>{right}</span>}
      </div>
    </div>
  );
}

export function captionOf({ min, max, distinct }: ColumnSummary, field: Field): [string, string] {
  if (min === undefined || max === undefined) return [distinct ? `${formatCount(distinct)} distinct` : "", ""];
  if (isTimeType(field.type)) {
    const [[firstDay, firstTime], [lastDay, lastTime]] = [min, max].map((text) => text.split(/[T ]/));
    return firstDay === lastDay && firstTime ? [firstTime.slice(0, 8), lastTime.slice(0, 8)] : [firstDay, lastDay];
  }
  const short = (text: string): string => {
    const value = Number(text);
    if (/^\d\d:\d\d:/.test(text)) return text.slice(0, 8);
    if (text.length <= 6 || Number.isNaN(value)) return displayText(text, field);
    return Math.abs(value) >= 1e5 && Math.abs(value) < 1e15
      ? value.toLocaleString("en-US", { notation: "compact" })
      : formatRounded(Number(value.toPrecision(4)));
  };
  return [short(min), short(max)];
}
