export interface OperatorStats {
  rows: number;
  /** Its own time, without that of its inputs, added up over threads. */
  ms: number;
}

/** Rows and times of a run, by the operators' labels. */
export class Profile {
  readonly stats = new Map<number, OperatorStats>();
  #running: OperatorStats | undefined;
  #since = 0;

  add(label: number | undefined, rows: number, ms = 0): void {
    const stats = this.#statsOf(label);
    stats.rows += rows;
    stats.ms += ms;
  }

  /** Charges the time inside `steps` to an operator, except that of the timed generators which it calls. */
  *timed<Item, T>(label: number | undefined, steps: Generator<Item, T, void>): Generator<Item, T, void> {
    const stats = this.#statsOf(label);
    try {
      for (;;) {
        const caller = this.#switchTo(stats);
        const step = steps.next();
        this.#switchTo(caller);
        if (step.done) return step.value;
        yield step.value;
      }
    } finally {
      steps.return(undefined as T);
    }
  }

  #switchTo(next: OperatorStats | undefined): OperatorStats | undefined {
    const [last, now] = [this.#running, performance.now()];
    if (last !== undefined) last.ms += now - this.#since;
    [this.#running, this.#since] = [next, now];
    return last;
  }

  #statsOf(label = -1): OperatorStats {
    if (!this.stats.has(label)) this.stats.set(label, { rows: 0, ms: 0 });
    return this.stats.get(label)!;
  }
}
