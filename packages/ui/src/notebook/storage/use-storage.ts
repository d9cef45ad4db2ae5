import { useEffect, useMemo } from "react";
import type { NotebookStore } from "../model/store.ts";
import { Autosave } from "./autosave.ts";
import { fromFragment, LINK_PREFIX } from "./link.ts";

/** Opens the notebook in the page's link, or else the last one, and saves every change. */
export function useStorage(store: NotebookStore, enabled: boolean): Autosave | undefined {
  const autosave = useMemo(() => (enabled ? new Autosave(store) : undefined), [store, enabled]);

  useEffect(() => {
    if (autosave === undefined) return;
    const controller = new AbortController();
    const { signal } = controller;
    const openLink = (): void => {
      if (!location.hash.startsWith(LINK_PREFIX)) return;
      fromFragment(location.hash).then(
        (document) => {
          if (signal.aborted) return;
          store.load(document, false);
          history.replaceState(null, "", location.pathname + location.search);
        },
        (error: Error) => store.notify(error.message),
      );
    };
    const disconnect = autosave.connect();
    window.addEventListener("hashchange", openLink, { signal });
    if (location.hash.startsWith(LINK_PREFIX)) openLink();
    else
      autosave.resume(signal).catch((error: Error) => store.notify(`Saved notebooks cannot be read: ${error.message}`));
    return () => {
      controller.abort();
      disconnect();
    };
  }, [store, autosave]);

  return autosave;
}
