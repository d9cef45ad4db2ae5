// A stable sort of 64-bit keys, each with a 32-bit row beside it in an array of its own.

const FEW_ROWS: usize = 24;
const MAX_PASS_BITS = 11;
/** The counters of the low pass, then those of the high pass. */
const COUNTERS = memory.data(8 << MAX_PASS_BITS, 16);
const SIGNS: u64 = 0x8000000080000000;

function insertionSort(keys: usize, rows: usize, count: usize): void {
  for (let i: usize = 1; i < count; i++) {
    const key = load<u64>(keys + 8 * i);
    if (load<u64>(keys + 8 * i - 8) <= key) continue;
    const row = load<u32>(rows + 4 * i);
    let at = i;
    for (; at > 0 && load<u64>(keys + 8 * at - 8) > key; at--) {
      store<u64>(keys + 8 * at, load<u64>(keys + 8 * at - 8));
      store<u32>(rows + 4 * at, load<u32>(rows + 4 * at - 4));
    }
    store<u64>(keys + 8 * at, key);
    store<u32>(rows + 4 * at, row);
  }
}

/** One counting pass, on the bits of `key - least` that `shift` and `mask` pick. */
function distribute(
  keys: usize,
  rows: usize,
  toKeys: usize,
  toRows: usize,
  count: usize,
  counters: usize,
  least: u64,
  shift: u64,
  mask: usize,
): void {
  for (let bucket: usize = 0, total: u32 = 0; bucket <= mask; bucket++) {
    const size = load<u32>(counters + 4 * bucket);
    store<u32>(counters + 4 * bucket, total);
    total += size;
  }
  for (let i: usize = 0; i < count; i++) {
    const key = load<u64>(keys + 8 * i);
    const counter = counters + 4 * ((<usize>((key - least) >> shift)) & mask);
    const to = load<u32>(counter);
    store<u32>(counter, to + 1);
    store<u64>(toKeys + 8 * to, key);
    store<u32>(toRows + 4 * to, load<u32>(rows + 4 * i));
  }
}

/** Two passes order the keys by enough leading bits to tell most apart. The rest are finished run by run. */
function sort(keys: usize, rows: usize, count: usize, spareKeys: usize, spareRows: usize): void {
  let least = load<u64>(keys);
  let most = least;
  for (let i: usize = 1; i < count; i++) {
    least = min(least, load<u64>(keys + 8 * i));
    most = max(most, load<u64>(keys + 8 * i));
  }
  if (least === most) return;
  const spanBits = 64 - <i32>clz(most - least);
  const bits = min(min((37 - clz(<i32>count)) >> 1, MAX_PASS_BITS), (spanBits + 1) >> 1);
  const shift = <u64>max(spanBits - 2 * bits, 0);
  const mask: usize = (1 << bits) - 1;
  const highCounters = COUNTERS + (4 << bits);
  memory.fill(COUNTERS, 0, 8 << bits);
  for (let i: usize = 0; i < count; i++) {
    const leading = <usize>((load<u64>(keys + 8 * i) - least) >> shift);
    const low = COUNTERS + 4 * (leading & mask);
    const high = highCounters + 4 * (leading >> bits);
    store<u32>(low, load<u32>(low) + 1);
    store<u32>(high, load<u32>(high) + 1);
  }
  distribute(keys, rows, spareKeys, spareRows, count, COUNTERS, least, shift, mask);
  distribute(spareKeys, spareRows, keys, rows, count, highCounters, least, shift + bits, mask);
  if (shift === 0) return;

  for (let start: usize = 0; start + FEW_ROWS < count; start++) {
    const leading = (load<u64>(keys + 8 * start) - least) >> shift;
    let end = start + FEW_ROWS;
    if ((load<u64>(keys + 8 * end) - least) >> shift !== leading) continue;
    while (end < count && (load<u64>(keys + 8 * end) - least) >> shift === leading) end++;
    sort(keys + 8 * start, rows + 4 * start, end - start, spareKeys, spareRows);
    start = end - 1;
  }
  insertionSort(keys, rows, count);
}

/** Turns pairs of signed words, the high one first, into unsigned keys, or back. */
function swapForms(keys: usize, count: usize): void {
  for (let i: usize = 0; i < count; i++) store<u64>(keys + 8 * i, rotl<u64>(load<u64>(keys + 8 * i), 32) ^ SIGNS);
}

/** `spare` has room for 12 bytes per row. */
export function sortDigits(digits: usize, rows: usize, count: usize, spare: usize): void {
  swapForms(digits, count);
  sort(digits, rows, count, spare, spare + 8 * count);
  swapForms(digits, count);
}
