// Compiles the clients and servers, and bundles the clients for pages that have no bundler.
import { execSync } from "node:child_process";
import { rmSync } from "node:fs";
import { bundleForBrowsers } from "../../../scripts/bundle-for-browsers.js";

rmSync("dist", { recursive: true, force: true });
execSync("tsc -p tsconfig.build.json", { stdio: "inherit" });
await bundleForBrowsers({ index: "dist/index.js" });
