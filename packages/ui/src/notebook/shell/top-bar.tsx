import type { ReactNode } from "react";
import { formatBytes, plural } from "../../common/format.ts";
import { Icon, IconButton } from "../../common/icon.tsx";
import { useRequest } from "../../session/use-request.ts";
import type { NotebookState, NotebookStore } from "../model/store.ts";

const SAVE_LABELS = { saving: "Saving…", saved: "Saved", failed: "Not saved" };

interface TopBarProps {
  readonly store: NotebookStore;
  readonly state: NotebookState;
  readonly actions: ReactNode;
  /** Absent while there is no table to apply a function to. */
  readonly onFunctions?: () => void;
  readonly onTogglePanel: (panel: "tables" | "inspector") => void;
}

export function TopBar({ store, state, actions, onFunctions, onTogglePanel }: TopBarProps): ReactNode {
  const runs = [...state.runs.values()];
  const isBusy = runs.some(({ status }) => status === "running" || status === "queued");
  const tableIds = runs.map(({ output }) => output?.kind === "table" && output.table.id);
  const status = useRequest(tableIds, () => store.session.status()).value;
  return (
    <header className="sheaf-top-bar">
      <IconButton
        className="sheaf-toggle-tables"
        icon="left"
        label="Show or hide the tables"
        onClick={() => onTogglePanel("tables")}
      />
      <strong className="sheaf-brand">Sheaf</strong>
      <span className="sheaf-muted">/</span>
      <input
        className="sheaf-title"
        aria-label="Notebook title"
        value={state.title}
        onChange={(event) => store.setTitle(event.target.value)}
      />
      <span className="sheaf-muted sheaf-save-state sheaf-wide-only">{state.saving && SAVE_LABELS[state.saving]}</span>
      <span className="sheaf-spacer" />
      {status && (
        <span className="sheaf-muted sheaf-wide-only">
          {status.tables > 0 && `${formatBytes(status.bytes)} · `}
          {plural(status.threads, "thread")}
        </span>
      )}
      <label className="sheaf-switch sheaf-wide-only" title="Run the cells that depend on a cell whenever it runs">
        <input
          type="checkbox"
          checked={state.isReactive}
          onChange={(event) => store.setReactive(event.target.checked)}
        />
        Auto-run
      </label>
      {actions}
      <button type="button" className="sheaf-button" disabled={onFunctions === undefined} onClick={onFunctions}>
        Functions <kbd className="sheaf-wide-only">Ctrl K</kbd>
      </button>
      <button
        type="button"
        className="sheaf-button sheaf-primary sheaf-run-all"
        disabled={state.cells.length === 0}
        onClick={() => (isBusy ? store.stop() : store.runAll())}
      >
        {isBusy && <Icon name="stop" />}
        {isBusy ? "Stop" : "Run all"}
      </button>
      <IconButton
        className="sheaf-toggle-inspector"
        icon="panel"
        label="Show or hide the inspector"
        onClick={() => onTogglePanel("inspector")}
      />
    </header>
  );
}
