/** Runs whole plans on Spark, and gives back the very types that they promise. */
import * as sheaf from "@sheaf/core";
import type { ArrowArray, Field, Plan, RemoteEngine, Schema } from "@sheaf/core";
import type { Connection } from "./connection.ts";
import { compile } from "./sql/compile.ts";
import type { SparkSource } from "./sql/scan.ts";
import { wireType } from "./sql/types.ts";

export class SparkEngine implements RemoteEngine {
  readonly #connection: Connection;
  #queries = 0;

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  /** `relation` is SQL that can follow FROM. */
  async source(name: string, relation: string, signal?: AbortSignal): Promise<SparkSource> {
    return { kind: "remote", name, relation, schema: await this.#schemaOf(relation, signal), engine: this };
  }

  explain(plan: Plan): string {
    return compile(plan).sql;
  }

  async *execute(plan: Plan, { signal }: { readonly signal?: AbortSignal }): AsyncGenerator<sheaf.RecordBatch, void> {
    // Local tables become views of the session for a moment, so those of two queries need different names.
    const { sql, tables, sources } = compile(plan, `sheaf_local_${++this.#queries}`);
    for (const source of sources) await this.#checkUnchanged(source, signal);
    const schema = sheaf.schema(plan.columns.map(({ field }) => field));
    for await (const table of this.#connection.run(sql, tables, signal)) {
      for (const { columns, numRows } of table.toBatches()) {
        yield new sheaf.RecordBatch(
          schema,
          schema.fields.map((field, i) => conform(columns[i], field)),
          numRows,
        );
      }
    }
  }

  async #schemaOf(relation: string, signal?: AbortSignal): Promise<Schema> {
    let schema: Schema | undefined;
    for await (const table of this.#connection.run(`SELECT * FROM ${relation} LIMIT 0`, [], signal))
      schema = table.schema;
    return schema!;
  }

  /** The SQL is written for the types that the source had. On others, Spark's casts could change values unnoticed. */
  async #checkUnchanged({ name, relation, schema }: SparkSource, signal?: AbortSignal): Promise<void> {
    if ((await this.#schemaOf(relation, signal)).equals(schema)) return;
    throw new sheaf.SheafError(
      "INVALID",
      `The columns of ${JSON.stringify(name)} have changed on Spark. Open it again.`,
    );
  }
}

function conform(column: ArrowArray | undefined, { name, type }: Field): ArrowArray {
  if (column !== undefined && sheaf.typeEquals(column.type, type)) return column;
  if (column !== undefined && sheaf.typeEquals(wireType(column.type), wireType(type))) return sheaf.cast(column, type);
  const sent = column === undefined ? "nothing" : sheaf.formatType(column.type);
  throw new sheaf.SheafError(
    "TYPE",
    `Column ${JSON.stringify(name)}: Spark sent ${sent} for ${sheaf.formatType(type)}.`,
  );
}
