/** Charts that sort rows into the cells of a grid: scatter plots, histograms and heat maps. */
import { formatCount } from "../../base/error.ts";
import type { Table } from "../../data/table.ts";
import { inSlices } from "../channel/pacer.ts";
import { binColumn } from "../tables/bin-edges.ts";
import { frequentValues, NO_BUCKET } from "../tables/frequent-values.ts";
import { extentOf, isContinuous, scanNumbers } from "../tables/numbers.ts";
import { bandLabels, continuous, type Drawn, inReadingOrder, named, seriesOf } from "./axes.ts";
import type { ChartAxis, ChartMark, ChartSpec } from "./protocol.ts";

const MIN_BINS = 10;
const HISTOGRAM_BINS = 80;
const HEATMAP_BINS = [80, 50];
const HEATMAP_BANDS = 25;
const MAX_DOTS = 4000;
const DOT_GRID = [200, 100];

export async function scatter(data: Table, spec: ChartSpec, signal: AbortSignal): Promise<Drawn> {
  const [x, y] = [continuous(data, spec.x), continuous(data, named(spec.y))];
  const { codes, labels, color } = await seriesOf(data, spec.color, signal);
  const [across, up] = [await extentOf(x.column, signal), await extentOf(y.column, signal)];
  const [columns, rows] = DOT_GRID;
  const taken = data.numRows > MAX_DOTS ? new Uint8Array((columns + 1) * (rows + 1)) : undefined;
  const [xScale, yScale] = [columns / (across.max - across.min || 1), rows / (up.max - up.min || 1)];
  const marks: ChartMark[] = [];
  await scanNumbers([x.column, y.column], signal, ([xs, ys], start) => {
    for (let i = 0; i < xs.length; i++) {
      if (!Number.isFinite(xs[i]) || !Number.isFinite(ys[i])) continue;
      if (taken !== undefined) {
        const spot = (((ys[i] - up.min) * yScale) | 0) * (columns + 1) + (((xs[i] - across.min) * xScale) | 0);
        if (taken[spot] === 1) continue;
        taken[spot] = 1;
      }
      marks.push({ x: xs[i] * x.unit, y: ys[i] * y.unit, series: labels[codes[start + i]] });
    }
  });
  const note = taken && "Of points that would overlap, the first is drawn. A heat map shows their density.";
  return { x: x.axis, y: y.axis, color, marks, note };
}

/** An axis cut into cells. Each runs between two numbers, or is a label. */
interface Cells {
  readonly axis: ChartAxis;
  readonly codes: Uint8Array;
  readonly spans: readonly (readonly [number, number] | readonly [string])[];
  readonly note?: string;
}

async function binsOf(data: Table, name: string, target: number, signal: AbortSignal): Promise<Cells> {
  const { column, axis, unit } = continuous(data, name);
  // Many bins for few rows show only noise.
  const bins = Math.min(target, Math.max(MIN_BINS, Math.sqrt(data.numRows)));
  const { edges, codes } = await binColumn(column, bins, signal);
  // An infinity has no place on an axis.
  if (/float/.test(column.type.id)) {
    await scanNumbers([column], signal, ([values], start) => {
      for (let i = 0; i < values.length; i++) if (Math.abs(values[i]) === Infinity) codes[start + i] = NO_BUCKET;
    });
  }
  return { axis, codes, spans: edges.slice(1).map((edge, i) => [edges[i] * unit, edge * unit]) };
}

async function cellsOf(data: Table, name: string, target: number, signal: AbortSignal): Promise<Cells> {
  const column = data.column(name);
  if (isContinuous(column.type)) return binsOf(data, name, target, signal);
  const { labels, codes, distinct } = await frequentValues(column, { limit: HEATMAP_BANDS, withNull: true }, signal);
  const bands = bandLabels(labels);
  return {
    axis: { label: name, scale: "band", domain: inReadingOrder(bands) },
    codes,
    spans: bands.map((band) => [band]),
    note: distinct > bands.length ? `The commonest ${bands.length} of ${formatCount(distinct)} values of ${name}.` : "",
  };
}

/** Counts the rows that have each pair of codes. */
async function countPairs(
  a: Uint8Array,
  b: Uint8Array,
  signal: AbortSignal,
): Promise<(a: number, b: number) => number> {
  const counts = new Int32Array(2 ** 16);
  await inSlices(a.length, signal, (start, count) => {
    for (let i = start; i < start + count; i++) counts[(a[i] << 8) | b[i]]++;
  });
  return (first, second) => counts[(first << 8) | second];
}

export async function histogram(data: Table, spec: ChartSpec, signal: AbortSignal): Promise<Drawn> {
  const { axis, codes, spans } = await binsOf(data, spec.x, HISTOGRAM_BINS, signal);
  const { codes: seriesCodes, labels, color } = await seriesOf(data, spec.color, signal);
  const countOf = await countPairs(codes, seriesCodes, signal);
  const marks = spans.flatMap(([x, x2], bin) =>
    labels.map((series, code) => ({ x, x2, y: countOf(bin, code), series })),
  );
  return { x: axis, y: { label: "rows", scale: "linear" }, color, marks };
}

export async function heatmap(data: Table, spec: ChartSpec, signal: AbortSignal): Promise<Drawn> {
  const across = await cellsOf(data, spec.x, HEATMAP_BINS[0], signal);
  const up = await cellsOf(data, named(spec.y), HEATMAP_BINS[1], signal);
  const countOf = await countPairs(across.codes, up.codes, signal);
  const marks = up.spans.flatMap(([y, y2], j) =>
    across.spans.map(([x, x2], i) => ({ x, x2, y, y2, count: countOf(i, j) })),
  );
  return {
    x: across.axis,
    y: up.axis,
    marks: marks.filter(({ count }) => count > 0),
    note: ["Stronger colour means more rows, on a log scale.", across.note, up.note].filter(Boolean).join(" "),
  };
}
