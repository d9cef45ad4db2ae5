// Builds a package's dist/browser: modules that a page loads as they are, with their dependencies inside.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

export const BROWSER_FOLDER = "dist/browser";

/**
 * Bundles each of `entryPoints` under its key. All files lie in one folder, so that `new URL("./x", import.meta.url)`
 * finds a worker or a WebAssembly file from any of them. Sheaf's other packages are left to the page's import map.
 */
export async function bundleForBrowsers(entryPoints, plugins = []) {
  const { metafile } = await build({
    entryPoints,
    plugins,
    outdir: BROWSER_FOLDER,
    bundle: true,
    splitting: true,
    format: "esm",
    target: "es2023",
    minify: true,
    external: ["@sheaf/*"],
    metafile: true,
    logLevel: "warning",
  });
  const folders = Object.keys(metafile.inputs).flatMap((path) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
  const notices = [...new Set(folders)].filter(existsSync).map(noticeOf).sort();
  writeFileSync(join(BROWSER_FOLDER, "THIRD-PARTY-LICENSES.txt"), notices.join("\n\n"));
}

function noticeOf(folder) {
  const read = (file) => readFileSync(join(folder, file), "utf8");
  const { name, version, license } = JSON.parse(read("package.json"));
  const texts = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  return [`== ${name} ${version} (${license})`, ...texts.map(read)].join("\n\n");
}
