import { lazy, memo, type ReactNode, Suspense, useEffect, useRef } from "react";
import { formatDuration } from "../../common/format.ts";
import { IconButton } from "../../common/icon.tsx";
import type { Cell, CellRun } from "../model/document.ts";
import type { NotebookState, NotebookStore } from "../model/store.ts";
import { CellOutputView } from "./cell-output.tsx";
import { handleCellKey } from "./shortcuts.ts";
import { SourceHeading } from "./source-heading.tsx";
import type { Inspected } from "./table-output.tsx";

const Editor = lazy(() => import("../editor/editor.tsx"));
const Markdown = lazy(() => import("./markdown.tsx"));

interface CellViewProps {
  readonly store: NotebookStore;
  readonly cell: Cell;
  readonly position: number;
  readonly run: CellRun | undefined;
  /** Present on the selected cell. */
  readonly selected: NotebookState["selected"];
  readonly onInspect: (inspected: Inspected) => void;
}

export const CellView = memo(function CellView({
  store,
  cell,
  position,
  run,
  selected,
  onInspect,
}: CellViewProps): ReactNode {
  const { id } = cell;
  const frame = useRef<HTMLElement>(null);
  useEffect(() => {
    if (selected?.focus === undefined) return;
    if (selected.focus === "cell") frame.current?.focus({ preventScroll: true });
    frame.current?.scrollIntoView({ block: "nearest" });
  }, [selected]);
  // A result that the user has just asked for should not land below the fold.
  const output = run?.output;
  useEffect(() => {
    if (output !== undefined && frame.current?.contains(document.activeElement))
      frame.current.scrollIntoView({ block: "nearest" });
  }, [output]);

  const isEditing = selected?.focus === "editor";
  const isProse = cell.kind === "markdown" && !isEditing && cell.source.trim() !== "";
  const isEdited = cell.kind === "code" && run?.code !== undefined && run.code !== cell.source;
  return (
    <section
      ref={frame}
      className="sheaf-notebook-cell"
      aria-label={`Cell ${position + 1}`}
      tabIndex={0}
      data-prose={isProse}
      data-selected={selected !== undefined}
      data-status={run?.status}
      data-edited={isEdited && run.status === "done"}
      onFocus={(event) =>
        store.select(
          id,
          cell.kind === "markdown" && !isEditing && event.target.isContentEditable ? "editor" : undefined,
        )
      }
      onKeyDown={(event) => event.target === event.currentTarget && handleCellKey(store, id, event.nativeEvent)}
    >
      <div className="sheaf-cell-actions">
        <IconButton icon="ascending" label="Move cell up" onClick={() => store.move(id, -1)} />
        <IconButton icon="descending" label="Move cell down" onClick={() => store.move(id, 1)} />
        <IconButton icon="trash" label="Delete cell" onClick={() => store.remove(id)} />
      </div>
      {isProse ? (
        <div className="sheaf-prose" onDoubleClick={() => store.select(id, "editor")}>
          <Suspense fallback={cell.source}>
            <Markdown source={cell.source} />
          </Suspense>
        </div>
      ) : (
        <div className="sheaf-cell-source">
          {"name" in cell ? (
            <SourceHeading store={store} cell={cell} run={run} />
          ) : (
            <Suspense fallback={<pre className="sheaf-editor">{cell.source || " "}</pre>}>
              <Editor
                store={store}
                cellId={id}
                language={cell.kind}
                source={cell.source}
                error={output?.kind === "error" ? output : undefined}
                focusRequest={isEditing ? selected : undefined}
              />
            </Suspense>
          )}
          {cell.kind !== "markdown" && (
            <RunControl run={run} isEdited={isEdited} onRun={() => store.run(id)} onStop={() => store.stop()} />
          )}
        </div>
      )}
      {run && <CellOutputView store={store} cell={cell} run={run} goTo={selected} onInspect={onInspect} />}
    </section>
  );
});

interface RunControlProps {
  readonly run: CellRun | undefined;
  /** The source has changed since it gave the output. */
  readonly isEdited: boolean;
  readonly onRun: () => void;
  readonly onStop: () => void;
}

function RunControl({ run, isEdited, onRun, onStop }: RunControlProps): ReactNode {
  const { status, progress, milliseconds = 0 } = run ?? {};
  const share = progress?.total ? progress.done / progress.total : undefined;
  const labels = {
    queued: "Queued",
    running: share === undefined ? "Running" : `${Math.floor(100 * share)}%`,
    stale: "Stale",
    done: isEdited ? "Edited" : formatDuration(milliseconds),
  };
  return (
    <div className="sheaf-run-control">
      <span>{status && labels[status]}</span>
      {status === "running" ? (
        <IconButton icon="stop" label="Stop cell" onClick={onStop} />
      ) : (
        <IconButton icon="play" label="Run cell" onClick={onRun} />
      )}
      {status === "running" && (
        <div className="sheaf-progress" data-known={share !== undefined} style={{ width: `${100 * (share ?? 1)}%` }} />
      )}
    </div>
  );
}
