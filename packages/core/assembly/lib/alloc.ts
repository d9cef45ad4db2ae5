/** Every module exports this. Blocks are aligned to 16 bytes, start zeroed and last as long as the instance. */
export function alloc(byteLength: usize): usize {
  return heap.alloc(byteLength);
}
