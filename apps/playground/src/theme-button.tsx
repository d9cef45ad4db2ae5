import { type ReactNode, useLayoutEffect, useState, useSyncExternalStore } from "react";

const STORAGE_KEY = "sheaf-theme";
const darkQuery = matchMedia("(prefers-color-scheme: dark)");

function onSystemChange(listener: () => void): () => void {
  darkQuery.addEventListener("change", listener);
  return () => darkQuery.removeEventListener("change", listener);
}

/** Storage throws where the user has blocked it. The choice then lasts as long as the page. */
function withStorage<T>(action: (storage: Storage) => T): T | null {
  try {
    return action(localStorage);
  } catch {
    return null;
  }
}

/** Follows the system's theme until the user picks one. */
export function ThemeButton(): ReactNode {
  const system = useSyncExternalStore(onSystemChange, () => (darkQuery.matches ? "dark" : "light"));
  const [chosen, setChosen] = useState(() => withStorage((storage) => storage.getItem(STORAGE_KEY)));
  const theme = chosen ?? system;
  useLayoutEffect(() => document.documentElement.setAttribute("data-sheaf-theme", theme), [theme]);

  const other = theme === "dark" ? "light" : "dark";
  const label = `Switch to the ${other} theme`;
  return (
    <button
      type="button"
      className="sheaf-icon-button"
      aria-label={label}
      title={label}
      onClick={() => {
        setChosen(other);
        withStorage((storage) => storage.setItem(STORAGE_KEY, other));
      }}
    >
      <svg className="sheaf-icon" viewBox="0 0 16 16" aria-hidden="true">
        <circle cx="8" cy="8" r="5.5" />
        <path d="M8 2.5a5.5 5.5 0 010 11z" fill="currentColor" />
      </svg>
    </button>
  );
}
