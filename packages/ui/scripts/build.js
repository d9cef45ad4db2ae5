// Compiles the components, joins the style sheets that src/styles.css imports into one file, and bundles the
// components for pages that have no bundler.
import { execSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { bundleForBrowsers } from "../../../scripts/bundle-for-browsers.js";

rmSync("dist", { recursive: true, force: true });
execSync("tsc -p tsconfig.build.json", { stdio: "inherit" });

const read = (path) => readFileSync(`src/${path}`, "utf8");
writeFileSync(
  "dist/styles.css",
  read("styles.css").replace(/@import "(.+)";/g, (_, path) => read(path)),
);

/** React ships as CommonJS. A page needs the copy that the components use, so the entry "esm:react" re-exports it. */
const esmEntries = {
  name: "esm-entries",
  setup(build) {
    build.onResolve({ filter: /^esm:/ }, ({ path }) => ({ path: path.slice("esm:".length), namespace: "esm" }));
    build.onLoad({ filter: /./, namespace: "esm" }, async ({ path }) => {
      const names = Object.keys(await import(path)).filter((name) => /^\w+$/.test(name));
      return { contents: `export { ${names.join(", ")} } from "${path}";`, resolveDir: process.cwd() };
    });
  },
};

await bundleForBrowsers({ index: "dist/index.js", react: "esm:react", "react-dom-client": "esm:react-dom/client" }, [
  esmEntries,
]);
