import { Notebook } from "@sheaf/ui";
import "@sheaf/ui/styles.css";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { listedFiles } from "./listed-files.ts";
import { SAMPLES } from "./samples.ts";
import { ThemeButton } from "./theme-button.tsx";

/** Keeping the site for offline use downloads all of it, which should not slow the first file down. */
const OFFLINE_DELAY_MS = 3000;

const root = createRoot(document.getElementById("root")!);
const hasFiles = new URLSearchParams(location.search).has("files");

(hasFiles ? listedFiles() : Promise.resolve([])).then(
  (files) =>
    root.render(
      <StrictMode>
        <Notebook
          persist
          defaultFiles={files}
          samples={SAMPLES}
          actions={<ThemeButton />}
          worker={() => new Worker(new URL("./remote.worker.ts", import.meta.url), { type: "module" })}
          typeWorker={() => new Worker(new URL("./types.worker.ts", import.meta.url), { type: "module" })}
        />
      </StrictMode>,
    ),
  ({ message }: Error) =>
    root.render(
      <p className="sheaf sheaf-error" role="alert">
        The files could not be listed: {message} <a href="./">Open the notebook without them</a>.
      </p>,
    ),
);

// A server of local files has a port for one sitting, and needs no offline copy.
if (import.meta.env.PROD && !hasFiles && "serviceWorker" in navigator) {
  // Where it is refused, the site still works online.
  setTimeout(() => void navigator.serviceWorker.register("service-worker.js").catch(() => undefined), OFFLINE_DELAY_MS);
}
