/** Sums of integers of any width, kept apart by 32-bit word so that no carry is needed. */

const TOTALS = memory.data(64, 16);

/**
 * Adds up `count` words that form values of `width` (1, 2, 4 or 8) words each. Returns the address of one float64 per
 * word of a value: the sum of the words at that place. The top word is signed if `signed` is set.
 */
export function sumWords(words: usize, count: u32, width: u32, signed: bool): usize {
  memory.fill(TOTALS, 0, 64);
  const end = words + 4 * count;
  const whole = words + 4 * (count & ~7);
  // Flipping its sign bit makes a signed word an unsigned one that is 2^31 more.
  const flip = signed ? i32.MIN_VALUE : 0;
  const flipLow = i32x4(width === 1 ? flip : 0, width <= 2 ? flip : 0, width === 1 ? flip : 0, width <= 4 ? flip : 0);
  const flipHigh = i32x4.replace_lane(flipLow, 3, flip);

  // Each 64-bit lane is summed whole, wrapping, and its upper word apart. The lower words' sum is the difference.
  let lowPairs = i64x2.splat(0);
  let lowUppers = lowPairs;
  let highPairs = lowPairs;
  let highUppers = lowPairs;
  for (let at = words; at < whole; at += 32) {
    const low = v128.xor(v128.load(at), flipLow);
    const high = v128.xor(v128.load(at, 16), flipHigh);
    lowPairs = i64x2.add(lowPairs, low);
    lowUppers = i64x2.add(lowUppers, i64x2.shr_u(low, 32));
    highPairs = i64x2.add(highPairs, high);
    highUppers = i64x2.add(highUppers, i64x2.shr_u(high, 32));
  }
  addLanes(0, width, lowPairs, lowUppers);
  addLanes(4, width, highPairs, highUppers);
  for (let at = whole; at < end; at += 4) {
    const place = ((at - whole) / 4) % width;
    addTo(place, width, <u32>(load<i32>(at) ^ (place === width - 1 ? flip : 0)));
  }
  if (signed) addTo(width - 1, width, -((<i64>(count / width)) << 31));
  return TOTALS;
}

function addLanes(first: u32, width: u32, pairs: v128, uppers: v128): void {
  const lowers = i64x2.sub(pairs, i64x2.shl(uppers, 32));
  addTo(first, width, i64x2.extract_lane(lowers, 0));
  addTo(first + 1, width, i64x2.extract_lane(uppers, 0));
  addTo(first + 2, width, i64x2.extract_lane(lowers, 1));
  addTo(first + 3, width, i64x2.extract_lane(uppers, 1));
}

function addTo(word: u32, width: u32, amount: i64): void {
  const at = TOTALS + 8 * (word % width);
  store<f64>(at, load<f64>(at) + <f64>amount);
}
