"""The timing rule of src/queries/engine.ts, for the peers."""

import time


def best_time(run, timing, reset=lambda: None):
    times = []
    while len(times) < timing["minRuns"] or (len(times) < timing["maxRuns"] and sum(times) < timing["enoughMs"]):
        reset()
        start = time.perf_counter()
        run()
        times.append((time.perf_counter() - start) * 1000)
    return min(times)
