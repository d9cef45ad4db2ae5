// What every kind of install must be able to do. `sheaf` is the core, under whichever name it was installed.

/** Enough rows for a query to be shared among threads. Row i holds i % 3. */
export function manyRows({ array, int32, table }) {
  const keys = Array.from({ length: 600_000 }, (_, i) => i % 3);
  return table({ key: array(keys, int32()) });
}

export async function sumOnTwoThreads(sheaf) {
  const query = sheaf.frame(manyRows(sheaf)).groupBy("key");
  const sums = await query.aggregate({ sum: sheaf.col("key").sum() }).collect({ threads: 2 });
  return sums.toRows({ plain: true }).map(({ sum }) => sum);
}

export async function roundTrip({ readTable, table, writeTable }, format) {
  const bytes = await writeTable(table({ name: ["Ada", "Rex"] }), { format, compression: "zstd" });
  return (await readTable(bytes)).column("name").toArray();
}
