import { type ReactNode, useEffect } from "react";
import { IconButton } from "../../common/icon.tsx";
import type { NotebookState, NotebookStore } from "../model/store.ts";

const UNDO_OFFER_MS = 8000;

export function Toast({
  store,
  notice,
}: {
  readonly store: NotebookStore;
  readonly notice: NotebookState["notice"];
}): ReactNode {
  useEffect(() => {
    if (!notice?.canUndo) return;
    const timer = setTimeout(() => store.notify(undefined), UNDO_OFFER_MS);
    return () => clearTimeout(timer);
  }, [store, notice]);

  return (
    <div aria-live="polite">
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
