import type { Table } from "@sheaf/core";
import type { CallOptions } from "../rpc/call.ts";
import { message } from "../rpc/message.ts";
import { RemoteError } from "../rpc/status.ts";
import type { FlightClient, FlightReadOptions } from "./client.ts";
import type { FlightDescriptor } from "./model.ts";
import type { FlightReader } from "./reader.ts";

const Any = message("Any", { typeUrl: [1, "string"], value: [2, "bytes"] });
const Statement = message("CommandStatement", { query: [1, "string"] });
const UpdateResult = message("DoPutUpdateResult", { recordCount: [1, "int64"] });
const GetTables = message("CommandGetTables", {
  catalog: [1, "string", "optional"],
  schemaPattern: [2, "string", "optional"],
  tablePattern: [3, "string", "optional"],
  tableTypes: [4, "string", "repeated"],
  includeSchema: [5, "bool"],
});

export interface ListTablesOptions extends CallOptions {
  readonly catalog?: string;
  /** As in SQL's LIKE, `%` is any text and `_` any character. */
  readonly schemaPattern?: string;
  readonly tablePattern?: string;
  /** Such as "TABLE" and "VIEW". */
  readonly tableTypes?: readonly string[];
  /** Adds `table_schema`, whose bytes `readIPC` reads. */
  readonly includeSchema?: boolean;
}

/** Flight SQL, through a client's connection, token and middleware. */
export class FlightSqlClient {
  readonly #client: FlightClient;

  constructor(client: FlightClient) {
    this.#client = client;
  }

  /** The rows of a statement, which runs when the reader is first read. */
  query(sql: string, options?: FlightReadOptions): FlightReader {
    return this.#client.read(command("CommandStatementQuery", Statement.encode({ query: sql })), options);
  }

  /** Runs a statement that gives no rows. Resolves with the number of rows changed, or undefined if the server does not know. */
  async update(sql: string, options?: CallOptions): Promise<number | undefined> {
    const [result] = await this.#client.doPut(
      command("CommandStatementUpdate", Statement.encode({ query: sql })),
      [],
      options,
    );
    if (result === undefined) throw new RemoteError("INTERNAL", "The server did not report the statement's result.");
    const { recordCount } = UpdateResult.decode(result);
    return recordCount < 0n ? undefined : Number(recordCount);
  }

  /** A row for each table: `catalog_name`, `db_schema_name`, `table_name` and `table_type`. */
  listTables(options: ListTablesOptions = {}): Promise<Table> {
    return this.#client.read(command("CommandGetTables", GetTables.encode(options)), options).readAll();
  }
}

function command(name: string, value: Uint8Array): FlightDescriptor {
  return { command: Any.encode({ typeUrl: `type.googleapis.com/arrow.flight.protocol.sql.${name}`, value }) };
}
