import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "vite";
import { expect, test } from "vitest";

const ENTRY = "\0entry";
const INDEX = fileURLToPath(new URL("../../../src/index.ts", import.meta.url));

/** The files of a production build of a page that uses these exports. */
async function bundleOf(names) {
  const code = `import { ${names} } from ${JSON.stringify(INDEX)}; self.used = [${names}];`;
  const entry = {
    name: "entry",
    resolveId: (id) => (id === ENTRY ? id : null),
    load: (id) => (id === ENTRY ? code : null),
  };
  const options = { write: false, modulePreload: false, rolldownOptions: { input: ENTRY } };
  return (await build({ configFile: false, logLevel: "silent", plugins: [entry], build: options })).output;
}

test("a page that imports only readIPC and writeIPC loads at most 30 kB, decoders included", async () => {
  const entry = (await bundleOf(["readIPC", "writeIPC"])).find((file) => file.isEntry);
  expect([entry.imports, entry.dynamicImports]).toEqual([[], []]);
  expect(entry.moduleIds.join()).toMatch(/zstd-block/);
  expect(entry.moduleIds.join()).toMatch(/lz4-frame/);
  expect(gzipSync(entry.code, { level: 9 }).length).toBeLessThanOrEqual(30_000);
});

test("the ZSTD encoder is a later request, and the bundler finds its WebAssembly unaided", async () => {
  const files = await bundleOf(["openIPCWriter"]);
  expect(files.find((file) => file.isEntry).dynamicImports).toHaveLength(1);
  expect(files.map((file) => file.fileName)).toContainEqual(expect.stringMatching(/zstd.*\.wasm$/));
});
