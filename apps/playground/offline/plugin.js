import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** The library's default workers. They are bundled, but the playground starts its own. */
const UNUSED = /^assets\/(session|notebook)\.worker-/;

/** A Vite plugin that writes service-worker.js, with the list of the files that were built. */
export function offline() {
  return {
    name: "offline",
    apply: "build",
    writeBundle({ dir }, bundle) {
      const assets = Object.keys(bundle).filter((name) => name.startsWith("assets/") && !UNUSED.test(name));
      const files = ["./", "icon.svg", ...assets.sort()];
      const hash = createHash("sha256").update(files.join()).update(bundle["index.html"].source);
      const build = { version: hash.digest("hex").slice(0, 12), files };
      const script = readFileSync(new URL("service-worker.js", import.meta.url), "utf8");
      writeFileSync(join(dir, "service-worker.js"), `const BUILD = ${JSON.stringify(build)};\n${script}`);
    },
  };
}
