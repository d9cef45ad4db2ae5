// Compiles the core to one module for each source file, and bundles those for pages that have no bundler.
import { execSync } from "node:child_process";
import { copyFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { BROWSER_FOLDER, bundleForBrowsers } from "../../../scripts/bundle-for-browsers.js";

const WEBASSEMBLY = ["parquet-wasm/esm/parquet_wasm_bg.wasm", "@bokuweb/zstd-wasm/dist/web/zstd.wasm"];

rmSync("dist", { recursive: true, force: true });
execSync("tsc", { stdio: "inherit" });

await bundleForBrowsers({
  index: "dist/index.js",
  worker: "dist/worker/index.js",
  "pool.worker": "dist/query/threads/pool.worker.js",
  "session.worker": "dist/worker/session.worker.js",
  "notebook.worker": "dist/worker/cells/notebook.worker.js",
});
for (const path of WEBASSEMBLY) copyFileSync(join("node_modules", path), join(BROWSER_FOLDER, basename(path)));
