import { useEffect, useMemo, useState } from "react";
import type { LinkedFile } from "../model/document.ts";
import type { NotebookStore } from "../model/store.ts";
import { Autosave } from "./autosave.ts";
import { fromFragment, LINK_PREFIX } from "./link.ts";

/** Opens the notebook in the page's link, or else the last one that has `defaultFiles`, and saves every change. */
export function useStorage(
  store: NotebookStore,
  enabled: boolean,
  defaultFiles: readonly LinkedFile[] = [],
): Autosave | undefined {
  const autosave = useMemo(() => (enabled ? new Autosave(store) : undefined), [store, enabled]);
  const [files] = useState(defaultFiles);

  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    const hasLink = (): boolean => autosave !== undefined && location.hash.startsWith(LINK_PREFIX);
    const openLink = async (): Promise<void> => {
      const document = await fromFragment(location.hash);
      if (signal.aborted) return;
      store.load(document, false);
      history.replaceState(null, "", location.pathname + location.search);
    };
    const resume = async (): Promise<void> => {
      const { generation } = store.getState();
      await autosave
        ?.resume(files, signal)
        .catch((error: Error) => store.notify(`The last notebook cannot be opened. ${error.message}`));
      if (signal.aborted || store.getState().generation !== generation) return;
      for (const { name, url } of files) await store.addFile(name, url);
    };
    const report = (error: Error): void => store.notify(error.message);

    const disconnect = autosave?.connect();
    window.addEventListener("hashchange", () => hasLink() && void openLink().catch(report), { signal });
    (hasLink() ? openLink() : resume()).catch(report);
    return () => {
      controller.abort();
      disconnect?.();
    };
  }, [store, autosave, files]);

  return autosave;
}
