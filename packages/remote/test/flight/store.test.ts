import { mkdirSync, readdirSync, readFileSync, symlinkSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { table, writeTable } from "@sheaf/core";
import { expect, test, vi } from "vitest";
import { parquetStore, serveGateway } from "../../src/node/index.ts";
import { clientOf, failure, numbers, PETS, serving, started, temporaryFolder, TRANSPORTS } from "./support.ts";

async function store(transport = "grpc") {
  const parent = temporaryFolder();
  const folder = join(parent, "store");
  return { parent, folder, ...(await serving(await parquetStore(folder), transport)) };
}

const names = async (client) => (await client.listFlights()).map((info) => info.descriptor.path[0]);

test.each(TRANSPORTS)("datasets are put, listed, read and dropped over %s", async (transport) => {
  const { folder, client } = await store(transport);
  await client.doPut("pets é.parquet", PETS);
  await client.doPut("none", PETS.slice(0, 0));
  expect(await names(client)).toEqual(["none", "pets é.parquet"]);
  const info = await client.getFlightInfo("pets é.parquet");
  expect([info.totalRecords, info.totalBytes]).toEqual([3, readFileSync(join(folder, "pets é.parquet")).length]);
  expect((await client.read(info).readAll()).equals(PETS)).toBe(true);
  expect((await client.read("none").readAll()).equals(PETS.slice(0, 0))).toBe(true);
  await client.doAction("drop_dataset", "none");
  expect(readdirSync(folder)).toEqual(["pets é.parquet"]);
  expect(await failure(client.doAction("drop_dataset", "none"))).toMatchObject({
    code: "NOT_FOUND",
    message: 'There is no dataset "none".',
  });
  expect(await failure(client.doAction("other"))).toMatchObject({ code: "UNSUPPORTED" });
});

test("a name reaches nothing but the folder's own Parquet files", async () => {
  const { parent, folder, client } = await store();
  const outside = join(parent, "outside.parquet");
  const original = await writeTable(PETS, { format: "parquet" });
  writeFileSync(outside, original);
  symlinkSync(outside, join(folder, "link"));
  symlinkSync(join(parent, "new"), join(folder, "dangling"));
  mkdirSync(join(folder, "inner"));
  writeFileSync(join(folder, "notes.txt"), "ada:secret");
  const bad = [
    "../outside.parquet",
    outside,
    "..\\outside.parquet",
    "..",
    "",
    "a\0b",
    ".hidden",
    "NUL",
    "x".repeat(256),
    "inner/a",
    "inner",
    "link",
    "dangling",
    "notes.txt",
  ];
  for (const name of bad) {
    const calls = [
      client.getFlightInfo(name),
      client.doGet(name).readAll(),
      client.doPut(name, numbers(1)),
      client.doAction("drop_dataset", name),
    ];
    for (const error of await Promise.all(calls.map(failure)))
      expect(["INVALID", "NOT_FOUND"], name).toContain(error.code);
  }
  expect(await failure(client.doPut({ path: ["inner", "a"] }, PETS))).toMatchObject({ code: "INVALID" });
  writeFileSync(join(folder, "damaged"), "PAR1 and no more");
  expect(await names(client)).toEqual([]);
  expect(readdirSync(parent).sort()).toEqual(["outside.parquet", "store"]);
  expect(readFileSync(outside).equals(original)).toBe(true);
  expect(readFileSync(join(folder, "notes.txt"), "utf8")).toBe("ada:secret");
});

const BREAKS = {
  "its source fails": () => Promise.reject(new Error("Source failed.")),
  "it is cancelled": ({ controller }) => controller.abort(),
  "its client closes": ({ client }) => client.close(),
};

test.each(
  Object.keys(BREAKS).flatMap((how) => [
    [how, "directly"],
    [how, "through a gateway"],
  ]),
)("a put leaves the old dataset when %s, %s", async (how, route) => {
  const { folder, server, client: observer } = await store();
  await observer.doPut("t", PETS);
  const client = clientOf(route === "directly" ? server : await started(serveGateway({ upstream: server.location })));
  const controller = new AbortController();
  async function* input() {
    yield numbers(10);
    await vi.waitUntil(() => readdirSync(folder).length === 2, 20_000);
    expect(await names(observer)).toEqual(["t"]);
    await BREAKS[how]({ controller, client });
  }
  await expect(client.doPut("t", input(), { signal: controller.signal })).rejects.toThrow(
    /Source failed|cancelled|closed/,
  );
  await vi.waitUntil(() => readdirSync(folder).length === 1, 20_000);
  expect((await observer.read("t").readAll()).equals(PETS)).toBe(true);
});

test("32 clients at once each read their own dataset, and a shared one whole", async () => {
  const { server, client } = await store();
  const dataOf = (i) => table({ writer: Array(2000 + i).fill(i) });
  await Promise.all(
    Array.from({ length: 32 }, async (_, i) => {
      const own = clientOf(server, TRANSPORTS[i % 2]);
      await own.doPut(`own-${i}`, dataOf(i).toBatches(500));
      await own.doPut("shared", dataOf(i).toBatches(500));
      expect((await own.read(`own-${i}`).readAll()).equals(dataOf(i))).toBe(true);
      const shared = await own.read("shared").readAll();
      expect(shared.equals(dataOf(shared.numRows - 2000))).toBe(true);
    }),
  );
  expect(await names(client)).toHaveLength(33);
});

test("what a killed server left long ago is removed at the start", async () => {
  const folder = temporaryFolder();
  const [old, recent] = [1, 2].map(() => `.sheaf-${crypto.randomUUID()}.tmp`);
  for (const name of [old, recent]) writeFileSync(join(folder, name), "PAR1");
  utimesSync(join(folder, old), 0, 0);
  await parquetStore(folder);
  expect(readdirSync(folder)).toEqual([recent]);
});
