// The worker's side of a notebook: `@sheaf/core/cells`. It is apart from `@sheaf/core/worker`, since it evaluates code.
export type { ChartApi } from "./chart-api.ts";
export { type NotebookHost, serveNotebook } from "./serve.ts";
