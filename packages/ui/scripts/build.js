// Compiles the components, and joins the style sheets that src/styles.css imports into one file.
import { execSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";

rmSync("dist", { recursive: true, force: true });
execSync("tsc -p tsconfig.build.json", { stdio: "inherit" });

const read = (path) => readFileSync(`src/${path}`, "utf8");
writeFileSync(
  "dist/styles.css",
  read("styles.css").replace(/@import "(.+)";/g, (_, path) => read(path)),
);
