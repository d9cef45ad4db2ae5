/** What a page downloads when it uses a part of the library, or all of it. */
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import * as esbuild from "esbuild";
import * as vite from "vite";
import { describe, expect, test } from "vitest";

const ENTRY = "\0entry";
const INDEX = JSON.stringify(fileURLToPath(new URL("../src/index.ts", import.meta.url)));

const using = (names) => `import { ${names} } from ${INDEX}; self.used = [${names}];`;
const gzipped = (code) => gzipSync(code, { level: 9 }).length;

/** The files of a production build of a page with this script. */
async function viteFiles(code) {
  const entry = {
    name: "entry",
    resolveId: (id) => (id === ENTRY ? id : null),
    load: (id) => (id === ENTRY ? code : null),
  };
  const options = { write: false, modulePreload: false, rolldownOptions: { input: ENTRY } };
  return (await vite.build({ configFile: false, logLevel: "silent", plugins: [entry], build: options })).output;
}

/** What the page loads at its start: the size, and the source files that have code in it. */
async function withVite(code) {
  const files = await viteFiles(code);
  const loaded = new Set([files.find((file) => file.isEntry)]);
  for (const { imports } of loaded)
    for (const name of imports) loaded.add(files.find((file) => file.fileName === name));
  const modules = [...loaded].flatMap((file) => Object.entries(file.modules));
  return {
    size: [...loaded].reduce((total, file) => total + gzipped(file.code), 0),
    sources: modules.filter(([, { renderedLength }]) => renderedLength > 0).map(([path]) => path),
  };
}

async function withEsbuild(contents) {
  const stdin = { contents, resolveDir: "/" };
  const options = { stdin, bundle: true, minify: true, format: "esm", write: false, metafile: true };
  const { outputFiles, metafile } = await esbuild.build(options);
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
  return {
    size: gzipped(outputFiles[0].contents),
    sources: inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([path]) => path),
  };
}

describe.each([
  ["Vite", withVite],
  ["esbuild", withEsbuild],
])("bundled by %s", (_name, bundle) => {
  test("readIPC and writeIPC take at most 30 kB, decoders included", async () => {
    const { size, sources } = await bundle(using(["readIPC", "writeIPC"]));
    for (const part of [/zstd-block/, /lz4-frame/, /flatbuffers/]) expect(sources.join()).toMatch(part);
    expect(size).toBeLessThanOrEqual(30_000);
  });

  test.each([
    [["sum"], ["aggregate"]],
    [["add"], ["arithmetic"]],
    [
      ["cast", "year", "filter", "sortIndices", "utf8Upper"],
      ["cast", "selection", "sorting", "strings", "temporal"],
    ],
  ])("%j brings no other family, nor regular expressions, the registry or queries", async (names, families) => {
    const { sources } = await bundle(using(names));
    const found = sources.flatMap((path) => /compute\/functions\/(\w+)/.exec(path)?.[1] ?? []);
    expect([...new Set(found)].sort()).toEqual(families);
    expect(sources.filter((path) => /compute\/(regex|registry|families)|src\/(query|formats)\//.test(path))).toEqual(
      [],
    );
  });
});

test("the ZSTD encoder is a later request, and the bundler finds its WebAssembly unaided", async () => {
  const files = await viteFiles(using(["openIPCWriter"]));
  expect(files.find((file) => file.isEntry).dynamicImports).toHaveLength(1);
  expect(files.map((file) => file.fileName)).toContainEqual(expect.stringMatching(/zstd.*\.wasm$/));
});

test("the whole engine takes at most 250 kB, without the parts that load on demand", async () => {
  const { size, sources } = await withVite(`import * as sheaf from ${INDEX}; self.used = sheaf;`);
  expect(sources.join()).toMatch(/query\/data-frame/);
  expect(size).toBeLessThanOrEqual(250_000);
});
