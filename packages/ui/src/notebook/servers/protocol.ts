/** What the notebook and `remote.worker.ts` say to each other. It names nothing of `@sheaf/remote`, which is optional. */
import type { DataFrame, Table } from "@sheaf/core";
import type { CallOptions, View } from "@sheaf/core/worker";
import type { ServerContent } from "../model/document.ts";

/** Without a user, the password is a bearer token. */
export interface Credentials {
  readonly user: string;
  readonly password: string;
}

/** A path, its parts, or a command's bytes. */
export type DatasetName = string | readonly string[] | { readonly command: readonly number[] };

export interface Dataset {
  readonly name: DatasetName;
  readonly label: string;
  readonly rows?: number;
  readonly bytes?: number;
}

export type ServerAnswer =
  | { readonly kind: "connected"; readonly datasets: readonly Dataset[]; readonly note?: string }
  | { readonly kind: "refused"; readonly message: string };

/** A Flight server, as cells see it. */
export interface FlightSource {
  /** Downloads a dataset. */
  open(name: DatasetName): Promise<DataFrame>;
}

/** A Spark cluster, as cells see it. Queries on its frames run there, and only their results come back. */
export interface SparkSource {
  /** A table or a view. Dots separate the catalog, the database and the name. */
  table(name: string | readonly string[]): Promise<DataFrame>;
  /** A Parquet file or folder, by a path that the cluster can read. */
  parquet(path: string): Promise<DataFrame>;
  /** The rows of a query in Spark's own SQL. */
  sql(query: string): Promise<DataFrame>;
  /** Runs a statement such as CREATE VIEW now. */
  run(statement: string): Promise<Table>;
}

type Call = Required<CallOptions>;

export type ServerMethods = {
  connectServer(call: Call, cellId: string, server: ServerContent, credentials?: Credentials): Promise<ServerAnswer>;
  disconnectServer(call: Call, cellId: string): void;
  /** Answers with the server's datasets as they are afterwards. */
  uploadTable(call: Call, cellId: string, name: string, tableId: string, view: View): Promise<ServerAnswer>;
};
