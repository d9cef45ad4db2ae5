import type { ReadWarning } from "@sheaf/core";
import type { ReactNode } from "react";
import { ChartView } from "../../chart/chart.tsx";
import { ErrorNote } from "../../common/fields.tsx";
import { plural } from "../../common/format.ts";
import { TreeView } from "../../common/tree-view.tsx";
import type { DataGridProps } from "../../grid/data-grid.tsx";
import { FirstRows } from "../../grid/first-rows.tsx";
import { inFormWords } from "../files/setting-labels.ts";
import type { Cell, CellRun } from "../model/document.ts";
import type { NotebookStore } from "../model/store.ts";
import { ServerOutput } from "../servers/server-output.tsx";
import { type Inspected, TableOutput } from "./table-output.tsx";

interface CellOutputViewProps {
  readonly store: NotebookStore;
  readonly cell: Cell;
  readonly run: CellRun;
  readonly goTo: DataGridProps["goTo"];
  readonly onInspect: (inspected: Inspected) => void;
}

export function CellOutputView({ store, cell, run, goTo, onInspect }: CellOutputViewProps): ReactNode {
  const { output, logs = [], warnings = [] } = run;
  return (
    <div className="sheaf-cell-output">
      {logs.length > 0 && <pre className="sheaf-cell-text sheaf-muted">{logs.join("\n")}</pre>}
      {warnings.length > 0 && <Warnings warnings={warnings} />}
      {output === undefined && <FirstRows progress={run.progress} />}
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
      {cell.kind === "server" && run.server && <ServerOutput store={store} cell={cell} answer={run.server} />}
      {output?.kind === "table" && output.isPartial && (
        <p className="sheaf-warnings">
          Only the first {plural(output.table.numRows, "row")} came from the server, and the grid, its charts and Export
          see no others. “Add as code”, Group and Join run on all of them. <code>collect()</code> downloads them all.
        </p>
      )}
      {output?.kind === "table" && (
        <TableOutput
          key={output.table.id}
          store={store}
          cellId={cell.id}
          grid={cell.grid}
          table={output.table}
          source={run.source}
          goTo={goTo}
          onInspect={onInspect}
        />
      )}
    </div>
  );
}

function Warnings({ warnings }: { readonly warnings: readonly ReadWarning[] }): ReactNode {
  return (
    <details className="sheaf-warnings">
      <summary>{plural(warnings.length, "note")} from reading this file</summary>
      <ul>
        {warnings.map(({ message }, i) => (
          <li key={i}>{inFormWords(message)}</li>
        ))}
      </ul>
    </details>
  );
}
