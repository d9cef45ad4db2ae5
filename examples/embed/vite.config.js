// The policy only shows that Sheaf runs without `unsafe-eval`, and without isolation headers.
const headers = { "Content-Security-Policy": "script-src 'self' 'wasm-unsafe-eval'" };

export default {
  server: { host: "127.0.0.1", headers },
  // Otherwise Vite finds the worker's imports on its first start, and reloads the page.
  optimizeDeps: { entries: ["index.html", "src/own.worker.js"] },
};
