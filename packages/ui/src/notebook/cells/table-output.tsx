import type { ChartSpec, TableHandle, View } from "@sheaf/core/worker";
import { type ReactNode, useState } from "react";
import { ChartForm, chartFor } from "../../chart/chart-form.tsx";
import { Chart } from "../../chart/chart.tsx";
import { DataGrid, type GridFocus } from "../../grid/data-grid.tsx";
import type { NotebookStore } from "../model/store.ts";

/** What the inspector and the function panel look at. */
export interface Inspected extends GridFocus {
  readonly tableId: string;
}

interface TableOutputProps {
  readonly store: NotebookStore;
  readonly cellId: string;
  readonly table: TableHandle;
  readonly source: string | undefined;
  readonly onInspect: (inspected: Inspected) => void;
}

export function TableOutput({ store, cellId, table, source, onInspect }: TableOutputProps): ReactNode {
  const [view, setView] = useState<View>({});
  const [column, setColumn] = useState(0);
  const [chart, setChart] = useState<ChartSpec>();
  const hasSteps = Boolean(view.filters?.length || view.sort?.length || view.search || chart);

  const addCode = (from: string): void => {
    store.session.code(table, from, view, { chart }).then(
      (code) => store.addCode(code, cellId),
      (error: Error) => store.notify(error.message),
    );
  };
  const actions = (
    <>
      {source !== undefined && hasSteps && (
        <button type="button" className="sheaf-button" onClick={() => addCode(source)}>
          Add as code
        </button>
      )}
      <button
        type="button"
        className="sheaf-button"
        aria-pressed={chart !== undefined}
        disabled={table.fields.length === 0}
        onClick={() => setChart(chart ? undefined : chartFor(table.fields[column]))}
      >
        Chart
      </button>
    </>
  );
  return (
    <div>
      <DataGrid
        table={table}
        label={source !== undefined && /^[\w$]+$/.test(source) ? source : "Result"}
        view={view}
        actions={actions}
        onViewChange={(next) => {
          setView(next);
          onInspect({ tableId: table.id, column, view: next });
        }}
        onFocusChange={(focus) => {
          setColumn(focus.column);
          onInspect({ ...focus, tableId: table.id });
        }}
      />
      {chart && (
        <>
          <ChartForm fields={table.fields} spec={chart} onChange={setChart} />
          <Chart table={table} view={view} {...chart} />
        </>
      )}
    </div>
  );
}
