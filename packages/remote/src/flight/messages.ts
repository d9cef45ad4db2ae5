/** Flight's protobuf messages. */
import { BinaryWriter, WireType } from "@bufbuild/protobuf/wire";
import { byteLengthOf, type Codec, type Decoded, type Encodable, message, type Pieces } from "../rpc/message.ts";

export const Empty = message("Empty", {});
export const Handshake = message("Handshake", { protocolVersion: [1, "uint64"], payload: [2, "bytes"] });
export const Criteria = message("Criteria", { expression: [1, "bytes"] });
export const Action = message("Action", { type: [1, "string"], body: [2, "bytes"] });
export const ActionType = message("ActionType", { type: [1, "string"], description: [2, "string"] });
export const Result = message("Result", { body: [1, "bytes"] });
export const PutResult = message("PutResult", { appMetadata: [1, "bytes"] });
export const SchemaResult = message("SchemaResult", { schema: [1, "bytes"] });
export const Ticket = message("Ticket", { ticket: [1, "bytes"] });
export const Timestamp = message("Timestamp", { seconds: [1, "int64"], nanos: [2, "int32"] });

export const DESCRIPTOR_TYPE = { path: 1, command: 2 };
export const Descriptor = message("FlightDescriptor", {
  type: [1, "int32"],
  command: [2, "bytes"],
  path: [3, "string", "repeated"],
});

const Endpoint = message("FlightEndpoint", {
  ticket: [1, Ticket],
  locations: [2, message("Location", { uri: [1, "string"] }), "repeated"],
  expiresAt: [3, Timestamp],
  appMetadata: [4, "bytes"],
});

export const Info = message("FlightInfo", {
  schema: [1, "bytes"],
  descriptor: [2, Descriptor],
  endpoints: [3, Endpoint, "repeated"],
  totalRecords: [4, "int64"],
  totalBytes: [5, "int64"],
  ordered: [6, "bool"],
  appMetadata: [7, "bytes"],
});

export const Poll = message("PollInfo", {
  info: [1, Info],
  descriptor: [2, Descriptor],
  progress: [3, "double", "optional"],
  expiresAt: [4, Timestamp],
});

/** A body of pieces smaller than this, on average, is cheaper to join than to write one by one. */
const MIN_PIECE_BYTES = 4096;
const BODY_FIELD = 1000;
const WholeData = message("FlightData", {
  descriptor: [1, Descriptor],
  header: [2, "bytes"],
  appMetadata: [3, "bytes", "optional"],
  body: [BODY_FIELD, "bytes"],
});

export type IncomingData = Decoded<typeof WholeData>;
export type OutgoingData = Omit<Encodable<typeof WholeData>, "body"> & { readonly body?: Pieces };

/** `FlightData`, whose body goes to the socket as it is, after the other fields. */
export const Data: Codec<OutgoingData, IncomingData> = {
  encode({ body = [], ...fields }) {
    const length = byteLengthOf(body);
    if (length === 0) return WholeData.encode(fields);
    const head = new BinaryWriter()
      .raw(WholeData.encode(fields))
      .tag(BODY_FIELD, WireType.LengthDelimited)
      .uint32(length);
    if (length >= body.length * MIN_PIECE_BYTES) return [head.finish(), ...body];
    return body.reduce((writer, piece) => writer.raw(piece), head).finish();
  },
  decode: (bytes) => WholeData.decode(bytes),
};
