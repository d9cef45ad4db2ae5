/** The `chart` that cells see. It only describes a chart; showing the cell's value aggregates it. */
import { SheafError } from "../../base/error.ts";
import { isTable, type Table } from "../../data/table.ts";
import { type DataFrame, frame, isDataFrame } from "../../query/data-frame.ts";
import type { ChartKind, ChartOptions, ChartSpec } from "../charts/protocol.ts";

export class ChartRequest {
  readonly kind = "chart";
  readonly data: DataFrame;
  readonly spec: ChartSpec;

  constructor(data: DataFrame, spec: ChartSpec) {
    this.data = data;
    this.spec = spec;
  }
}

type ChartMaker = (data: DataFrame | Table, options: ChartOptions) => ChartRequest;

/** The `chart` of a cell, with a method for each kind. */
export type ChartApi = Record<ChartKind, ChartMaker>;

function maker(kind: ChartKind): ChartMaker {
  return (data, options) => {
    if (!(isDataFrame(data) || isTable(data)) || typeof options?.x !== "string") {
      throw new SheafError(
        "TYPE",
        `Pass a DataFrame or a Table, and its columns: chart.${kind}(data, { x: "a", y: "b" }).`,
      );
    }
    return new ChartRequest(isTable(data) ? frame(data) : data, { ...options, kind });
  };
}

export function chartApi(): ChartApi {
  return {
    bar: maker("bar"),
    line: maker("line"),
    scatter: maker("scatter"),
    histogram: maker("histogram"),
    heatmap: maker("heatmap"),
  };
}
