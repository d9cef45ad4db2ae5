import { type ReactNode, useEffect } from "react";
import { IconButton } from "../../common/icon.tsx";
import type { NotebookState, NotebookStore } from "../model/store.ts";

const UNDO_OFFER_MS = 8000;

interface ToastsProps {
  readonly store: NotebookStore;
  readonly state: NotebookState;
}

/** The latest notice, and the work under way that belongs to no cell. */
export function Toasts({ store, state: { notice, tasks } }: ToastsProps): ReactNode {
  useEffect(() => {
    if (!notice?.canUndo) return;
    const timer = setTimeout(() => store.notify(undefined), UNDO_OFFER_MS);
    return () => clearTimeout(timer);
  }, [store, notice]);

  return (
    <div className="sheaf-toasts" aria-live="polite">
      {tasks.map(({ label, progress, controller }, i) => (
        <div key={i} className="sheaf-popover sheaf-toast sheaf-task">
          {label}
          <progress aria-label={label} value={progress?.total ? progress.done / progress.total : undefined} />
          <button type="button" className="sheaf-button" onClick={() => controller.abort()}>
            Cancel
          </button>
        </div>
      ))}
      {notice && (
        <div className="sheaf-popover sheaf-toast">
          {notice.text}
          {notice.canUndo && (
            <button type="button" className="sheaf-button" onClick={() => store.undoRemove()}>
              Undo
            </button>
          )}
          <IconButton icon="close" label="Dismiss" onClick={() => store.notify(undefined)} />
        </div>
      )}
    </div>
  );
}
