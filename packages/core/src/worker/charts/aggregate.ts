/** Reduces any number of rows to the marks of a chart. */
import { formatCount, SheafError } from "../../base/error.ts";
import { plainTypeOf } from "../../compute/exec/decode.ts";
import { fixedArray } from "../../data/assemble.ts";
import type { ChunkedArray } from "../../data/chunked-array.ts";
import { table } from "../../data/from-values.ts";
import type { Table } from "../../data/table.ts";
import { col, countRows } from "../../query/expr/build.ts";
import type { Expr } from "../../query/expr/expr.ts";
import { frame } from "../../query/data-frame.ts";
import { int32 } from "../../types/flat-types.ts";
import { formatType } from "../../types/format-type.ts";
import { isDate } from "../../types/predicates.ts";
import { binEdges, binFinder } from "../tables/bin-edges.ts";
import { textAt } from "../tables/cell-text.ts";
import { extentOf, isContinuous, millisecondsPerTick, scanNumbers } from "../tables/numbers.ts";
import type { ChartAggregate, ChartAxis, ChartData, ChartMark, ChartSpec } from "./protocol.ts";

const MAX_BARS = 25;
const LINE_POINTS = 2000;
const HISTOGRAM_BINS = 80;
const HEATMAP_BINS = [80, 50];
const MAX_DOTS = 4000;
const DOT_GRID = [200, 100];
const AGGREGATES: readonly ChartAggregate[] = ["sum", "mean", "median", "min", "max"];

type Drawn = Omit<ChartData, "kind">;

export function chartColumns({ x, y }: ChartSpec): string[] {
  return y === undefined ? [x] : [x, y];
}

export async function aggregateChart(data: Table, spec: ChartSpec, signal: AbortSignal): Promise<ChartData> {
  const makers = { bar, line, scatter, histogram, heatmap };
  if (!Object.hasOwn(makers, spec.kind)) {
    throw new SheafError("INVALID", `A chart's kind is one of ${Object.keys(makers).join(", ")}, not ${spec.kind}.`);
  }
  return { kind: spec.kind, ...(await makers[spec.kind](data, spec, signal)) };
}

/** A column on a continuous axis. `unit` turns its stored numbers into the axis's. */
interface Continuous {
  readonly column: ChunkedArray;
  readonly axis: ChartAxis;
  readonly unit: number;
}

function continuous(data: Table, name: string | undefined): Continuous {
  if (name === undefined) throw new SheafError("INVALID", "This chart needs two columns. Name them as { x, y }.");
  const column = data.column(name);
  const type = plainTypeOf(column.type);
  if (!isContinuous(type)) {
    throw new SheafError(
      "TYPE",
      `Column ${JSON.stringify(name)} is ${formatType(type)}, and this axis needs numbers or times.`,
    );
  }
  const isTime = isDate(type) || type.id === "timestamp";
  return {
    column,
    axis: { label: name, scale: isTime ? "time" : "linear" },
    unit: isTime ? millisecondsPerTick(type) : 1,
  };
}

/** The aggregate of the column "value", or the count of rows. */
function measureOf(name: string | undefined, aggregate: ChartAggregate): { expr: Expr<"value">; axis: ChartAxis } {
  if (name === undefined) return { expr: countRows(), axis: { label: "rows", scale: "linear" } };
  if (!AGGREGATES.includes(aggregate)) {
    throw new SheafError("INVALID", `A chart's aggregate is one of ${AGGREGATES.join(", ")}, not ${aggregate}.`);
  }
  return { expr: col("value")[aggregate](), axis: { label: `${aggregate} of ${name}`, scale: "linear" } };
}

async function numbersIn(column: ChunkedArray, signal: AbortSignal): Promise<Float64Array> {
  const all = new Float64Array(column.length);
  await scanNumbers([column], signal, ([values], start) => all.set(values, start));
  return all;
}

/** Bars lie along whichever column is the number. Without a `y`, they count the rows of each `x`. */
async function bar(data: Table, { x, y, aggregate = "sum" }: ChartSpec, signal: AbortSignal): Promise<Drawn> {
  const [keyName, valueName] = y !== undefined && !isContinuous(data.column(y).type) ? [y, x] : [x, y];
  const key = data.column(keyName);
  const { expr, axis } = measureOf(valueName, aggregate);
  const value = valueName === undefined ? key : continuous(data, valueName).column;
  const groups = await frame(table({ key, value })).groupBy("key").aggregate({ measure: expr }).collect({ signal });

  // A table that has one row per bar is drawn in its own order.
  const isFinal = groups.numRows === data.numRows && valueName !== undefined;
  const fits = groups.numRows <= MAX_BARS;
  const isUpright = isContinuous(key.type) && fits;
  const order = isUpright ? "key" : (["measure", "descending"] as const);
  const shown = isFinal && fits ? groups : await frame(groups).sortBy(order).limit(MAX_BARS).collect({ signal });
  const marks = Array.from(await numbersIn(shown.column("measure"), signal), (size, row) => {
    const label = textAt(shown.column("key"), row, 60) ?? "null";
    return isUpright ? { x: label, y: size } : { x: size, y: label };
  });
  const band: ChartAxis = { label: keyName, scale: "band" };
  const sizes = isFinal ? { ...axis, label: valueName } : axis;
  const note = fits ? undefined : `The largest ${MAX_BARS} of ${formatCount(groups.numRows)} groups.`;
  return isUpright ? { x: band, y: sizes, marks, note } : { x: sizes, y: band, marks, note };
}

async function line(data: Table, spec: ChartSpec, signal: AbortSignal): Promise<Drawn> {
  const x = continuous(data, spec.x);
  const { expr, axis } = measureOf(spec.y, spec.aggregate ?? "mean");
  const { min, max } = await extentOf(x.column, signal);
  const steps = new Int32Array(data.numRows);
  await scanNumbers([x.column], signal, ([values], start) => {
    for (let i = 0; i < values.length; i++) {
      steps[start + i] = Number.isFinite(values[i]) ? ((values[i] - min) / (max - min || 1)) * LINE_POINTS : -1;
    }
  });
  const value = spec.y === undefined ? x.column : continuous(data, spec.y).column;
  const points = await frame(table({ step: fixedArray(int32(), steps.length, steps), x: x.column, value }))
    .groupBy("step")
    .aggregate({ first: col("x").min(), last: col("x").max(), measure: expr })
    .filter(col("step").ge(0))
    .sortBy("step")
    .collect({ signal });
  const [first, last, measure] = await Promise.all(points.columns.slice(1).map((column) => numbersIn(column, signal)));
  const isMerged = first.some((one, i) => one !== last[i]);
  return {
    x: x.axis,
    y: spec.y !== undefined && points.numRows === data.numRows ? { ...axis, label: spec.y } : axis,
    marks: Array.from(first, (at, i) => ({ x: at * x.unit, y: measure[i] })),
    note: isMerged
      ? `Neighbouring values of ${spec.x} are combined into ${formatCount(first.length)} points.`
      : undefined,
  };
}

async function scatter(data: Table, spec: ChartSpec, signal: AbortSignal): Promise<Drawn> {
  const [x, y] = [continuous(data, spec.x), continuous(data, spec.y)];
  const [across, up] = [await extentOf(x.column, signal), await extentOf(y.column, signal)];
  const [columns, rows] = DOT_GRID;
  const taken = data.numRows > MAX_DOTS ? new Uint8Array((columns + 1) * (rows + 1)) : undefined;
  const [xScale, yScale] = [columns / (across.max - across.min || 1), rows / (up.max - up.min || 1)];
  const marks: ChartMark[] = [];
  await scanNumbers([x.column, y.column], signal, ([xs, ys]) => {
    for (let i = 0; i < xs.length; i++) {
      if (!Number.isFinite(xs[i]) || !Number.isFinite(ys[i])) continue;
      if (taken !== undefined) {
        const spot = (((ys[i] - up.min) * yScale) | 0) * (columns + 1) + (((xs[i] - across.min) * xScale) | 0);
        if (taken[spot] === 1) continue;
        taken[spot] = 1;
      }
      marks.push({ x: xs[i] * x.unit, y: ys[i] * y.unit });
    }
  });
  return {
    x: x.axis,
    y: y.axis,
    marks,
    note: taken && "Points that would overlap are drawn once. A heat map shows their density.",
  };
}

async function edgesOf({ column }: Continuous, target: number, signal: AbortSignal): Promise<number[]> {
  const { min, max, minRow } = await extentOf(column, signal);
  return minRow < 0 ? [0, 1] : binEdges(min, max, plainTypeOf(column.type), target);
}

async function histogram(data: Table, spec: ChartSpec, signal: AbortSignal): Promise<Drawn> {
  const x = continuous(data, spec.x);
  const edges = await edgesOf(x, HISTOGRAM_BINS, signal);
  const binOf = binFinder(edges);
  const counts = new Int32Array(edges.length - 1);
  await scanNumbers([x.column], signal, ([values]) => {
    for (let i = 0; i < values.length; i++) if (Number.isFinite(values[i])) counts[binOf(values[i])]++;
  });
  const marks = Array.from(counts, (count, bin) => ({ x: edges[bin] * x.unit, x2: edges[bin + 1] * x.unit, y: count }));
  return { x: x.axis, y: { label: "rows", scale: "linear" }, marks };
}

async function heatmap(data: Table, spec: ChartSpec, signal: AbortSignal): Promise<Drawn> {
  const [x, y] = [continuous(data, spec.x), continuous(data, spec.y)];
  const [xEdges, yEdges] = [await edgesOf(x, HEATMAP_BINS[0], signal), await edgesOf(y, HEATMAP_BINS[1], signal)];
  const [columnOf, rowOf] = [binFinder(xEdges), binFinder(yEdges)];
  const width = xEdges.length - 1;
  const counts = new Int32Array(width * (yEdges.length - 1));
  await scanNumbers([x.column, y.column], signal, ([xs, ys]) => {
    for (let i = 0; i < xs.length; i++) {
      if (Number.isFinite(xs[i]) && Number.isFinite(ys[i])) counts[rowOf(ys[i]) * width + columnOf(xs[i])]++;
    }
  });
  const marks = Array.from(counts, (count, bin) => {
    const [i, j] = [bin % width, Math.floor(bin / width)];
    return {
      x: xEdges[i] * x.unit,
      x2: xEdges[i + 1] * x.unit,
      y: yEdges[j] * y.unit,
      y2: yEdges[j + 1] * y.unit,
      count,
    };
  });
  return {
    x: x.axis,
    y: y.axis,
    marks: marks.filter(({ count }) => count > 0),
    note: "Stronger colour means more rows, on a log scale.",
  };
}
