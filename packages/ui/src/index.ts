export { Chart, type ChartProps } from "./chart/chart.tsx";
export { FunctionPanel, type FunctionPanelProps } from "./functions/function-panel.tsx";
export { DataGrid, type DataGridProps, type GridFocus } from "./grid/data-grid.tsx";
export { Inspector, type InspectorProps } from "./inspector/inspector.tsx";
export type { CellContent, NotebookDocument } from "./notebook/model/document.ts";
export { Notebook, type NotebookProps } from "./notebook/notebook.tsx";
export type { Sample } from "./notebook/shell/welcome.tsx";
export { SheafProvider, type SheafProviderProps, useSession } from "./session/provider.tsx";
export { type TableState, useTable } from "./session/use-table.ts";
