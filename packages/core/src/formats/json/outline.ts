import { kindOf, kindsIn } from "../scan/cells.ts";
import { ARRAY, CLOSE_BRACE, OBJECT, OPEN_BRACE, OPEN_BRACKET } from "../scan/codes.ts";
import type { Entries, JsonCursor } from "./cursor.ts";

/** The outer shape of a value, from which its layout is told. */
export interface Outline {
  /** A kind of cell. */
  readonly kind: number;
  /** The count of items or members. */
  readonly size: number;
  /** One bit for each kind of cell among them. */
  readonly kinds: number;
  /** An object's first members. */
  readonly members: ReadonlyMap<string, Outline>;
}

/** The members that are outlined at each level. Every one costs some awaits, while the rest are counted in bulk. */
const MEMBERS_BY_LEVEL = [1000, 50, 12, 12, 12];
/** For a whole document. */
const MAX_OUTLINES = 60_000;

/** Consumes the next value. */
export async function outlineOf(cursor: JsonCursor, level = 0, budget = { left: MAX_OUTLINES }): Promise<Outline> {
  const { space } = cursor.window;
  const outline = { kind: OBJECT, size: 0, kinds: 0, members: new Map<string, Outline>() };
  const count = async (blocks: AsyncIterable<Entries>): Promise<void> => {
    for await (const { values } of blocks) {
      outline.size += values.length;
      outline.kinds |= kindsIn(values);
    }
  };
  const first = await cursor.peek();
  if (first === OPEN_BRACKET || (first === OPEN_BRACE && level === MEMBERS_BY_LEVEL.length)) {
    outline.kind = first === OPEN_BRACKET ? ARRAY : OBJECT;
    await count(cursor.entries());
  } else if (first === OPEN_BRACE) {
    for await (const key of cursor.enter()) {
      const member = await outlineOf(cursor, level + 1, budget);
      outline.members.set(String(key), member);
      outline.kinds |= 1 << member.kind;
      if (++outline.size < MEMBERS_BY_LEVEL[level] && --budget.left > 0) continue;
      await count(cursor.rest(CLOSE_BRACE));
      break;
    }
  } else {
    const cell = await cursor.value();
    outline.kind = kindOf(space.words, cell);
  }
  return outline;
}
