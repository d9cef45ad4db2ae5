/** The Arrow schema of a file: Parquet's own types, refined as pyarrow does by the schema that its writer stored. */
import { isSheafError } from "../../base/error.ts";
import type { Limits } from "../../base/limits.ts";
import { joinBytes } from "../../io/bytes.ts";
import { encodeUtf8 } from "../../memory/utf8.ts";
import { decodeBase64, encodeBase64 } from "../../text/base64.ts";
import { json, uuid } from "../../types/canonical-extensions.ts";
import type { DataType, Field } from "../../types/data-type.ts";
import { field } from "../../types/field.ts";
import { decimal128, timestamp } from "../../types/flat-types.ts";
import { childFieldsOf, storageTypeOf } from "../../types/layout.ts";
import { isBinary, isDecimal, isListLike, isString } from "../../types/predicates.ts";
import { Schema } from "../../types/schema.ts";
import { typeEquals } from "../../types/type-equals.ts";
import { writeIPCSchema } from "../ipc/encoder.ts";
import { readIPC } from "../ipc/read.ts";
import type { Codec } from "./codec.ts";
import { CONVERTED, ELEMENT, LOGICAL } from "./field-ids.ts";
import { encodeFooter, type Footer, isLeaf, MAGIC, type StoredColumn } from "./footer.ts";
import { keepsDictionary } from "./storable-type.ts";
import { damagedFooter, type Struct } from "./thrift.ts";

const SCHEMA_KEY = "ARROW:schema";
export const CREATED_BY = "sheaf version 0.1.0";

export interface FileSchema {
  readonly schema: Schema;
  /** What Parquet's own types say of each column, which is how its statistics are written. */
  readonly plainFields: readonly Field[];
}

export function schemaOfFooter(footer: Footer, codec: Codec, limits: Limits): FileSchema {
  const bare = joinBytes([encodeUtf8(MAGIC), encodeFooter(footer.columns.map(decodableColumn), [], new Map())]);
  const plainFields = readIPC(codec.schema(bare), { limits }).schema.fields;
  if (plainFields.length !== footer.columns.length) throw damagedFooter("a column has no values");
  const stored = storedSchema(footer, limits);
  if (stored !== undefined && footer.createdBy.startsWith("sheaf ")) return { schema: stored, plainFields };
  const fields = plainFields.map((plain, c) => {
    const leaves = footer.columns[c].elements.filter(isLeaf);
    return refinedField(plain, stored?.fields[c], leaves.values());
  });
  const metadata = stored?.metadata ?? new Map([...footer.keyValues].filter(([key]) => key !== SCHEMA_KEY));
  return { schema: new Schema(fields, metadata), plainFields };
}

/** The entry of a footer that tells a reader the Arrow types. */
export function schemaEntry(schema: Schema): [key: string, value: string] {
  return [SCHEMA_KEY, encodeBase64(writeIPCSchema(schema))];
}

/** The codec would drop the months of an interval, so intervals are read as their twelve bytes. */
export function decodableColumn({ elements }: StoredColumn): Pick<StoredColumn, "elements"> {
  const isInterval = (element: Struct): boolean => element[ELEMENT.converted]?.integer === CONVERTED.interval;
  return { elements: elements.map((one) => (isInterval(one) ? { ...one, [ELEMENT.converted]: undefined } : one)) };
}

/** Tools that rewrite a file may leave a schema that no longer fits. The file is whole without it. */
function storedSchema({ keyValues, columns }: Footer, limits: Limits): Schema | undefined {
  try {
    const bytes = decodeBase64(keyValues.get(SCHEMA_KEY) ?? "");
    const schema = bytes?.length ? readIPC(bytes, { limits }).schema : undefined;
    return schema?.fields.length === columns.length ? schema : undefined;
  } catch (error) {
    if (!isSheafError(error) || error.code === "LIMIT") throw error;
    return undefined;
  }
}

function refinedField(plain: Field, stored: Field | undefined, leaves: Iterator<Struct>): Field {
  const metadata = new Map([...(stored?.metadata ?? []), ...(plain.metadata ?? [])]);
  const type = refinedType(plain.type, stored?.type, leaves);
  // pyarrow names a map's entries after its field.
  const named = type.id === "map" ? { ...type, valueField: { ...type.valueField, name: plain.name } } : type;
  return field(plain.name, named, { nullable: plain.nullable, metadata });
}

function refinedType(plain: DataType, stored: DataType | undefined, leaves: Iterator<Struct>): DataType {
  if (plain.id === "extension") return refinedType(plain.storageType, stored, leaves);
  if (stored?.id === "extension") {
    const inner = refinedType(plain, stored.storageType, leaves);
    return typeEquals(storageTypeOf(inner), stored.storageType)
      ? { ...stored, storageType: storageTypeOf(inner) }
      : inner;
  }
  const plainChildren = childFieldsOf(plain);
  if (plainChildren.length === 0) return annotated(refinedLeaf(plain, stored), leaves.next().value as Struct);
  const isAlike =
    stored !== undefined &&
    (stored.id === plain.id || (plain.id === "list" && isListLike(stored) && stored.id !== "map"));
  const model = isAlike && childFieldsOf(stored).length === plainChildren.length ? stored : undefined;
  const fields = plainChildren.map((child, c) => refinedField(child, model && childFieldsOf(model)[c], leaves));
  return plain.id === "struct"
    ? { id: "struct", fields }
    : ({ ...(model ?? plain), valueField: fields[0] } as DataType);
}

function refinedLeaf(plain: DataType, stored: DataType | undefined): DataType {
  if (isDecimal(plain)) {
    if (stored && isDecimal(stored) && stored.precision === plain.precision && stored.scale === plain.scale)
      return stored;
    return plain.precision <= 38 ? decimal128(plain.precision, plain.scale) : plain;
  }
  if (stored === undefined) return plain;
  if (plain.id === "timestamp")
    return plain.tz && stored.id === "timestamp" && stored.tz ? timestamp(plain.unit, stored.tz) : plain;
  if (plain.id === "int64") return stored.id === "duration" ? stored : plain;
  if (!keepsDictionary(plain)) return plain;
  if (stored.id === "dictionary") return { ...stored, valueType: plain };
  const isAlike = plain.id === "string" ? isString(stored) : isBinary(stored) && stored.id !== "fixed_size_binary";
  return isAlike ? stored : plain;
}

function annotated(type: DataType, leaf: Struct = {}): DataType {
  const logical = leaf[ELEMENT.logical]?.struct ?? {};
  if (logical[LOGICAL.uuid] && typeEquals(type, uuid().storageType)) return uuid();
  const isJson = logical[LOGICAL.json] !== undefined || leaf[ELEMENT.converted]?.integer === CONVERTED.json;
  return isJson && isString(type) ? json(type) : type;
}
