import * as sheaf from "@sheaf/core";

// The whole library is loaded, as in a notebook, and not only what this query needs.
Object.assign(globalThis, { sheaf });

onmessage = async ({ data: bytes }: MessageEvent<ArrayBuffer>) => {
  const groups = sheaf
    .frame(await sheaf.readTable(bytes))
    .groupBy("id1")
    .aggregate(sheaf.col("v1").sum());
  postMessage(Number((await groups.aggregate(sheaf.col("v1").max()).collect()).column(0).get(0)));
};
