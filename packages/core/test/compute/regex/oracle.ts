/** Random patterns, and the places of their groups by Sheaf and by re2js. */
import fc from "fast-check";
import { RE2JS } from "re2js";
import { compile } from "../../../src/compute/regex/program.ts";
import { Searcher } from "../../../src/compute/regex/searcher.ts";

const ATOMS =
  String.raw`a a a b b c é k K 😀 σ . . \w \W \d \s \S [ab] [^a] [a-cé] [^\W] [[:upper:]] [[:^alpha:]b] \pL \PL
  \p{Lu} \p{Greek} \p{^Latin} \n \xe9 \141 ^ $ \b \A \z \Qa.\E (?:) (?i:s) (?m:^) (?m:$) (?s:.)`.split(/\s+/);
const REPEATS = ["", "", ..."* * + ? *? +? ?? {2} {0} {0,2} {1,3}? {2,}".split(" ")];

const repeats = fc.constantFrom(...REPEATS);

export const { patterns } = fc.letrec((tie) => ({
  patterns: fc.oneof(
    { maxDepth: 4 },
    fc.tuple(fc.constantFrom(...ATOMS), repeats).map((parts) => parts.join("")),
    fc.array(tie("patterns"), { maxLength: 3 }).map((parts) => parts.join("")),
    fc.tuple(tie("patterns"), tie("patterns")).map((parts) => parts.join("|")),
    fc
      .tuple(fc.constantFrom("(", "(", "(?:", "(?i:", "(?U:"), tie("patterns"), repeats)
      .map(([open, body, repeat]) => `${open}${body})${repeat}`),
  ),
}));

export const texts = fc.string({ unit: fc.constantFrom(..."aaabbcAéÉkK\u212aſs😀 \n1.σςΣ"), maxLength: 10 });

/** Gives the places in bytes of the first match's groups, or null. */
export function sheafSearch(pattern) {
  const searcher = new Searcher(compile(pattern, true, false, fail));
  return (text) => {
    // The neighbours must not be seen.
    const data = Buffer.from(`a${text}a`);
    const isFound = searcher.find(data, 1, data.length - 1, 1);
    if (searcher.test(data, 1, data.length - 1) !== isFound) fail("test and find disagree");
    return isFound ? Array.from(searcher.places, (at) => (at < 0 ? at : at - 1)) : null;
  };
}

export function re2jsSearch(pattern) {
  const regex = RE2JS.compile(pattern);
  return (text) => {
    const matcher = regex.matcher(Buffer.from(text));
    if (!matcher.find()) return null;
    return Array.from({ length: regex.groupCount() + 1 }, (_, i) => [matcher.start(i), matcher.end(i)]).flat();
  };
}

function fail(problem) {
  throw new Error(problem);
}
