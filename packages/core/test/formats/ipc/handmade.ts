/** Messages put together by hand, as our own writer would never make them. */
import { buildFlatbuffer } from "../../../src/formats/ipc/flatbuffer-writer.ts";
import { schemaTable } from "../../../src/formats/ipc/schema-flatbuffer.ts";
import { specOfSchema } from "../../../src/formats/ipc/schema-spec.ts";
import { joined } from "../../support/bytes.ts";

export const int32s = (...values) => new Uint8Array(Int32Array.from(values).buffer);
export const int64s = (...values) => new Uint8Array(BigInt64Array.from(values, BigInt).buffer);

const padded = (bytes) => joined(bytes, new Uint8Array(-bytes.length & 7));
const long = (int) => ({ int, width: 8 });

function message(kind, header, body, { version = 5, marker = true, bodyLength = body.length }) {
  const root = [{ int: version - 1, width: 2 }, { int: kind, width: 1 }, header, long(bodyLength)];
  const metadata = joined(padded(buildFlatbuffer(root)), marker ? [] : int32s(0));
  return joined(marker ? int32s(-1) : [], int32s(metadata.length), metadata, body);
}

/** `edit` may change the plain form of the schema. */
export function schemaMessage(schema, { bigEndian = false, edit = () => {}, ...options } = {}) {
  const spec = specOfSchema(schema);
  edit(spec);
  return message(1, { table: schemaTable(spec).table.with(0, { int: Number(bigEndian), width: 2 }) }, [], options);
}

/** `nodes` are pairs of a length and a null count. With `id`, it is a dictionary batch. */
export function batchMessage(nodes, buffers, { id, isDelta = false, codec, variadic = [], ...options } = {}) {
  let end = 0;
  const ranges = buffers.flatMap((buffer) => [(end += padded(buffer).length) - padded(buffer).length, buffer.length]);
  const batch = {
    table: [
      long(options.length ?? nodes[0][0]),
      { structs: int64s(...nodes.flat()), width: 16 },
      { structs: int64s(...(options.ranges ?? ranges)), width: 16 },
      codec === undefined ? undefined : { table: [{ int: codec, width: 1 }] },
      { structs: int64s(...variadic), width: 8 },
    ],
  };
  const body = joined(...buffers.map(padded));
  return id === undefined
    ? message(3, batch, body, options)
    : message(2, { table: [long(id), batch, isDelta] }, body, options);
}

export const valuesOf = (table) => table.columns.map((column) => column.toArray());
