/** Memory in runs of any size. The heap only ever bumps a pointer, so blocks taken in a row form one run. */

/** Leaves room for staged input below the 4 GiB that an address can reach. */
const HEAP_LIMIT: u64 = 0xc0000000;
const LARGEST_BLOCK: u64 = 1 << 29;
/** What a block of no bytes takes. */
const HEADER_BYTES: usize = 16;

export function heapTop(): usize {
  return heap.alloc(0);
}

/** Whether nothing was allocated since `heapTop` returned this address. */
export function isTop(address: usize): bool {
  return address + HEADER_BYTES === heapTop();
}

/** The start of a run that is not zeroed. Traps when memory runs out. */
export function claim(byteLength: u64): usize {
  const start = heapTop();
  if (start + byteLength > HEAP_LIMIT) unreachable();
  for (let left = byteLength; left > 0; left -= min(left, LARGEST_BLOCK)) heap.alloc(<usize>min(left, LARGEST_BLOCK));
  return start;
}
