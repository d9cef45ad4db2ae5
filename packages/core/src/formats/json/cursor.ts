import type { TextScanKernels } from "../../simd/generated/text-scan.ts";
import { cellAt, type Cells, MAX_BLOCK_ROWS } from "../scan/cells.ts";
import { CELL_BYTES, CLOSE_BRACE, CLOSE_BRACKET, OPEN_BRACE, OPEN_BRACKET } from "../scan/codes.ts";
import type { TextWindow } from "../scan/text-window.ts";
import { checkDepth, CUT_OFF, scanEntry, scanKey, scanValue, skipComma, skipSpace, unexpected } from "./scanner.ts";
import { jsonUnescape } from "./unescape.ts";

/** What `peek` gives at the end of the file. */
export const END = -1;

/** Items of an array, or members of an object. Only members have keys. */
export interface Entries {
  readonly keys: Cells;
  readonly values: Cells;
}

interface Split {
  readonly entries: Entries;
  /** Whether the next entry runs past the window. */
  readonly cutOff: boolean;
}

/** Walks a JSON document of any size. The outer levels are entered one by one, and the bulk is taken in blocks. */
export class JsonCursor {
  readonly window: TextWindow;
  /** The brackets that have been entered. */
  #depth = 0;

  constructor(window: TextWindow) {
    this.window = window;
    window.unescape = jsonUnescape(window);
  }

  /** The first byte of the next token. */
  async peek(): Promise<number> {
    const { window } = this;
    for (;;) {
      window.start = skipSpace(window.space.bytes, window.start);
      if (window.start < window.end) return window.space.bytes[window.start];
      if (window.done) return END;
      await window.advance();
    }
  }

  /** Refuses the next token. */
  async refuse(wanted: string): Promise<never> {
    await this.peek();
    for (;;) await this.#step(() => unexpected(this.window, this.window.start, wanted));
  }

  /** The cell of the next value, which must fit in memory. */
  async value(): Promise<number> {
    return this.#scanCell((cell) => scanValue(this.window, this.window.start, cell, this.#depth));
  }

  /** The keys of the next object, or the positions in the next array. The caller consumes each value before it asks again. */
  async *enter(): AsyncGenerator<string | number, void> {
    const closer = await this.#open();
    for (let index = 0; (await this.peek()) !== closer; index++) {
      yield closer === CLOSE_BRACE ? await this.#key() : index;
      await this.#step(() => skipComma(this.window, this.window.start, closer));
    }
    this.#close();
  }

  /** The entries of the next array or object, in blocks. */
  async *entries(): AsyncGenerator<Entries, void> {
    yield* this.#blocks(await this.#open());
    this.#close();
  }

  /** In place of asking `enter` for another key: the entries that are left, in blocks. */
  async *rest(closer: number): AsyncGenerator<Entries, void> {
    await this.#step(() => skipComma(this.window, this.window.start, closer));
    yield* this.#blocks(closer);
    this.#close();
  }

  /** The values that follow one another up to the end of the file, in blocks. */
  lines(): AsyncGenerator<Entries, void> {
    return this.#blocks(END);
  }

  /** Passes over the next value, however large it and its parts are. */
  async skip(): Promise<void> {
    const { window } = this;
    await this.peek();
    const end = scanValue(window, window.start, 0, this.#depth);
    if (end !== CUT_OFF) window.start = end;
    else if (!isOpening(window.space.bytes[window.start])) await this.value();
    else for (const entries = this.enter(); !(await entries.next()).done;) await this.skip();
  }

  async #open(): Promise<number> {
    const first = await this.peek();
    if (!isOpening(first)) await this.refuse("an array or an object");
    checkDepth(this.window, this.window.start++, ++this.#depth);
    return first === OPEN_BRACE ? CLOSE_BRACE : CLOSE_BRACKET;
  }

  #close(): void {
    this.window.start++;
    this.#depth--;
  }

  async #key(): Promise<string> {
    const cell = await this.#scanCell((cell) => scanKey(this.window, this.window.start, cell));
    const key = this.window.textOf(cell);
    this.window.space.top = cell;
    return key;
  }

  async #scanCell(scan: (cell: number) => number): Promise<number> {
    const { space } = this.window;
    let cell = 0;
    await this.peek();
    await this.#step(() => scan((cell = space.reserve(CELL_BYTES))));
    return cell;
  }

  /** Consumes what `scan` reads, and reads more of the file for as long as that is cut off. */
  async #step(scan: () => number): Promise<void> {
    let end: number;
    while ((end = scan()) === CUT_OFF) await this.window.advance();
    this.window.start = end;
  }

  async *#blocks(closer: number): AsyncGenerator<Entries, void> {
    const { window } = this;
    while ((await this.peek()) !== closer) {
      const { top } = window.space;
      const { entries, cutOff } = this.#split(closer);
      if (entries.values.length > 0) yield entries;
      window.space.top = top;
      await (cutOff ? window.advance() : window.context.pause());
    }
  }

  #split(closer: number): Split {
    const { start, space } = this.window;
    try {
      return this.#splitWith(space.kernels, closer);
    } catch {
      // The kernel runs past a fault inside an entry and trips later. The general path finds the place itself.
      this.window.start = start;
      return this.#splitWith(undefined, closer);
    }
  }

  #splitWith(kernels: TextScanKernels | undefined, closer: number): Split {
    const { window } = this;
    const { space } = window;
    const capacity = Math.min(MAX_BLOCK_ROWS, window.end - window.start + 1);
    const values = space.reserve(capacity * CELL_BYTES);
    const keys = closer === CLOSE_BRACE ? space.reserve(capacity * CELL_BYTES) : 0;
    const { bytes } = space;
    let length = 0;
    let at = window.start;
    while (length < capacity) {
      if (kernels !== undefined) {
        // One place is left for the entry at which the kernel stops.
        length = kernels.splitEntries(at, window.end, Number(closer !== END), keys, values, length, capacity - 1);
        window.start = skipSpace(bytes, kernels.position());
      }
      const [key, value] = [keys && cellAt(keys, length), cellAt(values, length)];
      if (closer !== END) at = scanEntry(window, window.start, closer, key, value, this.#depth);
      else if (window.start < window.end) at = scanValue(window, window.start, value, 0);
      else at = CUT_OFF;
      if (at === CUT_OFF) break;
      window.start = at = skipSpace(bytes, at);
      length++;
      if (bytes[at] === closer) break;
    }
    const entries = { keys: { window, at: keys, length }, values: { window, at: values, length } };
    return { entries, cutOff: at === CUT_OFF && !window.done };
  }
}

export function isOpening(byte: number): boolean {
  return byte === OPEN_BRACE || byte === OPEN_BRACKET;
}
