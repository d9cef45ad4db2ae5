import { Notebook } from "@sheaf/ui";
import "@sheaf/ui/styles.css";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { SAMPLES } from "./samples.ts";
import { ThemeButton } from "./theme-button.tsx";

createRoot(document.getElementById("root")!).render(
  <StrictMode>
    <Notebook persist samples={SAMPLES} actions={<ThemeButton />} />
  </StrictMode>,
);
