import type { NotebookStore } from "../model/store.ts";

const DOUBLE_PRESS_MS = 800;
let previous = { key: "", at: 0 };

/** Jupyter's command mode: the keys that act on a cell while the focus is on it, and not in its editor. */
export function handleCellKey(store: NotebookStore, id: string, event: KeyboardEvent): void {
  const modifiers = `${event.ctrlKey || event.metaKey ? "Mod+" : ""}${event.altKey ? "Alt+" : ""}${event.shiftKey ? "Shift+" : ""}`;
  const key = modifiers + event.key;
  const isDouble = previous.key === key && event.timeStamp - previous.at < DOUBLE_PRESS_MS && !event.repeat;
  previous = { key: isDouble ? "" : key, at: event.timeStamp };

  const index = store.indexOf(id);
  const step = (by: number) => (): void => store.select(store.getState().cells[index + by]?.id ?? id, "cell");
  const insert = (at: number) => (): void => void store.insert({ kind: "code", source: "" }, at, "cell");
  const actions: Record<string, (() => void) | undefined> = {
    Enter: () => store.select(id, "editor"),
    "Shift+Enter": () => store.runAndAdvance(id),
    "Mod+Enter": () => store.run(id),
    ArrowUp: step(-1),
    ArrowDown: step(1),
    k: step(-1),
    j: step(1),
    a: insert(index),
    b: insert(index + 1),
    m: () => store.convert(id, "markdown"),
    y: () => store.convert(id, "code"),
    z: () => store.undoRemove(),
    "d d": () => store.remove(id),
    "i i": () => store.stop(),
    "Mod+Shift+ArrowUp": () => store.move(id, -1),
    "Mod+Shift+ArrowDown": () => store.move(id, 1),
  };
  const action = actions[key] ?? (isDouble ? actions[`${key} ${key}`] : undefined);
  if (action === undefined) return;
  event.preventDefault();
  action();
}
