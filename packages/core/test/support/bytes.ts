/** Ways to hand bytes to a reader, and to look at what it makes of them. */
import { expect } from "vitest";

export const bytesOf = (text) => new TextEncoder().encode(text);

export const joined = (...parts) => new Uint8Array(Buffer.concat(parts.map((part) => Uint8Array.from(part))));

/** A copy that starts `shift` bytes into its buffer. */
export function shifted(bytes, shift) {
  const copy = new Uint8Array(bytes.length + shift).subarray(shift);
  copy.set(bytes);
  return copy;
}

export async function* inChunks(bytes, size) {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

export async function drain(chunks) {
  const parts = [];
  for await (const chunk of chunks) parts.push(chunk);
  return new Uint8Array(Buffer.concat(parts));
}

/** Quicker than `toEqual` on long inputs. */
export function expectBytes(actual, expected) {
  expect(Buffer.compare(actual, expected)).toBe(0);
}

/** Matches a SheafError, for `toThrow`. */
export function sheafError(code, message = /./) {
  return expect.objectContaining({ name: "SheafError", code, message: expect.stringMatching(message) });
}
