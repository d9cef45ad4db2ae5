export {
  cumulativeMax,
  cumulativeMean,
  cumulativeMin,
  cumulativeProd,
  cumulativeProdChecked,
  cumulativeSum,
  cumulativeSumChecked,
} from "./cumulative.ts";
export { pairwiseDiff, pairwiseDiffChecked } from "./pairwise.ts";
