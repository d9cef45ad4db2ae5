/** The Markdown pages of the manual, and their parts. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** Paths from the root. */
export const PAGES = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)].filter(
  (page) => page.endsWith(".md") && existsSync(join(ROOT, page)),
);

const FENCED = /^( *)(`{3,})(.*)\n([^]*?)^\1\2$/gm;

export function readPage(path) {
  const text = readFileSync(path, "utf8");
  const blocks = [...text.matchAll(FENCED)].map(({ 3: info, 4: code, index }) => ({
    info,
    code,
    line: text.slice(0, index).split("\n").length,
  }));
  return { blocks, prose: text.replace(FENCED, "") };
}
