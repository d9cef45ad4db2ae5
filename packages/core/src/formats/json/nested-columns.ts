/** Readers of objects and arrays. Each splits its cells one level, and hands the parts to the readers of its children. */
import type { ArrowArray } from "../../data/array.ts";
import { listArray, structArray } from "../../data/assemble.ts";
import { nulls } from "../../data/gather.ts";
import type { DataType, ListType, MapType, StructType } from "../../types/data-type.ts";
import { field } from "../../types/field.ts";
import { list, map, struct } from "../../types/nested-types.ts";
import { validityOfCells } from "../infer/convert.ts";
import { type Cells, kindsIn } from "../scan/cells.ts";
import { CLOSE_BRACE, CLOSE_BRACKET, MISSING } from "../scan/codes.ts";
import type { ColumnReader } from "../scan/text-table.ts";
import { splitLists } from "./lists.ts";
import { type MapThresholds, ObjectSplitter } from "./objects.ts";

const NESTED_MAPS: MapThresholds = { sparseKeys: 200, maxKeys: 5000 };

export interface NestedColumn {
  readonly type: DataType;
  readonly children: readonly ColumnReader[];
  /** Undefined if the objects turn out to be maps. */
  read(cells: Cells): ArrowArray | undefined;
}

/** Makes the reader of a struct's field. */
export type FieldReader = (name: string, given?: DataType) => ColumnReader;

export function structColumn(depth: number, fieldReader: FieldReader, given?: StructType): NestedColumn {
  const names = given?.fields.map(({ name }) => name) ?? [];
  const children = given?.fields.map(({ name, type }) => fieldReader(name, type)) ?? [];
  const splitter = new ObjectSplitter(depth, given === undefined ? NESTED_MAPS : new Set(names));
  return {
    children,
    get type() {
      return given ?? struct(children.map((child, i) => field(names[i], child.type)));
    },
    read(cells) {
      const members = splitter.split(cells);
      if (members === undefined) return undefined;
      for (const name of given === undefined ? splitter.names.slice(names.length) : []) {
        names.push(name);
        children.push(fieldReader(name));
      }
      const arrays = children.map((child, i) => {
        const slot = given === undefined ? i : splitter.names.indexOf(names[i]);
        return slot < 0 ? nulls(cells.length, child.type) : child.read(members[slot]);
      });
      return structArray(this.type, cells.length, arrays, validityIfAny(cells));
    },
  };
}

export function listColumn(depth: number, items: ColumnReader, given?: ListType): NestedColumn {
  return {
    children: [items],
    get type() {
      return given ?? list(items.type);
    },
    read(cells) {
      const { offsets, values } = splitLists(cells, CLOSE_BRACKET, depth);
      const array = items.read(values);
      return listArray(this.type, offsets, array, validityIfAny(cells));
    },
  };
}

export function mapColumn(depth: number, keys: ColumnReader, items: ColumnReader, given?: MapType): NestedColumn {
  const typeOf = (): MapType => given ?? map(keys.type, items.type);
  return {
    children: [keys, items],
    get type() {
      return typeOf();
    },
    read(cells) {
      const lists = splitLists(cells, CLOSE_BRACE, depth);
      const arrays = [keys.read(lists.keys), items.read(lists.values)];
      const entries = structArray(typeOf().valueField.type, lists.keys.length, arrays);
      return listArray(typeOf(), lists.offsets, entries, validityIfAny(cells));
    },
  };
}

function validityIfAny(cells: Cells): Uint8Array | null {
  return kindsIn(cells) & (1 << MISSING) ? validityOfCells(cells) : null;
}
