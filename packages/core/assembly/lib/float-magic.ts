const MAGIC = memory.data<f64>([6755399441055744.0]);

/**
 * 1.5 * 2^52 in both lanes. Adding it to a float below 2^51 in size leaves the nearest integer in the low bits. It is
 * read from memory, since V8 would build a constant vector anew on every turn of a loop.
 */
export function floatMagic(): v128 {
  return v128.load64_splat(MAGIC);
}
