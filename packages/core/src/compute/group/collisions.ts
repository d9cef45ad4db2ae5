let colliding = false;

/** For tests: groupers made from now on, on this thread, keep only a few bits of each hash. */
export function setCollidingHashes(on: boolean): void {
  colliding = on;
}

export function hashesCollide(): boolean {
  return colliding;
}
