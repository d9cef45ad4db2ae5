import { startDuckDB } from "./duckdb-engine.ts";

/** The same as in start-sheaf.ts. */
export async function firstAnswer(file: string): Promise<number> {
  const download = fetch(`/data/${file}`).then((response) => response.arrayBuffer());
  const { connection } = await startDuckDB(1);
  await connection.insertArrowFromIPCStream(new Uint8Array(await download), { name: "x", create: true });
  const result = await connection.query("SELECT max(v1)::DOUBLE FROM (SELECT sum(v1) AS v1 FROM x GROUP BY id1)");
  return result.getChildAt(0)!.get(0) as number;
}
