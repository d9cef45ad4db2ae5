import { AsyncDuckDB, type AsyncDuckDBConnection, VoidLogger } from "@duckdb/duckdb-wasm";
import pthreadWorker from "@duckdb/duckdb-wasm/dist/duckdb-browser-coi.pthread.worker.js?url";
import threadedWorker from "@duckdb/duckdb-wasm/dist/duckdb-browser-coi.worker.js?url";
import plainWorker from "@duckdb/duckdb-wasm/dist/duckdb-browser-eh.worker.js?url";
import threadedModule from "@duckdb/duckdb-wasm/dist/duckdb-coi.wasm?url";
import plainModule from "@duckdb/duckdb-wasm/dist/duckdb-eh.wasm?url";
import type { Engine, Fingerprint } from "../queries/engine.ts";

/** Its one-thread build, or its threaded one. */
export async function startDuckDB(threads: number): Promise<{ db: AsyncDuckDB; connection: AsyncDuckDBConnection }> {
  const absolute = (path: string): string => new URL(path, location.href).href;
  const db = new AsyncDuckDB(new VoidLogger(), new Worker(threads > 1 ? threadedWorker : plainWorker));
  await db.instantiate(
    absolute(threads > 1 ? threadedModule : plainModule),
    threads > 1 ? absolute(pthreadWorker) : null,
  );
  await db.open({ maximumThreads: threads });
  const connection = await db.connect();
  await connection.query("SET autoinstall_known_extensions = false; SET autoload_known_extensions = false");
  return { db, connection };
}

/** Answers go into a table of its own, so no time is spent on handing them to the page. */
export async function duckdbEngine(threads: number): Promise<Engine> {
  const { connection } = await startDuckDB(threads);
  const rows = async <Row>(sql: string): Promise<Row[]> =>
    (await connection.query(sql)).toArray().map((row: { toJSON(): Row }) => row.toJSON());
  return {
    async load(name, file) {
      const bytes = new Uint8Array(await (await fetch(`/data/${file}`)).arrayBuffer());
      await connection.insertArrowFromIPCStream(bytes, { name, create: true });
    },
    prepare: (query) => async () => void (await connection.query(`CREATE TEMP TABLE answer AS ${query.sql}`)),
    async fingerprint({ sortedBy }) {
      const columns = await rows<{ column_name: string; column_type: string }>("DESCRIBE answer");
      const statistics = columns.map(({ column_name: name, column_type: type }) => {
        const amounts = type === "VARCHAR" ? `strlen("${name}")` : `"${name}"`;
        const numbers = `nullif(${amounts}::DOUBLE, 'NaN')`;
        return `count(${numbers})::DOUBLE AS "count ${name}", sum(${numbers}) AS "total ${name}"`;
      });
      const [totals] = await rows<Fingerprint>(`SELECT count(*)::DOUBLE AS rows, ${statistics.join()} FROM answer`);
      const place = Math.floor(Number(totals.rows) / 3);
      const [sample] = sortedBy
        ? await rows<Fingerprint>(`SELECT ${sortedBy} AS sample FROM answer LIMIT 1 OFFSET ${place}`)
        : [];
      return { ...totals, ...sample };
    },
    dropAnswer: async () => void (await connection.query("DROP TABLE IF EXISTS answer")),
  };
}
