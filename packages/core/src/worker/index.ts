// The page's side of the worker: `@sheaf/core/worker`.
export { NotebookSession } from "./cells/client.ts";
export type * from "./cells/protocol.ts";
export type { WorkerLike } from "./channel/connection.ts";
export type { CallOptions, Progress } from "./channel/wire.ts";
export type * from "./charts/protocol.ts";
export { type OpenOptions, type OpenSource, Session, type SessionOptions } from "./client.ts";
export type { CodeEnding } from "./code.ts";
export type * from "./functions/protocol.ts";
export { serveSession } from "./methods.ts";
export type { ExportFormat } from "./tables/export.ts";
export type * from "./tables/protocol.ts";
