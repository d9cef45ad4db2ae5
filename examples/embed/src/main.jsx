import "@sheaf/ui/styles.css";
import { SheafProvider } from "@sheaf/ui";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { App } from "./app.jsx";

// Without a `worker`, the provider starts Sheaf's own. Open the page as /?own-worker to use this application's.
const worker = new URLSearchParams(location.search).has("own-worker")
  ? () => new Worker(new URL("./own.worker.js", import.meta.url), { type: "module" })
  : undefined;

createRoot(document.body.appendChild(document.createElement("main"))).render(
  <StrictMode>
    <SheafProvider worker={worker}>
      <App />
    </SheafProvider>
  </StrictMode>,
);
