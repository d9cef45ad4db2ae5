import type { ComputeFunction } from "./exec/declare.ts";
import * as aggregate from "./functions/aggregate/index.ts";
import * as arithmetic from "./functions/arithmetic/index.ts";
import * as cast from "./functions/cast/index.ts";
import * as comparison from "./functions/comparison/index.ts";
import * as conditional from "./functions/conditional/index.ts";
import * as cumulative from "./functions/cumulative/index.ts";
import * as hashing from "./functions/hashing/index.ts";
import * as logic from "./functions/logic/index.ts";
import * as math from "./functions/math/index.ts";
import * as selection from "./functions/selection/index.ts";
import * as sets from "./functions/sets/index.ts";
import * as sorting from "./functions/sorting/index.ts";
import * as strings from "./functions/strings/index.ts";
import * as structural from "./functions/structural/index.ts";
import * as temporal from "./functions/temporal/index.ts";

/** Each family's index exports its functions and nothing else. */
export const FAMILIES: Readonly<Record<string, Readonly<Record<string, ComputeFunction>>>> = {
  aggregate,
  arithmetic,
  cast,
  comparison,
  conditional,
  cumulative,
  hashing,
  logic,
  math,
  selection,
  sets,
  sorting,
  strings,
  structural,
  temporal,
};
