import type { ChartSpec, CodeEnding, ExportFormat, TableHandle, View } from "@sheaf/core/worker";
import { type ReactNode, useState, useSyncExternalStore } from "react";
import { Button, Menu, MenuItem, MenuTrigger, Popover } from "react-aria-components";
import { ChartForm, chartFor } from "../../chart/chart-form.tsx";
import { Chart } from "../../chart/chart.tsx";
import { download } from "../../common/download.ts";
import { PopoverButton } from "../../common/popover-button.tsx";
import { GroupForm } from "../../functions/group-form.tsx";
import { JoinForm } from "../../functions/join-form.tsx";
import { DataGrid, type DataGridProps, type GridFocus } from "../../grid/data-grid.tsx";
import type { NotebookStore } from "../model/store.ts";

const EXPORT_LABELS: Record<ExportFormat, string> = { arrow: "Arrow", parquet: "Parquet", csv: "CSV", json: "JSON" };

/** What the inspector and the function panel look at. */
export interface Inspected extends GridFocus {
  readonly tableId: string;
}

interface TableOutputProps {
  readonly store: NotebookStore;
  readonly cellId: string;
  readonly table: TableHandle;
  readonly source: string | undefined;
  readonly goTo: DataGridProps["goTo"];
  readonly onInspect: (inspected: Inspected) => void;
}

export function TableOutput({ store, cellId, table, source, goTo, onInspect }: TableOutputProps): ReactNode {
  const [view, setView] = useState<View>({});
  const [column, setColumn] = useState(0);
  const [chart, setChart] = useState<ChartSpec>();
  const hasSteps = Boolean(view.filters?.length || view.sort?.length || view.search || chart);

  const label = source !== undefined && /^[\p{L}\d_$]+$/u.test(source) ? source : "result";
  const runs = useSyncExternalStore(store.subscribe, () => store.getState().runs);
  const joinable = [...runs].flatMap(([id, run]) => (id === cellId ? [] : (run.tables ?? [])));

  const report = (error: Error): void => store.notify(error.message);
  const addCode = (from: string, ending: CodeEnding): void => {
    store.session.code(table, from, view, ending).then((code) => store.addCode(code, cellId), report);
  };
  const addSteps =
    (from: string, close: () => void) =>
    (steps: readonly string[]): void => {
      close();
      addCode(from, { steps });
    };
  const exportAs = (format: ExportFormat): void => {
    store.session.export(table, format, view).then((data) => download(data, `${label}.${format}`), report);
  };
  const actions = (
    <>
      {source !== undefined && hasSteps && (
        <button type="button" className="sheaf-button" onClick={() => addCode(source, { chart })}>
          Add as code
        </button>
      )}
      {source !== undefined && table.fields.length > 0 && (
        <>
          <PopoverButton label="Group">
            {(close) => <GroupForm fields={table.fields} column={column} onSubmit={addSteps(source, close)} />}
          </PopoverButton>
          {joinable.length > 0 && (
            <PopoverButton label="Join">
              {(close) => (
                <JoinForm fields={table.fields} column={column} others={joinable} onSubmit={addSteps(source, close)} />
              )}
            </PopoverButton>
          )}
        </>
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
      <MenuTrigger>
        <Button className="sheaf-button">Export</Button>
        <Popover className="sheaf sheaf-popover" placement="bottom end" offset={4}>
          <Menu className="sheaf-menu">
            {Object.entries(EXPORT_LABELS).map(([format, text]) => (
              <MenuItem key={format} className="sheaf-menu-item" onAction={() => exportAs(format as ExportFormat)}>
                {text}
              </MenuItem>
            ))}
          </Menu>
        </Popover>
      </MenuTrigger>
    </>
  );
  return (
    <div>
      <DataGrid
        table={table}
        label={label}
        view={view}
        actions={actions}
        goTo={goTo}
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
