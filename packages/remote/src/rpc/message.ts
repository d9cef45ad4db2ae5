import { BinaryReader, BinaryWriter, WireType } from "@bufbuild/protobuf/wire";
import { SheafError } from "@sheaf/core";

/** One message on the wire, as pieces that are sent in turn and never joined. */
export type Pieces = readonly Uint8Array[];

/** Turns a value into a message's bytes and back. Decoded `bytes` fields are views of the input. */
export interface Codec<Written, Read> {
  encode(value: Written): Uint8Array | Pieces;
  decode(bytes: Uint8Array): Read;
}

interface Scalars {
  string: string;
  bytes: Uint8Array;
  bool: boolean;
  /** Enums too. */
  int32: number;
  uint32: number;
  int64: bigint;
  uint64: bigint;
  double: number;
}

type FieldType = keyof Scalars | MessageType<Fields>;

/** A field's id and type. An absent field reads as its zero, or as `undefined` if it is optional or a message. */
type FieldSpec = readonly [id: number, type: FieldType, label?: "repeated" | "optional"];
type Fields = Readonly<Record<string, FieldSpec>>;

type ReadOne<T> = T extends keyof Scalars ? Scalars[T] : T extends { fields: infer F extends Fields } ? Read<F> : never;
type Read<F extends Fields> = {
  -readonly [K in keyof F]: F[K][2] extends "repeated"
    ? ReadOne<F[K][1]>[]
    : F[K] extends readonly [number, keyof Scalars]
      ? ReadOne<F[K][1]>
      : ReadOne<F[K][1]> | undefined;
};
type WriteOne<T> = T extends keyof Scalars
  ? Scalars[T]
  : T extends { fields: infer F extends Fields }
    ? Written<F>
    : never;
type Written<F extends Fields> = {
  readonly [K in keyof F]?: F[K][2] extends "repeated" ? readonly WriteOne<F[K][1]>[] : WriteOne<F[K][1]>;
};

interface MessageType<F extends Fields> {
  readonly name: string;
  readonly fields: F;
}

export interface Message<F extends Fields> extends MessageType<F>, Codec<Written<F>, Read<F>> {
  encode(value: Written<F>): Uint8Array;
}

/** What `decode` gives for a message, and what `encode` takes. */
export type Decoded<M> = ReadOne<M>;
export type Encodable<M> = WriteOne<M>;

/**
 * Declares a protobuf message by the fields that we use. Others are skipped when read. Members of a `oneof` are
 * "optional" fields, and a map is a "repeated" message of key 1 and value 2.
 *
 *     const Endpoint = message("FlightEndpoint", { ticket: [1, Ticket], locations: [2, Location, "repeated"] });
 */
export function message<const F extends Fields>(name: string, fields: F): Message<F> {
  return {
    name,
    fields,
    encode: (value) => writeFields(new BinaryWriter(), fields, value).finish(),
    decode(bytes) {
      try {
        return readFields(bytes, fields) as Read<F>;
      } catch (cause) {
        const reason = cause instanceof Error ? cause.message : String(cause);
        throw new SheafError("INVALID", `The ${name} message is malformed: ${reason}.`, { cause });
      }
    },
  };
}

const ZEROS: Scalars = {
  string: "",
  bytes: new Uint8Array(),
  bool: false,
  int32: 0,
  uint32: 0,
  int64: 0n,
  uint64: 0n,
  double: 0,
};

function wireTypeOf(type: FieldType): WireType {
  if (typeof type === "object" || type === "string" || type === "bytes") return WireType.LengthDelimited;
  return type === "double" ? WireType.Bit64 : WireType.Varint;
}

function writeFields(writer: BinaryWriter, fields: Fields, values: object): BinaryWriter {
  for (const [name, [id, type, label]] of Object.entries(fields)) {
    const value = (values as Record<string, unknown>)[name];
    if (value === undefined) continue;
    for (const item of label === "repeated" ? (value as unknown[]) : [value]) {
      writer.tag(id, wireTypeOf(type));
      if (typeof type === "object") writeFields(writer.fork(), type.fields, item as object).join();
      else writer[type](item as never);
    }
  }
  return writer;
}

function readFields(bytes: Uint8Array, fields: Fields): Record<string, unknown> {
  const entries = Object.entries(fields);
  const values: Record<string, unknown> = {};
  for (const [name, [, type, label]] of entries) {
    values[name] =
      label === "repeated" ? [] : label === "optional" || typeof type === "object" ? undefined : ZEROS[type];
  }
  const reader = new BinaryReader(bytes);
  while (reader.pos < reader.len) {
    const [id, wireType] = reader.tag();
    const entry = entries.find(([, spec]) => spec[0] === id);
    if (entry === undefined) {
      reader.skip(wireType, id);
      continue;
    }
    const [name, [, type, label]] = entry;
    if (wireType === wireTypeOf(type)) {
      if (label === "repeated") (values[name] as unknown[]).push(readValue(reader, type));
      else values[name] = readValue(reader, type);
    } else if (label === "repeated" && wireType === WireType.LengthDelimited) {
      const packed = new BinaryReader(reader.bytes());
      while (packed.pos < packed.len) (values[name] as unknown[]).push(readValue(packed, type));
    } else {
      throw new Error(`field ${id} has wire type ${wireType}`);
    }
  }
  return values;
}

function readValue(reader: BinaryReader, type: FieldType): unknown {
  if (typeof type === "object") return readFields(reader.bytes(), type.fields);
  return type === "int64" || type === "uint64" ? BigInt(reader[type]()) : reader[type]();
}

export function byteLengthOf(pieces: Pieces): number {
  return pieces.reduce((total, piece) => total + piece.length, 0);
}

export function encodePieces<T>(codec: Codec<T, unknown>, value: T): Pieces {
  const encoded = codec.encode(value);
  return ArrayBuffer.isView(encoded) ? [encoded] : encoded;
}
