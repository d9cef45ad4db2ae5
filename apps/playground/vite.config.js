import react from "@vitejs/plugin-react";
import { defaultClientConditions, defineConfig } from "vite";
import { offline } from "./offline/plugin.js";

/** Cross-origin isolation lets queries share memory between threads. Without it they run on one. */
const headers = { "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" };

export default defineConfig({
  base: "./",
  plugins: [react(), offline()],
  resolve: { conditions: ["@sheaf/source", ...defaultClientConditions] },
  worker: { format: "es" },
  build: {
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 6000,
    reportCompressedSize: false,
    license: { fileName: "licenses.md" },
  },
  server: { host: "127.0.0.1", headers },
  preview: { host: "127.0.0.1", headers },
});
