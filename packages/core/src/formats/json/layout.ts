/** Finds where the rows of a JSON document are, and how they are laid out. */
import { formatCount, SheafError } from "../../base/error.ts";
import { quoted, type ReadContext } from "../read-context.ts";
import type { JSONLayout } from "../read-options.ts";
import { kindsIn } from "../scan/cells.ts";
import { ARRAY, BARE, ESCAPED, MISSING, OBJECT, OPEN_BRACE, OPEN_BRACKET, QUOTED } from "../scan/codes.ts";
import { type OpenWindow, withWindow } from "../scan/text-table.ts";
import { END, JsonCursor } from "./cursor.ts";
import { ARRAYS, OBJECTS } from "./json-column.ts";
import { type Outline, outlineOf } from "./outline.ts";
import { formatPath, lookAt, type Path, toPath } from "./path.ts";

export interface Placement {
  readonly layout: JSONLayout;
  readonly path: Path;
}

/** The members of the "split" layout: as pandas names them first, then as APIs do. */
export const NAME_KEYS = ["columns", "headers", "fields"];
export const DATA_KEYS = ["data", "rows", "values"];

/** An empty array under one of these keys is a result without rows. */
const USUAL_KEYS = /^(data|results?|items|rows|records|values?|features|hits|entries|content)$/i;
/** An object of more scalars than this is a map, not a row. */
const MAX_ROW_KEYS = 1000;
/** Bytes looked at to tell what an array holds. */
export const SAMPLE_BYTES = 2 ** 18;

const DESCRIPTIONS: Partial<Record<JSONLayout, string>> = {
  columns: "an object of columns",
  index: "an object with a row under each key",
  split: "a list of names and a list of rows",
};

export async function findPlacement(open: OpenWindow, context: ReadContext, namedAsLines: boolean): Promise<Placement> {
  const { options } = context;
  const path = options.path === undefined ? [] : toPath(options.path);
  const layout = options.layout ?? (options.format === "jsonl" && path.length === 0 ? "lines" : undefined);
  if (layout !== undefined) return { layout, path };
  const look = (at: Path): Promise<Placement | Path> =>
    withWindow(open(), (window) => {
      const cursor = new JsonCursor(window);
      return lookAt(cursor, at, () => placementAt(cursor, at, namedAsLines));
    });
  let found = await look(path);
  while (!("layout" in found)) found = await look(found);
  const description = DESCRIPTIONS[found.layout];
  if (found.path.length > path.length) {
    context.warn(
      "layout",
      `The rows were taken from ${formatPath(found.path)}, and the rest was left out. The path option changes that.`,
    );
  } else if (description !== undefined) {
    context.warn("layout", `The JSON was read as ${description}. The layout option changes that.`);
  }
  return found;
}

/** The layout of the next value, or a longer path at which to look again. */
async function placementAt(cursor: JsonCursor, path: Path, namedAsLines: boolean): Promise<Placement | Path> {
  const first = await cursor.peek();
  const atTop = path.length === 0;
  if (first === OPEN_BRACKET) return { layout: await arrayLayout(cursor, atTop, namedAsLines), path };
  if (first !== OPEN_BRACE && !atTop) {
    throw new SheafError(
      "INVALID",
      `The JSON has a single value at ${formatPath(path)}, and not an array or an object of rows.`,
    );
  }
  if (first !== OPEN_BRACE || (atTop && namedAsLines)) return { layout: "lines", path };
  const outline = await outlineOf(cursor);
  if (atTop && (await cursor.peek()) !== END) return { layout: "lines", path };
  const layout = tabularLayout(outline);
  if (layout !== undefined) return { layout, path };

  const candidates = findCandidates(outline, path);
  if (candidates.length === 1) return candidates[0].path;
  if (candidates.length > 1) {
    const listed = candidates
      .slice(0, 10)
      .map((found) => `${formatPath(found.path)} (${formatCount(found.size)} entries)`);
    throw new SheafError(
      "INVALID",
      `The JSON has rows in more than one place: ${listed.join(", ")}. Choose one with the path option.`,
    );
  }
  if (outline.kinds === ARRAYS && outline.size > 1) {
    const sizes = [...outline.members].slice(0, 10).map(([key, { size }]) => `${quoted(key)} (${formatCount(size)})`);
    const advice = `Choose one with the path option, or pass layout: "lines" to read one row of lists.`;
    throw new SheafError(
      "INVALID",
      `The JSON has arrays that do not line up as columns: ${sizes.join(", ")}. ${advice}`,
    );
  }
  const isSeries = outline.size > MAX_ROW_KEYS || (outline.size > 1 && areLabels([...outline.members.keys()]));
  if (!isSeries && outline.kinds & (OBJECTS | ARRAYS)) {
    cursor.window.context.warn(
      "layout",
      "The JSON is one object with no list of rows in it, so it was read as one row. The path option changes that.",
    );
  }
  return { layout: isSeries ? "index" : "lines", path };
}

async function arrayLayout(cursor: JsonCursor, atTop: boolean, namedAsLines: boolean): Promise<JSONLayout> {
  const { base } = cursor.window.space;
  let [kinds, bytes] = [0, 0];
  for await (const { values } of cursor.entries()) {
    kinds |= kindsIn(values);
    bytes += cursor.window.start - base;
    if (bytes > SAMPLE_BYTES) break;
  }
  const present = kinds & ~(1 << MISSING);
  if (kinds === 0 || present === OBJECTS) return "rows";
  if (atTop && bytes <= SAMPLE_BYTES && ((await cursor.peek()) !== END || (namedAsLines && present !== ARRAYS)))
    return "lines";
  return present === ARRAYS ? "arrays" : "values";
}

/** The layout of an object that is a table as a whole. */
function tabularLayout(outline: Outline): JSONLayout | undefined {
  const { members, kinds } = outline;
  const names = NAME_KEYS.map((key) => members.get(key)).find((member) => member?.kind === ARRAY && member.size > 0);
  const data = DATA_KEYS.map((key) => members.get(key)).find((member) => member?.kind === ARRAY);
  if (names !== undefined && data !== undefined && (data.kinds & ~ARRAYS) === 0) return "split";
  if (hasColumnArrays(outline)) {
    const [[key, only]] = members;
    return outline.size > 1 || only.size > 0 || !USUAL_KEYS.test(key) ? "columns" : undefined;
  }
  return kinds === OBJECTS ? orientationOf(outline) : undefined;
}

/** Arrays of one length, not all of which hold rows of their own. */
function hasColumnArrays({ members, kinds }: Outline): boolean {
  const arrays = [...members.values()];
  const nested = OBJECTS | ARRAYS;
  return (
    kinds === ARRAYS &&
    arrays.every(({ size }) => size === arrays[0].size) &&
    arrays.some((array) => (array.kinds & nested) === 0)
  );
}

/** Whether an object of objects has a column or a row under each key. Undefined if its members are not alike. */
function orientationOf(outline: Outline): JSONLayout | undefined {
  const inner = [...outline.members.values()];
  const [outerKeys, innerKeys] = [outline, inner[0]].map(({ members }) => [...members.keys()]);
  const sameKeys = inner.every(
    ({ size, members }) => size === inner[0].size && innerKeys.every((key, i) => key === [...members.keys()][i]),
  );
  if (sameKeys && (areLabels(innerKeys) || inner[0].size === 0) && !areLabels(outerKeys)) return "columns";
  if (areLabels(outerKeys) && !areLabels(innerKeys)) return "index";
  if (inner.length === 1) return undefined;
  if (!sameKeys) {
    const sharing = inner.filter(({ members }) => innerKeys.some((key) => members.has(key))).length;
    return sharing > 1 && sharing > 0.8 * inner.length && findCandidates(outline, []).length !== 1
      ? "index"
      : undefined;
  }
  // A column holds one kind of value, while a row usually mixes them.
  const [varyInside, varyAcross] = [
    inner.some(({ kinds }) => isMixed(kinds)),
    isMixed(inner.reduce((all, { kinds }) => all | kinds, 0)),
  ];
  if (varyInside || varyAcross) return varyInside ? "index" : "columns";
  return outline.size > inner[0].size ? "index" : "columns";
}

/** Whether keys are numbers or dates, as those of rows are. */
function areLabels(keys: readonly string[]): boolean {
  return keys.length > 0 && keys.every((key) => /^-?\d[\d:.TZ -]*$/.test(key));
}

function isMixed(kinds: number): boolean {
  return [1 << BARE, (1 << QUOTED) | (1 << ESCAPED), OBJECTS, ARRAYS].filter((group) => kinds & group).length > 1;
}

interface Candidate {
  readonly path: Path;
  readonly size: number;
}

/** The places inside an envelope that could hold the rows: those of the most telling kind that occurs. */
function findCandidates(envelope: Outline, start: Path): Candidate[] {
  const byRank: Candidate[][] = [[], [], [], []];
  const visit = (outline: Outline, path: Path): void => {
    for (const [key, member] of outline.members) {
      // The "table" orientation of pandas describes its fields in an array of objects.
      if (key === "schema" && outline.members.has("data")) continue;
      const rank = rankOf(key, member);
      if (rank !== undefined) byRank[rank].push({ path: [...path, key], size: member.size });
      else visit(member, [...path, key]);
    }
  };
  visit(envelope, start);
  return byRank.find((candidates) => candidates.length > 0) ?? [];
}

function rankOf(key: string, member: Outline): number | undefined {
  const kinds = member.kinds & ~(1 << MISSING);
  if (member.kind === ARRAY) {
    if (kinds === OBJECTS) return 0;
    if (!USUAL_KEYS.test(key)) return undefined;
    return kinds === ARRAYS ? 1 : member.size === 0 ? 3 : undefined;
  }
  if (member.kind !== OBJECT || member.size < 2) return undefined;
  const layout = tabularLayout(member);
  if (layout === "split") return 0;
  // An object of objects may as well be nested settings, unless it has many members.
  return layout !== undefined && (kinds === ARRAYS || member.size >= 12) ? 2 : undefined;
}
