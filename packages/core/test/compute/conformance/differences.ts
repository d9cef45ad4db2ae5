/** Recorded cases where Sheaf deliberately answers otherwise. docs/functions.md gives each reason. */
export const DELIBERATE_DIFFERENCES = new Set([
  // binary_join_element_wise with "skip": pyarrow drops a row whose values are all null, so its result is too short.
  1437, 1442, 1445,
  // find_substring_regex: pyarrow reads strings as Latin-1 in this one function, so a character past ASCII counts as several.
  4704,
  4713,
  // utf8_normalize to NFC or NFKC: pyarrow decomposes and does not compose again.
  10556, 10565, 10579, 10587,
  // cumulative_max and cumulative_min of floats: pyarrow starts from the least positive float and from the largest
  // finite one, so its running maximum of negative numbers is 2.2e-308.
  3515, 3516, 3527, 3531, 3535, 3607, 3613,
  // is_null with nanIsNull, and true_unless_null: pyarrow misses the nulls of a run-end encoded or union column.
  6082, 6097, 10092,
  // round_binary of a decimal: pyarrow's "half" modes do not go to the nearest value (.2539 to one place gives .2).
  8523,
  // sin, cos and tan of a decimal past 2^53: pyarrow's cast to float64 misses the nearest float by one step.
  3285, 3293, 8922, 8977, 10003,
  // sort_indices of a table by a decimal32 or decimal64 key: pyarrow orders the values by their bytes, lowest first.
  9114, 9155,
  // hash_count_distinct of the null type: pyarrow counts no null in a group that holds nothing else.
  5047,
  // hash_skew of two values: the skew is 0, and pyarrow gives rounding noise near 1e-16.
  5449, 5457, 5462,
  // unique of a string view: pyarrow turns null into an empty string.
  10195,
]);
