/** The values of an integration JSON file by a naive walk, and those of a column, as text to compare. */
import { withType } from "../../../src/data/assemble.ts";

/** For each column, its values as `spell` would give them. */
export function spelledColumns(text) {
  const json = JSON.parse(text.replace(/("nanoseconds": *)(-?\d+)/g, '$1"$2"'));

  function valueAt(field, column, row) {
    const { type, children, dictionary } = field;
    if (type.name === "null" || column.VALIDITY?.[row] === 0) return null;
    const data = column.DATA?.[row];
    const child = (c, at) => valueAt(children[c], column.children[c], Number(at));
    const items = (start, count) => Array.from({ length: Number(count) }, (_, k) => child(0, Number(start) + k));
    if (dictionary) {
      const [values] = json.dictionaries.find(({ id }) => id === dictionary.id).data.columns;
      return valueAt({ type, children }, values, Number(data));
    }
    switch (type.name) {
      case "bool":
        return String(Boolean(data));
      case "floatingpoint":
        return String(type.precision === "SINGLE" ? Math.fround(data) : data);
      case "utf8view":
      case "binaryview": {
        const { INLINED, SIZE, OFFSET, BUFFER_INDEX } = column.VIEWS[row];
        const hex = column.VARIADIC_DATA_BUFFERS[BUFFER_INDEX]?.slice(2 * OFFSET, 2 * (OFFSET + SIZE));
        return INLINED ?? (type.name === "binaryview" ? hex : Buffer.from(hex, "hex").toString());
      }
      case "list":
      case "largelist":
      case "map":
        return items(column.OFFSET[row], column.OFFSET[row + 1] - column.OFFSET[row]);
      case "listview":
      case "largelistview":
        return items(column.OFFSET[row], column.SIZE[row]);
      case "fixedsizelist":
        return items(row * type.listSize, type.listSize);
      case "struct":
        return children.map((_, c) => child(c, row));
      case "union":
        return child(type.typeIds.indexOf(column.TYPE_ID[row]), column.OFFSET?.[row] ?? row);
      case "runendencoded":
        return child(
          1,
          column.children[0].DATA.findIndex((end) => row < end),
        );
      default:
        return typeof data === "object" ? Object.values(data).map(String) : String(data);
    }
  }

  return json.schema.fields.map((field, c) =>
    JSON.stringify(
      json.batches.flatMap(({ count, columns }) =>
        Array.from({ length: count }, (_, row) => valueAt(field, columns[c], row)),
      ),
    ),
  );
}

/** The values that a column gives, as text. */
export function spell(column) {
  return JSON.stringify(column.chunks.flatMap(spellArray));
}

function spellArray(array) {
  // An extension type may give values of its own, and an object cannot hold two fields of one name.
  if (array.type.id === "extension") return spellArray(withType(array, array.type.storageType));
  if (array.type.id !== "struct") return array.toArray().map(spellValue);
  const fields = array.children.map(spellArray);
  return array.toArray().map((value, row) => value && fields.map((values) => values[array.offset + row]));
}

function spellValue(value) {
  if (value === null) return null;
  if (value instanceof Uint8Array) return Buffer.from(value).toString("hex").toUpperCase();
  if (typeof value !== "object" || "ticks" in value || "unscaled" in value)
    return String(value.ticks ?? value.unscaled ?? value);
  return Object.entries(value).flatMap(([key, item]) => (key === "kind" ? [] : [spellValue(item)]));
}
