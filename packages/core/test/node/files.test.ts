import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterEach, beforeEach, expect, test } from "vitest";
import { table } from "../../src/data/from-values.ts";
import { isShared } from "../../src/memory/allocate.ts";
import { createFile, saveFile } from "../../src/node/create-file.ts";
import { readIPCFile, writeIPCFile } from "../../src/node/ipc-files.ts";
import { openFile } from "../../src/node/open-file.ts";
import { bytesOf, sheafError } from "../support/bytes.ts";

let folder;
let path;
beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), "sheaf-"));
  path = join(folder, "data");
});
afterEach(() => fs.rmSync(folder, { recursive: true }));
const content = () => fs.readFileSync(path, "utf8");

test("a file is read by ranges", async () => {
  fs.writeFileSync(path, "0123456789");
  const file = await openFile(pathToFileURL(path));
  expect([file.name, file.size, await file.read(7, 9)]).toEqual(["data", 10, bytesOf("789")]);
  fs.truncateSync(path, 8);
  await expect(file.read(7, 9)).rejects.toThrow(sheafError("IO", /may have changed/));
  await file.close();
});

test("a missing file and a folder are named", async () => {
  await expect(openFile(path)).rejects.toThrow(sheafError("NOT_FOUND", /data/));
  await expect(openFile(folder)).rejects.toThrow(sheafError("IO", /folder/));
  await expect(createFile(join(path, "deeper"))).rejects.toThrow(sheafError("NOT_FOUND", /deeper/));
});

test("a file changes only when its sink is closed, and keeps its permissions", async () => {
  fs.writeFileSync(path, "old", { mode: 0o600 });
  const sink = await createFile(path);
  await sink.write(bytesOf("new"));
  expect(content()).toBe("old");
  await sink.close();
  expect([content(), fs.statSync(path).mode & 0o777, fs.readdirSync(folder)]).toEqual(["new", 0o600, ["data"]]);
});

test("a failure or a cancellation leaves the old file and nothing else", async () => {
  fs.writeFileSync(path, "old");
  async function* failing() {
    yield bytesOf("new");
    throw new Error("lost");
  }
  await expect(saveFile(path, failing())).rejects.toThrow(/lost/);
  await expect(writeIPCFile(path, table({ a: [1] }), { compression: "zip" })).rejects.toThrow(sheafError("INVALID"));
  await expect(writeIPCFile(path, table({ a: [1] }), { signal: AbortSignal.abort() })).rejects.toThrow(
    sheafError("CANCELLED"),
  );
  expect([content(), fs.readdirSync(folder)]).toEqual(["old", ["data"]]);
});

test("a link is written through, and appending keeps what was there", async () => {
  const link = join(folder, "link");
  fs.symlinkSync("data", link);
  await saveFile(link, bytesOf("one"));
  await saveFile(link, bytesOf(" two"), { append: true });
  expect([content(), fs.lstatSync(link).isSymbolicLink()]).toEqual(["one two", true]);
});

test.each(["file", "stream"])("an IPC %s goes to a path and comes back in shared memory", async (format) => {
  const values = Array.from({ length: 5000 }, (_, i) => i / 2);
  await writeIPCFile(path, table({ values }), { format });
  const column = (await readIPCFile(path)).column("values");
  expect(column.toArray()).toEqual(values);
  expect(isShared(column.chunks[0].buffers[0])).toBe(true);
});
