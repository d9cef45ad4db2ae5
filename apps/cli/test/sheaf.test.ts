import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "vite";
import { afterAll, beforeAll, expect, test, vi } from "vitest";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
// Inside the package, where the bundle finds its dependencies.
const BUNDLE = mkdtempSync(join(ROOT, "node_modules", ".test-"));
const SHEAF = join(BUNDLE, "sheaf.js");
const cwd = mkdtempSync(join(tmpdir(), "sheaf-cli-"));
const PETS = "name,legs\nAda,2\nRex,\n";

beforeAll(async () => {
  await build({ root: ROOT, logLevel: "silent", build: { outDir: BUNDLE } });
  writeFileSync(join(BUNDLE, "package.json"), '{ "type": "module" }');
  writeFileSync(join(cwd, "pets.csv"), PETS);
});
afterAll(() => [BUNDLE, cwd].forEach((folder) => rmSync(folder, { recursive: true })));

function sheaf(line, input = "") {
  const words = [SHEAF, ...line.split(" ")];
  const { status, stdout, stderr } = spawnSync(process.execPath, words, { cwd, input, encoding: "utf8" });
  return { status, stdout, stderr };
}

const done = (stdout) => ({ status: 0, stdout, stderr: "" });

test("cat prints a table, or another format", () => {
  expect(sheaf("cat pets.csv").stdout).toMatch(/^name +legs\nstring +int64\n[- ]+\n"Ada" +2\n"Rex" +null\n2 rows/);
  expect(sheaf("cat pets.csv -f jsonl --columns legs,name --limit 1")).toEqual(done('{"legs":2,"name":"Ada"}\n'));
  expect(sheaf("cat -", `n\n${"1\n".repeat(1500)}`).stdout).toMatch(/100 rows, 1 column shown, of 1,500 rows/);
});

test("standard input takes the readers' overrides, and keeps its columns without rows", () => {
  expect(sheaf("cat - -f csv --path b", '{"a": [{"x": 1}], "b": [{"y": 2}]}')).toEqual(done("y\n2\n"));
  expect(sheaf("schema - --separator tab --types n=string", "n\tx\n1\t2\n")).toEqual(done("n: string\nx: int64\n"));
  expect(sheaf("cat - -f tsv", "a,b\n")).toEqual(done("a\tb\n"));
});

test("warnings go to standard error, and name flags", () => {
  const { status, stdout, stderr } = sheaf("cat - -f csv", "day\n01/02/2024\n");
  expect([status, stdout]).toEqual([0, "day\n01/02/2024\n"]);
  expect(stderr).toMatch(/^sheaf: warning: .*--date-order/);
});

test("convert goes by the output's name", () => {
  expect(sheaf("convert pets.csv pets.parquet")).toEqual(done(""));
  expect(sheaf("convert pets.parquet pets.2024.jsonl.gz")).toEqual(done(""));
  const gzipped = readFileSync(join(cwd, "pets.2024.jsonl.gz"));
  expect([...gzipped.subarray(0, 2)]).toEqual([0x1f, 0x8b]);
  expect(sheaf("convert - - --format csv", gzipped)).toEqual(done(PETS));
});

test("a failed or interrupted conversion leaves the old file, and nothing else", async () => {
  const folder = join(cwd, "out");
  mkdirSync(folder);
  writeFileSync(join(folder, "old.csv"), "kept");
  const failed = sheaf("convert - out/old.csv", '[{"a": 1}, {"a": ');
  expect([failed.status, failed.stderr]).toEqual([1, expect.stringMatching(/^sheaf: standard input: .*\n$/)]);
  const child = spawn(process.execPath, [SHEAF, "convert", "-", "out/old.csv"], { cwd });
  await vi.waitUntil(() => readdirSync(folder).length === 2, { timeout: 60_000 });
  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([130, null]);
  expect([readdirSync(folder), readFileSync(join(folder, "old.csv"), "utf8")]).toEqual([["old.csv"], "kept"]);
});

test.each([
  ["cat missing.csv", 1, /Cannot open "missing.csv"/],
  ["cat pets.csv --columns leg", 1, /Did you mean "legs"/],
  ["cat pets.csv --limit x", 2, /--limit takes a whole number/],
  ["cat pets.csv --colour", 2, /Unknown option --colour\. See sheaf cat --help/],
  ["covert pets.csv pets.json", 2, /"covert" is neither a file nor a command \(open, cat, schema, convert/],
  ["pets.csv missing.csv", 1, /Cannot open "missing.csv"/],
  [".", 1, /It is a folder/],
  ["--port 65536", 2, /--port is at most 65535/],
  ["convert pets.csv", 2, /Missing OUT/],
  ["convert pets.csv pets.xlsx", 2, /tells no format/],
])("sheaf %s exits with %i", (line, status, message) => {
  expect(sheaf(line)).toEqual({ status, stdout: "", stderr: expect.stringMatching(message) });
});

test("help and version", () => {
  expect(sheaf("--help")).toEqual(done(expect.stringMatching(/cat[^]*schema[^]*convert/)));
  expect(sheaf("convert --help")).toEqual(done(expect.stringMatching(/^Usage: sheaf convert IN OUT[^]*--encoding/)));
  expect(sheaf("--version")).toEqual(done(expect.stringMatching(/^\d+\.\d+\.\d+\n$/)));
});

test("control characters in names and values are spelt out", () => {
  const { stdout } = sheaf("cat -", JSON.stringify([{ "\u001b[2J": "\u009b31m\u202e" }]));
  expect(stdout).toMatch(/^\\u001b\[2J\n[^]*\\u009b31m\\u202e/);
});

test("a closed pipe ends the command quietly", async () => {
  writeFileSync(join(cwd, "long.csv"), `n\n${"123456789\n".repeat(200_000)}`);
  const child = spawn(process.execPath, [SHEAF, "cat", "long.csv", "-f", "json"], { cwd });
  let errors = "";
  child.stderr.on("data", (chunk) => (errors += chunk));
  child.stdout.once("data", () => child.stdout.destroy());
  expect([await once(child, "close"), errors]).toEqual([[0, null], ""]);
});
