import { formatCount, SheafError } from "../base/error.ts";

/** Counts the bytes decoded from one input against `maxDecodedBytes`. */
export class ByteBudget {
  readonly #limit: number;
  #spent = 0;

  constructor(limit: number) {
    this.#limit = limit;
  }

  /** Refuses if `byteLength` more bytes would pass the limit. */
  check(byteLength: number): void {
    if (this.#spent + byteLength <= this.#limit) return;
    const advice = "Raise limits.maxDecodedBytes to read it.";
    throw new SheafError("LIMIT", `The data decodes to more than ${formatCount(this.#limit)} bytes. ${advice}`);
  }

  spend(byteLength: number): void {
    this.check(byteLength);
    this.#spent += byteLength;
  }
}
