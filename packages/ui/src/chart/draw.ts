import * as Plot from "@observablehq/plot";
import type { ChartAxis, ChartData, ChartMark } from "@sheaf/core/worker";
import { formatRounded, isLabelName } from "../common/format.ts";
import { seriesColor } from "./legend.tsx";

const BAR_HEIGHT = 24;
const CHARACTER = 6.5;
/** A line of fewer points marks each, so that a lone one shows. */
const MAX_MARKED_POINTS = 40;

export function drawChart(data: ChartData, width: number): Element {
  const { x, y, color } = data;
  const series = color?.domain ?? [];
  // Bars that do not add up stand side by side, in a facet for each label.
  const isFaceted = data.kind === "bar" && color !== undefined && !data.isStacked;
  const bandHeight = isFaceted ? Math.max(BAR_HEIGHT, series.length * 9 + 8) : BAR_HEIGHT;
  const marginLeft = y.domain ? Math.min(longest(y.domain) * CHARACTER + 16, width / 3) : 56;
  const across = scaleOf(x);
  const up = { ...scaleOf(y), ...(y.domain && { label: null }) };
  const { ticks, drop, tickRotate } = bandTicks(x, data.kind, width - marginLeft);
  const xScale = { ...across, ticks, tickRotate };
  const within = { axis: null, type: "band", domain: series, padding: 0.05 } as const;

  const plot = Plot.plot({
    width,
    height: (y.domain ? y.domain.length * bandHeight + 56 : 300) + drop,
    marginLeft,
    marginTop: y.domain ? 12 : 28,
    marginRight: 24,
    marginBottom: (x.scale === "time" ? 52 : 42) + drop,
    style: { font: "11px var(--sheaf-font)", color: "var(--sheaf-muted)", overflow: "visible" },
    ariaLabel: `${data.kind} chart of ${y.label} and ${x.label}`,
    x:
      isFaceted && x.domain
        ? within
        : { ...xScale, grid: data.kind === "scatter" || (data.kind === "bar" && !x.domain) },
    y:
      isFaceted && y.domain
        ? within
        : { ...up, grid: !y.domain && data.kind !== "heatmap", nice: data.kind !== "heatmap" },
    ...(isFaceted && (x.domain ? { fx: { ...xScale, axis: "bottom" } } : { fy: { ...up, axis: "left" } })),
    ...(color && { color: { type: "categorical", domain: series, range: series.map((_, i) => seriesColor(i)) } }),
    opacity: { type: "log", range: [0.1, 1] },
    marks: [markOf(data, isFaceted)],
  });
  // Plot labels its groups, which ARIA allows only on elements that have a role.
  for (const group of plot.querySelectorAll("g[aria-label]")) group.removeAttribute("aria-label");
  plot.setAttribute("role", "img");
  return plot;
}

function longest(labels: readonly string[]): number {
  return Math.max(4, ...labels.map(({ length }) => length));
}

function scaleOf({ label, scale, domain }: ChartAxis): Plot.ScaleOptions {
  if (scale === "band") return { label, type: "band", domain, tickSize: 0, padding: 0.14 };
  if (scale === "time") return { label, type: "utc", tickSize: 0 };
  return { label, type: "linear", tickSize: 0, tickFormat: isLabelName(label) ? String : formatTick };
}

/** Labels that would collide are thinned where they are in order, as upright bars are, and else slanted. */
function bandTicks(
  { domain }: ChartAxis,
  kind: ChartData["kind"],
  room: number,
): { ticks?: string[]; tickRotate?: number; drop: number } {
  const length = domain ? longest(domain) * CHARACTER : 0;
  const step = Math.ceil(((length + 12) * (domain?.length ?? 0)) / room);
  if (domain === undefined || step <= 1) return { drop: 0 };
  if (kind === "bar") return { ticks: domain.filter((_, i) => i % step === 0), drop: 0 };
  return { tickRotate: -30, drop: Math.min(length / 2, 100) };
}

function formatTick(value: number): string {
  const notation = Math.abs(value) >= 1e4 ? "compact" : "standard";
  return value.toLocaleString("en-US", { notation, maximumSignificantDigits: 10 });
}

/** What a mark stands for. Plot's own tips round, and give a stacked bar's ends in place of its size. */
function tipText({ x, y, color }: ChartData, mark: ChartMark): string {
  const text = ({ label, scale }: ChartAxis, value: number | string): string => {
    if (typeof value === "string") return value;
    if (scale !== "time") return isLabelName(label) ? String(value) : formatRounded(value, 10);
    return (
      new Date(value)
        .toJSON()
        ?.replace(/(T00:00)?(:00)?(\.000)?Z/, "")
        .replace("T", " ") ?? ""
    );
  };
  const line = (axis: ChartAxis, from: number | string, to?: number): string =>
    `${axis.label}: ${text(axis, from)}${to === undefined ? "" : ` – ${text(axis, to)}`}`;
  return [
    ...(color ? [line(color, mark.series ?? "")] : []),
    line(x, mark.x, mark.x2),
    line(y, mark.y, mark.y2),
    ...(mark.count === undefined ? [] : [`rows: ${formatRounded(mark.count)}`]),
  ].join("\n");
}

function markOf(data: ChartData, isFaceted: boolean): Plot.Markish {
  const marks = data.marks as ChartMark[];
  const fill = data.color ? "series" : seriesColor(0);
  const tip = { fill: "var(--sheaf-background)", stroke: "var(--sheaf-border)", lineWidth: 40 };
  const shared = { tip, title: (mark: ChartMark) => tipText(data, mark) };
  const point = { ...shared, x: "x", y: "y" };
  const order = data.color?.domain as string[] | undefined;
  switch (data.kind) {
    case "bar":
      return data.y.domain
        ? Plot.barX(marks, { ...point, fill, order, ...(isFaceted && { fy: "y", y: "series" }) })
        : Plot.barY(marks, { ...point, fill, order, ...(isFaceted && { fx: "x", x: "series" }) });
    case "line":
      return Plot.line(marks, {
        ...point,
        stroke: fill,
        strokeWidth: 1.6,
        marker: marks.length <= MAX_MARKED_POINTS && "dot",
      });
    case "scatter":
      return Plot.dot(marks, { ...point, fill, r: 2.4, fillOpacity: marks.length > 500 ? 0.55 : 0.8 });
    case "histogram":
      return Plot.rectY(marks, { ...shared, x1: "x", x2: "x2", y: "y", fill, order, insetRight: 1 });
    case "heatmap": {
      const ends = { x2: data.x.domain ? undefined : "x2", y2: data.y.domain ? undefined : "y2" };
      return Plot.rect(marks, { ...shared, x1: "x", y1: "y", ...ends, fill, fillOpacity: "count" });
    }
  }
}
