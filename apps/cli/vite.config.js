import { defaultServerConditions, defineConfig } from "vite";

// Node starts several times faster from a bundle than from the core's hundreds of modules.
export default defineConfig({
  ssr: {
    noExternal: true,
    // These find their WebAssembly beside their own files.
    external: ["parquet-wasm", "@bokuweb/zstd-wasm"],
    resolve: { conditions: ["@sheaf/source", ...defaultServerConditions] },
  },
  build: {
    ssr: "src/sheaf.ts",
    target: "node20",
    reportCompressedSize: false,
    license: { fileName: "THIRD-PARTY-LICENSES.md" },
  },
});
