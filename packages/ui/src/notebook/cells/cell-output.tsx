import type { OpenWarning } from "@sheaf/core/worker";
import type { ReactNode } from "react";
import { ChartView } from "../../chart/chart.tsx";
import { ErrorNote } from "../../common/fields.tsx";
import { plural } from "../../common/format.ts";
import { TreeView } from "../../common/tree-view.tsx";
import type { DataGridProps } from "../../grid/data-grid.tsx";
import type { CellRun } from "../model/document.ts";
import type { NotebookStore } from "../model/store.ts";
import { type Inspected, TableOutput } from "./table-output.tsx";

interface CellOutputViewProps {
  readonly store: NotebookStore;
  readonly cellId: string;
  readonly run: CellRun;
  readonly goTo: DataGridProps["goTo"];
  readonly onInspect: (inspected: Inspected) => void;
}

export function CellOutputView({ store, cellId, run, goTo, onInspect }: CellOutputViewProps): ReactNode {
  const { output, logs = [], warnings = [] } = run;
  return (
    <div className="sheaf-cell-output">
      {logs.length > 0 && <pre className="sheaf-cell-text sheaf-muted">{logs.join("\n")}</pre>}
      {warnings.length > 0 && <Warnings warnings={warnings} />}
      {output?.kind === "error" && (
        <ErrorNote>
          {output.line !== undefined && <strong>Line {output.line}: </strong>}
          {output.message}
        </ErrorNote>
      )}
      {output?.kind === "value" && (
        <div className="sheaf-cell-text">
          <TreeView tree={output.tree} />
        </div>
      )}
      {output?.kind === "chart" && <ChartView data={output.chart} />}
      {output?.kind === "table" && (
        <TableOutput
          key={output.table.id}
          store={store}
          cellId={cellId}
          table={output.table}
          source={run.source}
          goTo={goTo}
          onInspect={onInspect}
        />
      )}
    </div>
  );
}

function Warnings({ warnings }: { readonly warnings: readonly OpenWarning[] }): ReactNode {
  return (
    <details className="sheaf-warnings">
      <summary>{plural(warnings.length, "note")} from reading this file</summary>
      <ul>
        {warnings.map(({ message }, i) => (
          <li key={i}>{message}</li>
        ))}
      </ul>
    </details>
  );
}
