import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { PAGES, readPage, ROOT } from "./pages.ts";

const anchors = new Map();

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(path) {
  if (!anchors.has(path)) {
    const headings = [...readPage(path).prose.matchAll(/^#+ (.*)/gm)].map(([, heading]) => heading.toLowerCase());
    anchors.set(
      path,
      headings.map((heading) => heading.replace(/[^\p{L}\p{N}_ -]/gu, "").replaceAll(" ", "-")),
    );
  }
  return anchors.get(path);
}

function resolves(link, from) {
  const [file, anchor] = decodeURI(link).split("#");
  const path = file === "" ? from : join(dirname(from), file);
  return existsSync(path) && (anchor === undefined || !path.endsWith(".md") || anchorsOf(path).includes(anchor));
}

test.each(PAGES)("the relative links of %s lead somewhere", (page) => {
  const path = join(ROOT, page);
  const prose = readPage(path).prose.replace(/`[^`\n]*`/g, "");
  const links = [...prose.matchAll(/(?<!\\)\]\(([^)\s]+)|^\[[^\]]+\]: (\S+)/gm)].map(
    ([, inline, named]) => inline ?? named,
  );
  expect(links.filter((link) => !/^[a-z]+:/.test(link) && !resolves(link, path))).toEqual([]);
});
