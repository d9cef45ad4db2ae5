/** Searches bytes where they lie, in time linear in their length and in memory that does not grow with it. */
import { END_OF_TEXT, sideOf } from "./alphabet.ts";
import { Automaton, type Path, type Step } from "./automaton.ts";
import type { Program } from "./program.ts";
import { EDGE } from "./syntax.ts";

/** The most steps that are kept before the places of groups are read from them. */
const TRAIL_STEPS = 4096;

export class Searcher {
  /** The start and the end of each group of the last match, or -1 for a group that took no part. Group 0 is the match. */
  readonly places: Int32Array;
  readonly #automaton: Automaton;
  readonly #sides = Uint8Array.from({ length: 256 }, (_, byte) => sideOf(byte));
  /** The steps of the search, from the position `#trailStart` on. */
  readonly #trail: Step[] = [];
  #trailStart = 0;
  /** The places that each thread had saved where the trail starts. */
  #settled: Int32Array[] | null = null;

  constructor(program: Program) {
    this.#automaton = new Automaton(program);
    this.places = new Int32Array(2 * program.groupNames.length + 2);
  }

  /** Whether the text from `start` to `end` holds a match. */
  test(data: Uint8Array, start: number, end: number): boolean {
    const automaton = this.#automaton;
    const { alphabet } = automaton;
    let state = automaton.start(EDGE);
    for (let at = start; ; at++) {
      const { shortcuts } = automaton;
      let row = 256 * state.id;
      for (let next; at < end && (next = shortcuts[row + data[at]]) !== 0; at++) row = next;
      state = automaton.states[row >> 8];
      const letter = at === end ? END_OF_TEXT : alphabet.read(data, at, end);
      const step = state.steps[letter] ?? automaton.learn(state, letter);
      if (step.match !== null || step.isLast || at === end) return step.match !== null;
      if (alphabet.ofByte[data[at]] !== 0) automaton.addShortcut(state, data[at], step.to);
      state = step.to;
    }
  }

  /** Finds the leftmost match at or after `from` in the text from `start` to `end`, and sets `places`. */
  find(data: Uint8Array, start: number, end: number, from: number): boolean {
    const automaton = this.#automaton;
    const { alphabet } = automaton;
    const { ofByte } = alphabet;
    const trail = this.#trail;
    let state = automaton.start(from === start ? EDGE : this.#sides[data[from - 1]]);
    let { steps } = state;
    let isFound = false;
    // The best match whose places are still to be read.
    let match: Path | null = null;
    let matchEnd = 0;
    let count = 0;
    this.#trailStart = from;
    this.#settled = null;
    for (let at = from; at <= end; at++) {
      const letter = at === end ? END_OF_TEXT : ofByte[data[at]] || alphabet.read(data, at, end);
      let step = steps[letter];
      if (count === TRAIL_STEPS || (step === undefined && automaton.isFull)) {
        if (match !== null) this.#trace(match, matchEnd, this.places);
        match = null;
        this.#settle(count);
        count = 0;
      }
      step ??= automaton.learn(state, letter);
      if (step.match !== null) {
        match = step.match;
        matchEnd = at;
        isFound = true;
      }
      if (step.isLast) break;
      trail[count++] = step;
      ({ to: state, steps } = step);
    }
    if (match !== null) this.#trace(match, matchEnd, this.places);
    return isFound;
  }

  /** Reads the places that a thread has saved, backwards from its path at a position. A slot's last save counts. */
  #trace(path: Path, at: number, places: Int32Array): Int32Array {
    for (let slot = 0; slot < places.length; slot++) places[slot] = -1;
    for (;;) {
      for (let link = path; link.earlier !== null; link = link.earlier)
        if (places[link.slot] < 0) places[link.slot] = at;
      if (places[0] >= 0 || at === this.#trailStart) break;
      path = this.#trail[--at - this.#trailStart].paths[path.thread];
    }
    if (places[0] < 0 && this.#settled !== null) {
      const settled = this.#settled[path.thread];
      for (let slot = 0; slot < places.length; slot++) if (places[slot] < 0) places[slot] = settled[slot];
    }
    return places;
  }

  /** Reads every thread's places from a trail of `count` steps, and lets go of the steps. */
  #settle(count: number): void {
    const last = this.#trailStart + count - 1;
    if (count > 0)
      this.#settled = this.#trail[count - 1].paths.map((path) => this.#trace(path, last, this.places.slice()));
    this.#trailStart += count;
    this.#trail.length = 0;
  }
}
