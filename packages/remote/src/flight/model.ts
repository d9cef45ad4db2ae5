/** What clients and handlers see of Flight's messages, and the way to and from the wire. */
import { readIPC, type Schema, SheafError, writeIPCSchema } from "@sheaf/core";
import type { Decoded, Encodable } from "../rpc/message.ts";
import { type Descriptor, DESCRIPTOR_TYPE, type Info, type Poll, type Timestamp } from "./messages.ts";

/** Bytes, or text to be sent as UTF-8. */
export type BytesLike = Uint8Array | string;

/** Names a dataset by a path, or by a command that only the server understands. */
export type FlightDescriptor =
  | { readonly path: readonly string[]; readonly command?: undefined }
  | { readonly command: Uint8Array; readonly path?: undefined };

/** A string stands for a path of one part. */
export type DescriptorLike = string | { readonly path: readonly string[] } | { readonly command: BytesLike };

/** One part of a flight. */
export interface FlightEndpoint {
  readonly ticket: Uint8Array;
  /** Servers that each accept the ticket. With none, it is for the server that issued it. */
  readonly locations?: readonly string[];
  readonly expiresAt?: Date;
  readonly appMetadata?: Uint8Array;
}

/** A dataset, and where to get its parts. What the server does not know is undefined. */
export interface FlightInfo {
  readonly descriptor: FlightDescriptor;
  readonly schema?: Schema;
  readonly endpoints: readonly FlightEndpoint[];
  readonly totalRecords?: number;
  readonly totalBytes?: number;
  /** Whether the order of the endpoints is that of the rows. */
  readonly ordered?: boolean;
  readonly appMetadata?: Uint8Array;
}

/** The state of a query that may still be running. */
export interface PollInfo {
  /** The endpoints that are ready. */
  readonly info?: FlightInfo;
  /** What to poll with next. Undefined once the query is complete. */
  readonly descriptor?: FlightDescriptor;
  /** From 0 to 1. */
  readonly progress?: number;
  readonly expiresAt?: Date;
}

export interface FlightAction {
  readonly type: string;
  readonly body: Uint8Array;
}

export interface FlightActionType {
  readonly type: string;
  readonly description: string;
}

export function bytesOf(value: BytesLike): Uint8Array {
  if (typeof value === "string") return new TextEncoder().encode(value);
  if (ArrayBuffer.isView(value)) return value;
  throw new SheafError("TYPE", "A ticket, command, body or payload is a Uint8Array or a string.");
}

export function writeDescriptor(descriptor: DescriptorLike): Encodable<typeof Descriptor> {
  if (typeof descriptor === "string") return { type: DESCRIPTOR_TYPE.path, path: [descriptor] };
  const { path, command } = Object(descriptor) as { path?: unknown; command?: BytesLike };
  if (command !== undefined) return { type: DESCRIPTOR_TYPE.command, command: bytesOf(command) };
  if (Array.isArray(path) && path.every((part) => typeof part === "string"))
    return { type: DESCRIPTOR_TYPE.path, path };
  throw new SheafError("TYPE", "A descriptor is a name, { path: [names] } or { command }.");
}

export function readDescriptor(wire: Decoded<typeof Descriptor> | undefined): FlightDescriptor {
  return wire?.type === DESCRIPTOR_TYPE.command ? { command: wire.command } : { path: wire?.path ?? [] };
}

export function readSchema(bytes: Uint8Array): Schema {
  return readIPC(bytes).schema;
}

export function writeInfo(info: FlightInfo): Encodable<typeof Info> {
  return {
    schema: info.schema && writeIPCSchema(info.schema),
    descriptor: writeDescriptor(info.descriptor),
    endpoints: info.endpoints.map(({ ticket, locations, expiresAt, appMetadata }) => ({
      ticket: { ticket: bytesOf(ticket) },
      locations: locations?.map((uri) => ({ uri })),
      expiresAt: writeTime(expiresAt),
      appMetadata,
    })),
    totalRecords: BigInt(info.totalRecords ?? -1),
    totalBytes: BigInt(info.totalBytes ?? -1),
    ordered: info.ordered,
    appMetadata: info.appMetadata,
  };
}

export function readInfo(wire: Decoded<typeof Info>): FlightInfo {
  return {
    descriptor: readDescriptor(wire.descriptor),
    schema: wire.schema.length > 0 ? readSchema(wire.schema) : undefined,
    endpoints: wire.endpoints.map(({ ticket, locations, expiresAt, appMetadata }) => ({
      ticket: ticket?.ticket ?? new Uint8Array(),
      locations: locations.map(({ uri }) => uri),
      expiresAt: readTime(expiresAt),
      appMetadata,
    })),
    totalRecords: wire.totalRecords < 0n ? undefined : Number(wire.totalRecords),
    totalBytes: wire.totalBytes < 0n ? undefined : Number(wire.totalBytes),
    ordered: wire.ordered,
    appMetadata: wire.appMetadata,
  };
}

export function writePoll({ info, descriptor, progress, expiresAt }: PollInfo): Encodable<typeof Poll> {
  return {
    info: info && writeInfo(info),
    descriptor: descriptor && writeDescriptor(descriptor),
    progress,
    expiresAt: writeTime(expiresAt),
  };
}

export function readPoll({ info, descriptor, progress, expiresAt }: Decoded<typeof Poll>): PollInfo {
  return {
    info: info && readInfo(info),
    descriptor: descriptor && readDescriptor(descriptor),
    progress,
    expiresAt: readTime(expiresAt),
  };
}

function writeTime(time: Date | undefined): Encodable<typeof Timestamp> | undefined {
  if (time === undefined) return undefined;
  const seconds = Math.floor(time.getTime() / 1000);
  return { seconds: BigInt(seconds), nanos: (time.getTime() - seconds * 1000) * 1e6 };
}

function readTime(wire: Decoded<typeof Timestamp> | undefined): Date | undefined {
  return wire && new Date(Number(wire.seconds) * 1000 + Math.floor(wire.nanos / 1e6));
}
