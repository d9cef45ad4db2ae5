/** Charts whose marks are groups of rows: bars and lines. */
import { formatCount, SheafError } from "../../base/error.ts";
import { fixedArray } from "../../data/assemble.ts";
import type { ChunkedArray } from "../../data/chunked-array.ts";
import { table } from "../../data/from-values.ts";
import type { Table } from "../../data/table.ts";
import { col, countRows } from "../../query/expr/build.ts";
import type { Expr } from "../../query/expr/expr.ts";
import { frame } from "../../query/data-frame.ts";
import { int32, uint8 } from "../../types/flat-types.ts";
import { textAt } from "../tables/cell-text.ts";
import { extentOf, isContinuous, scanNumbers } from "../tables/numbers.ts";
import { bandLabels, continuous, type Drawn, seriesOf } from "./axes.ts";
import type { ChartAggregate, ChartAxis, ChartSpec } from "./protocol.ts";

const MAX_BARS = 25;
/** Bars in the order of a number or a time need no label each, and so can be thinner. */
const MAX_UPRIGHT_BARS = 150;
const LINE_POINTS = 2000;
const AGGREGATES: readonly ChartAggregate[] = ["sum", "mean", "median", "min", "max"];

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
export async function bar(data: Table, spec: ChartSpec, signal: AbortSignal): Promise<Drawn> {
  const { x, y, aggregate = "sum" } = spec;
  const [keyName, valueName] = y !== undefined && !isContinuous(data.column(y).type) ? [y, x] : [x, y];
  const key = data.column(keyName);
  const { expr, axis } = measureOf(valueName, aggregate);
  const value = valueName === undefined ? key : continuous(data, valueName).column;
  const { codes, labels: seriesLabels, color } = await seriesOf(data, spec.color, signal);
  const rows = frame(table({ key, value, series: fixedArray(uint8(), codes.length, codes) }));
  const groups = await rows.groupBy("key").aggregate({ measure: expr }).collect({ signal });

  // A table that has one row per bar is drawn in its own order.
  const isFinal = groups.numRows === data.numRows && valueName !== undefined;
  const isUpright = isContinuous(key.type) && groups.numRows <= MAX_UPRIGHT_BARS;
  const fits = isUpright || groups.numRows <= MAX_BARS;
  const ordered = frame(groups).sortBy(isUpright ? "key" : ["measure", "descending"]);
  const shown = isFinal && fits ? groups : await (fits ? ordered : ordered.limit(MAX_BARS)).collect({ signal });
  const keysOf = (bars: Table): (string | null)[] =>
    Array.from({ length: bars.numRows }, (_, row) => textAt(bars.column("key"), row));
  const domain = bandLabels(keysOf(shown));
  const labelOf = new Map(keysOf(shown).map((text, i) => [text, domain[i]]));

  const pieces: Table = color
    ? await rows
        .groupBy("key", "series")
        .aggregate({ measure: expr })
        .filter(col("key").isIn(shown.column("key")))
        .collect({ signal })
    : shown;
  const sizes = await numbersIn(pieces.column("measure"), signal);
  const marks = keysOf(pieces).map((text, row) => {
    const label = labelOf.get(text) ?? "";
    const place = isUpright ? { x: label, y: sizes[row] } : { x: sizes[row], y: label };
    return color ? { ...place, series: seriesLabels[Number(pieces.column("series").get(row))] } : place;
  });
  const band: ChartAxis = { label: keyName, scale: "band", domain };
  const size = isFinal ? { ...axis, label: valueName } : axis;
  return {
    ...(isUpright ? { x: band, y: size } : { x: size, y: band }),
    marks,
    color,
    isStacked: valueName === undefined || aggregate === "sum" || isFinal,
    note: fits ? undefined : `The largest ${MAX_BARS} of ${formatCount(groups.numRows)} groups.`,
  };
}

export async function line(data: Table, spec: ChartSpec, signal: AbortSignal): Promise<Drawn> {
  const x = continuous(data, spec.x);
  const { expr, axis } = measureOf(spec.y, spec.aggregate ?? "mean");
  const { codes, labels, color } = await seriesOf(data, spec.color, signal);
  const { min, max } = await extentOf(x.column, signal);
  // Few rows keep a point for each x, however close they lie.
  const scale = (data.numRows <= LINE_POINTS ? 2 ** 27 : LINE_POINTS) / (max - min || 1);
  const steps = new Int32Array(data.numRows);
  await scanNumbers([x.column], signal, ([values], start) => {
    for (let i = 0; i < values.length; i++) {
      const row = start + i;
      steps[row] = Number.isFinite(values[i]) ? Math.floor((values[i] - min) * scale) * labels.length + codes[row] : -1;
    }
  });
  const value = spec.y === undefined ? x.column : continuous(data, spec.y).column;
  const points = await frame(table({ step: fixedArray(int32(), steps.length, steps), x: x.column, value }))
    .groupBy("step")
    .aggregate({ first: col("x").min(), last: col("x").max(), measure: expr })
    .filter(col("step").ge(0))
    .sortBy("step")
    .collect({ signal });
  const [step, first, last, measure] = await Promise.all(points.columns.map((column) => numbersIn(column, signal)));
  const isMerged = first.some((one, i) => one !== last[i]);
  const isOwnValue = spec.y !== undefined && points.numRows === data.numRows;
  return {
    x: x.axis,
    y: isOwnValue ? { ...axis, label: spec.y } : axis,
    color,
    marks: Array.from(first, (at, i) => ({ x: at * x.unit, y: measure[i], series: labels[step[i] % labels.length] })),
    note: isMerged ? `Values of ${spec.x} that lie close together are combined into one point.` : undefined,
  };
}
