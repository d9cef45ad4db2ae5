import type { OpenedTable, OpenSource, Progress } from "@sheaf/core/worker";
import { useEffect, useState } from "react";
import { useSession } from "./provider.tsx";

export interface TableState {
  readonly table?: OpenedTable;
  readonly error?: Error;
  readonly progress?: Progress;
}

/** Opens a file, bytes or a URL in the worker. The table is freed when the source changes, and on unmount. */
export function useTable(source: OpenSource | null | undefined): TableState {
  const session = useSession();
  const input = source instanceof URL ? source.href : source;
  const [state, setState] = useState<TableState & { readonly input?: OpenSource }>({});

  useEffect(() => {
    if (input == null) return;
    const controller = new AbortController();
    const { signal } = controller;
    const show = (next: TableState): void => {
      if (!signal.aborted) setState({ ...next, input });
    };
    const opening = session.open(input, { signal, onProgress: (progress) => show({ progress }) });
    opening.then(
      (table) => show({ table }),
      (error: Error) => show({ error }),
    );
    return () => {
      controller.abort();
      setState({});
      opening.then((table) => session.release(table)).catch(() => undefined);
    };
  }, [session, input]);

  const { input: shown, ...rest } = state;
  return shown === input ? rest : {};
}
