import { ZERO } from "./codes.ts";

export function isDigit(byte: number): boolean {
  return byte >= ZERO && byte <= ZERO + 9;
}
