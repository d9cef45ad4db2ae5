const HEAD_BYTES = 64;
const MAX_INPUT_BYTES = 2 ** 22;

/** Shared memory that holds the input which the worker is on. */
export class Board {
  constructor(memory = new SharedArrayBuffer(HEAD_BYTES + MAX_INPUT_BYTES)) {
    this.memory = memory;
    this.words = new Int32Array(memory, 0, 3);
    this.bytes = Buffer.from(memory);
  }

  /** Changes with every input. */
  get serial() {
    return Atomics.load(this.words, 0);
  }

  /** Whether the worker is on an input, and not starting or making samples. */
  get isBusy() {
    return this.words[1] > 0;
  }

  show(target, input) {
    this.words[1] = this.bytes.write(target, this.words.byteLength);
    this.words[2] = input.length;
    this.bytes.set(input, HEAD_BYTES);
    Atomics.add(this.words, 0, 1);
  }

  clear() {
    this.show("", []);
  }

  read() {
    const target = this.bytes.toString("utf8", this.words.byteLength, this.words.byteLength + this.words[1]);
    return { target, input: new Uint8Array(this.bytes.subarray(HEAD_BYTES, HEAD_BYTES + this.words[2])) };
  }
}
