/**
 * A lazy DFA whose steps are those of a Pike VM, each worked out once and kept. A step also says how each thread came
 * about, so the places of groups can be read backwards from a match, with no second engine.
 */
import { Alphabet } from "./alphabet.ts";
import type { Program } from "./program.ts";

export interface State {
  /** Its place in `Automaton.states`, until the cache is dropped. */
  readonly id: number;
  /** In order of preference: 4 times an instruction's index, plus the bytes of a character still to pass before it. */
  readonly threads: readonly number[];
  /** What lies before the position. */
  readonly side: number;
  /** The known steps, by letter. */
  readonly steps: (Step | undefined)[];
}

/** The way from a thread of the earlier state, as a list of the slots saved on it, the last first. */
export interface Path {
  readonly thread: number;
  readonly slot: number;
  /** Null in the first link, which saves nothing. */
  readonly earlier: Path | null;
}

/** Passes one byte, or the end of the text. */
export interface Step {
  readonly to: State;
  /** `to.steps`, which spares the search a load for each byte. */
  readonly steps: (Step | undefined)[];
  /** The way to each thread of `to`. */
  readonly paths: readonly Path[];
  /** The way to a match that ends before the byte. It beats any earlier match. */
  readonly match: Path | null;
  /** Whether no thread is left. */
  readonly isLast: boolean;
}

/** The cache is dropped when it holds about this many words. */
const CACHE_WORDS = 2 ** 21;

export class Automaton {
  readonly alphabet: Alphabet;
  readonly states: State[] = [];
  /** At 256 times a state's id plus a byte, that product for the next state, or 0. One load a byte, where a step takes three. */
  shortcuts = new Int32Array(0);
  readonly #program: Program;
  readonly #ofKey = new Map<string, State>();
  #starts: (State | undefined)[] = [];
  #words = 0;
  /** The number of the last step that reached each instruction. */
  readonly #reached: Float64Array;
  #stepCount = 0;

  constructor(program: Program) {
    this.#program = program;
    this.alphabet = new Alphabet(program);
    this.#reached = new Float64Array(program.instructions.length);
  }

  /** Whether the next new step drops the cache. */
  get isFull(): boolean {
    return this.#words > CACHE_WORDS;
  }

  start(side: number): State {
    return (this.#starts[side] ??= this.#state([4 * this.#program.entry], side));
  }

  /** Works out a step, in time proportional to the program's size at most. */
  learn(from: State, letter: number): Step {
    if (this.isFull) {
      this.#ofKey.clear();
      this.states.length = 0;
      this.shortcuts.fill(0);
      this.#starts = [];
      this.#words = 0;
    }
    const { instructions } = this.#program;
    const { size, side, sets } = this.alphabet.letters[letter];
    const stamp = ++this.#stepCount;
    const threads: number[] = [];
    const paths: Path[] = [];
    const advance = (thread: number, path: Path): void => {
      threads.push(thread);
      paths.push(path);
    };
    const forks: [number, Path][] = [];
    let match: Path | null = null;

    // Threads that are less preferred than a match are dropped.
    for (let i = 0; i < from.threads.length && match === null; i++) {
      const thread = from.threads[i];
      const origin: Path = { thread: i, slot: 0, earlier: null };
      if (thread % 4 > 0) advance(thread - 1, origin);
      else forks.push([thread / 4, origin]);
      while (forks.length > 0 && match === null) {
        let [at, path] = forks.pop()!;
        // A way that does not move on ends, since its instruction is then marked.
        while (this.#reached[at] !== stamp) {
          this.#reached[at] = stamp;
          const instruction = instructions[at];
          switch (instruction.kind) {
            case "match":
              match = path;
              break;
            case "byte":
              advance(4 * instruction.next, path);
              break;
            case "character":
              if (sets.has(instruction.set)) advance(4 * instruction.next + size - 1, path);
              break;
            case "assertion":
              if (instruction.holds(from.side, side)) at = instruction.next;
              break;
            case "save":
              path = { thread: i, slot: instruction.slot, earlier: path };
              this.#words += 6;
              at = instruction.next;
              break;
            case "fork":
              forks.push([instruction.otherwise, path]);
              at = instruction.next;
          }
        }
      }
    }

    const to = this.#state(threads, side);
    this.#words += 64 + letter + 10 * threads.length;
    return (from.steps[letter] = { to, steps: to.steps, paths, match, isLast: threads.length === 0 });
  }

  /** Notes a step on a byte that is a whole character, unless the cache was dropped on the way. */
  addShortcut(from: State, byte: number, to: State): void {
    if (this.states[from.id] === from) this.shortcuts[256 * from.id + byte] = 256 * to.id;
  }

  #state(threads: readonly number[], side: number): State {
    const key = `${side} ${threads.join()}`;
    const known = this.#ofKey.get(key);
    if (known !== undefined) return known;
    const state = { id: this.states.length, threads, side, steps: [undefined] };
    this.#ofKey.set(key, state);
    this.#words += 128;
    if (256 * this.states.push(state) > this.shortcuts.length) {
      const larger = new Int32Array(512 * this.states.length);
      larger.set(this.shortcuts);
      this.shortcuts = larger;
    }
    return state;
  }
}
