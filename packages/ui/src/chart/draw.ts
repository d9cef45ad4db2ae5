import * as Plot from "@observablehq/plot";
import type { ChartAxis, ChartData, ChartMark } from "@sheaf/core/worker";

const MARK = "var(--sheaf-mark)";
const BAR_HEIGHT = 24;
const tip = { fill: "var(--sheaf-background)", stroke: "var(--sheaf-border)" };

export function drawChart(data: ChartData, width: number): Element {
  const marks = data.marks as ChartMark[];
  const isHorizontal = data.y.scale === "band";
  const longestLabel = Math.max(...marks.map(({ y }) => String(y).length), 4);
  const plot = Plot.plot({
    width,
    height: isHorizontal ? marks.length * BAR_HEIGHT + 56 : 300,
    marginLeft: isHorizontal ? Math.min(longestLabel * 6.5 + 16, width / 3) : 56,
    marginTop: isHorizontal ? 12 : 28,
    marginRight: 24,
    marginBottom: data.x.scale === "linear" ? 42 : 56,
    style: { font: "11px var(--sheaf-font)", color: "var(--sheaf-muted)", overflow: "visible" },
    ariaLabel: `${data.kind} chart of ${data.y.label} and ${data.x.label}`,
    x: {
      ...scaleOf(data.x, marks, "x"),
      grid: isHorizontal,
      tickRotate: data.x.scale === "band" && marks.length > width / 70 ? -30 : 0,
    },
    y: { ...scaleOf(data.y, marks, "y"), grid: !isHorizontal, ...(isHorizontal && { label: null }) },
    opacity: { type: "log", range: [0.08, 1] },
    marks: [markOf(data, marks)],
  });
  // Plot labels its groups, which ARIA allows only on elements that have a role.
  for (const group of plot.querySelectorAll("g[aria-label]")) group.removeAttribute("aria-label");
  plot.setAttribute("role", "img");
  return plot;
}

function scaleOf({ label, scale }: ChartAxis, marks: readonly ChartMark[], axis: "x" | "y"): Plot.ScaleOptions {
  if (scale === "band")
    return { label, type: "band", domain: marks.map((mark) => mark[axis]), tickSize: 0, padding: 0.18 };
  return {
    label,
    type: scale === "time" ? "utc" : "linear",
    tickSize: 0,
    tickFormat: scale === "time" ? undefined : formatTick,
  };
}

function formatTick(value: number): string {
  return value.toLocaleString("en-US", {
    notation: Math.abs(value) >= 1e4 ? "compact" : "standard",
    useGrouping: false,
    maximumSignificantDigits: 4,
  });
}

function markOf({ kind, y }: ChartData, marks: ChartMark[]): Plot.Markish {
  switch (kind) {
    case "bar":
      return (y.scale === "band" ? Plot.barX : Plot.barY)(marks, { x: "x", y: "y", fill: MARK, rx: 1.5, tip });
    case "line":
      return Plot.line(marks, { x: "x", y: "y", stroke: MARK, strokeWidth: 1.6, tip });
    case "scatter":
      return Plot.dot(marks, { x: "x", y: "y", fill: MARK, r: 2.2, fillOpacity: marks.length > 500 ? 0.45 : 0.8, tip });
    case "histogram":
      return Plot.rectY(marks, { x1: "x", x2: "x2", y: "y", fill: MARK, insetRight: 1, tip });
    case "heatmap":
      return Plot.rect(marks, { x1: "x", x2: "x2", y1: "y", y2: "y2", fill: MARK, fillOpacity: "count", tip });
  }
}
