import { createServer } from "node:http";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import * as sheaf from "../../../src/index.ts";
import { bytesOf, columnsOf, expectColumns, expectRefusal, inChunks } from "./support.ts";

const { readBatches, readSchema, readTable } = sheaf;
const latin1 = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));
const CSV = "id,city\n1,Zürich €\n2,Málaga\n";
const CITIES = { "id: int64": [1, 2], "city: string": ["Zürich €", "Málaga"] };

async function all(batches) {
  const list = [];
  for await (const batch of batches) list.push(batch);
  return list;
}

describe("encodings", () => {
  test.each([
    ["utf-8", bytesOf(`\ufeff${CSV}`)],
    ["utf-16le", Buffer.from(`\ufeff${CSV}`, "utf16le")],
    ["utf-16le", Buffer.from(CSV, "utf16le")],
    ["utf-16be", Buffer.from(`\ufeff${CSV}`, "utf16le").swap16()],
    ["utf-16be", Buffer.from(CSV, "utf16le").swap16()],
    ["windows-1252", latin1(CSV.replace("€", "\x80"))],
    ["utf-16le", Buffer.from(`{"id":1,"city":"Zürich €"}\n{"id":2,"city":"Málaga"}`, "utf16le")],
  ])("%s", async (encoding, bytes) => {
    expect((await expectColumns(bytes, CITIES)).settings.encoding).toBe(encoding);
  });

  test("the first accent may come late", async () => {
    const table = await readTable(latin1(`s\n${"abcdefg\n".repeat(50_000)}\xe9\n`), { blockBytes: 65_536 });
    expect(table.column(0).toArray().at(-1)).toBe("é");
  });

  test("other code pages need the option", async () => {
    const moscow = latin1("id,city\n1,\xcc\xee\xf1\xea\xe2\xe0\n");
    await expectRefusal(moscow, /line 2, column 3.*encoding option/);
    await expectColumns(moscow, { "id: int64": [1], "city: string": ["Москва"] }, { encoding: "windows-1251" });
    await expectColumns(
      latin1("s,n\n\x95\x5c\x83\x7c,1\n"),
      { "s: string": ["表ポ"], "n: int64": [1] },
      { encoding: "shift_jis" },
    );
    await expectRefusal(CSV, /"klingon" is not known/, { encoding: "klingon" });
  });

  test("damaged text is refused", async () => {
    await expectRefusal(latin1("s\nZ\xc3\xbcrich\nM\xe1laga\n"), /line 3, column 2.*0xe1 is not UTF-8/);
    await expectRefusal(Buffer.from(`\ufeff${CSV}`, "utf16le").subarray(0, -1), /cut short/);
    await expectRefusal(latin1("\xff\xfe\0\0a\0\0\0"), /UTF-32/);
  });
});

describe("formats", () => {
  const table = sheaf.table({ id: [1n, 2n], city: ["Zürich €", "Málaga"] });

  test.each([
    ["arrow", sheaf.writeIPC(table, { format: "file" })],
    ["arrow", sheaf.writeIPC(table, { format: "stream" })],
    ["csv", bytesOf(CSV)],
    ["jsonl", bytesOf(`{"id":1,"city":"Zürich €"}\n{"id":2,"city":"Málaga"}`)],
  ])("%s is told by its content, in gzip too", async (format, bytes) => {
    expect((await expectColumns(bytes, CITIES, { name: "data.json" })).settings).toMatchObject({
      format,
      compression: "none",
    });
    expect((await expectColumns(gzipSync(bytes), CITIES)).settings).toMatchObject({ format, compression: "gzip" });
    expect(columnsOf(await readTable(new Blob([bytes]), { columns: ["city"] }))).toEqual([
      ["city: string", CITIES["city: string"]],
    ]);
    expect((await readSchema(bytes)).equals(table.schema)).toBe(true);
  });

  test.each([
    ["PK\x03\x04\x14\0\0\0[Content_Types].xml", /xlsx/],
    ["PK\x03\x04\x14\0\0\0data.csv", /zip/],
    ["\x89PNG\r\n\x1a\n\0\0", /PNG image/],
    ["%PDF-1.7\n", /PDF/],
    ["\n<!DOCTYPE html>\n<html><body>404</body></html>", /HTML page/],
    ["<?xml version='1.0'?><Error/>", /XML/],
    ["\x07\x99\0\x02\xfa\x03\x11\0\x85", /binary/],
    ["", /empty/],
  ])("%j is named", (text, pattern) => expectRefusal(latin1(text), pattern));

  test("a message saved in place of the data is no table", async () => {
    await expectRefusal("Not Found", /line 1, column 1/, { name: "rows.json" });
    await expectRefusal("Not Found", /holds text: "Not Found"/, { name: "rows.parquet" });
  });

  test("names that start like a signature are names", async () => {
    for (const name of ["PAR1", "ARROW1", "BM", "ID3", "ORC"]) {
      await expectColumns(`${name},b\n1,2\n`, { [`${name}: int64`]: [1], "b: int64": [2] });
    }
  });

  test("decompressed size is limited", () =>
    expectRefusal(
      gzipSync(`a\n${"1\n".repeat(100_000)}`),
      /maxDecodedBytes/,
      { limits: { maxDecodedBytes: 50_000 } },
      "LIMIT",
    ));

  test("a wrong option is named", async () => {
    await expectRefusal(CSV, /option format/, { format: "xlsx" });
    await expectRefusal(CSV, /option separator/, { separator: "::" });
    await expectRefusal(CSV, /option dateOrder/, { dateOrder: { a: "dym" } });
  });
});

describe("streaming", () => {
  const rows = Array.from({ length: 5000 }, (_, i) => `{"n":${i},"s":${i}.50}`);
  const late = bytesOf([...rows, `{"n":0.5,"s":"x","late":true}`].join("\n"));

  test("batches have the one schema of the whole file", async () => {
    const batches = await all(readBatches(inChunks(late, 999), { blockBytes: 10_000 }));
    expect(batches.length).toBeGreaterThan(5);
    const table = sheaf.Table.fromBatches(batches);
    expect([table.numRows, table.toRows()[1]]).toEqual([5001, { n: 1, s: "1.50", late: null }]);
  });

  test("under a schema, batches come before the source ends, and leaving closes it", async () => {
    let closed = false;
    async function* endless() {
      try {
        for (;;) yield bytesOf(`${rows.join("\n")}\n`);
      } finally {
        closed = true;
      }
    }
    for await (const batch of readBatches(endless(), {
      schema: sheaf.schema({ n: sheaf.int32() }),
      blockBytes: 10_000,
    })) {
      expect(batch.column("n").get(3)).toBe(3);
      break;
    }
    expect(closed).toBe(true);
  });

  test("one pass does not go on once earlier batches prove to be misread", async () => {
    const options = { schema: sheaf.schema({ a: sheaf.float64() }), blockBytes: 1000 };
    await expect(all(readBatches(bytesOf(`a;b\n${"1.234;x\n".repeat(1000)}7,5;x\n`), options))).rejects.toThrow(
      /decimalMark/,
    );
  });

  test("progress rises to the size of the source", async () => {
    const seen = [];
    await readTable(new Blob([late]), { blockBytes: 10_000, onProgress: (progress) => seen.push(progress) });
    expect(seen.at(-1)).toEqual({ bytesRead: late.length, totalBytes: late.length });
    expect(seen.map(({ bytesRead }) => bytesRead)).toEqual(
      [...new Set(seen.map(({ bytesRead }) => bytesRead))].sort((a, b) => a - b),
    );
  });

  test("a timer can cancel a source that never waits", async () => {
    const controller = new AbortController();
    const chunk = bytesOf("1,2\n".repeat(10_000));
    async function* endless() {
      for (;;) yield chunk;
    }
    setTimeout(() => controller.abort(), 10);
    await expect(readTable(endless(), { signal: controller.signal })).rejects.toMatchObject({ code: "CANCELLED" });
  });

  describe("a late word in a file too large to keep", () => {
    const large = bytesOf(`n,s\n${`1.50,${"x".repeat(994)}\n`.repeat(18_000)}word,x\n`);
    const ends = (table) => [table.numRows, table.column("n").toArray()[17_999], table.column("n").toArray()[18_000]];

    test("from a stream", async () => {
      expect(ends(await readTable(inChunks(large, 65_536)))).toEqual([18_001, "1.50", "word"]);
    });

    test("from a URL", async () => {
      const server = createServer((_request, response) => response.end(large));
      await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
      try {
        expect(ends(await readTable(`http://127.0.0.1:${server.address().port}/large.csv`))).toEqual([
          18_001,
          "1.50",
          "word",
        ]);
      } finally {
        server.closeAllConnections();
        server.close();
      }
    });
  });
});
