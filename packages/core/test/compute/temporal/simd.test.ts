import fc from "fast-check";
import { expect, test } from "vitest";
import { castArray } from "../../../src/compute/cast/cast-array.ts";
import * as f from "../../../src/compute/functions/temporal/index.ts";
import { array } from "../../../src/data/from-values.ts";
import { BLOCK_ROWS } from "../../../src/simd/instance.ts";
import { simdStatus } from "../../../src/simd/module.ts";
import * as t from "../../../src/types/public.ts";
import { expectSameWithoutSimd } from "../../support/both-paths.ts";
import { SEED } from "../../support/settings.ts";

const LENGTH = 2 * BLOCK_ROWS + 37;

test.each([
  [t.timestamp("s"), 4n * 10n ** 9n],
  [t.timestamp("ms", "-03:30"), 4n * 10n ** 12n],
  [t.timestamp("us"), 10n ** 17n],
  [t.timestamp("ns", "UTC"), 4n * 10n ** 18n],
  [t.timestamp("ns", "+01:00"), 2n ** 63n - 1n],
  [t.date32(), 60_000n],
  [t.time32("ms"), 86_399_999n],
])("results for type %# do not depend on SIMD", (type, largest) => {
  const before = simdStatus().uses.temporal ?? 0;
  const [isDate, isTime] = [type.id === "date32", type.id === "time32"];
  const ticks = array(
    fc.sample(fc.bigInt(isTime ? 0n : -largest, largest), { seed: SEED, numRuns: LENGTH + 1 }),
    t.int64(),
  );
  const all = castArray(isDate || isTime ? castArray(ticks, t.int32()) : ticks, type);
  const [values, others] = [all.slice(1), all.slice(0, LENGTH)];

  const parts = [
    ...(isTime ? [] : [f.year, f.isoWeek, f.day]),
    ...(isDate ? [] : [f.hour, f.second, f.millisecond, f.nanosecond]),
  ];
  for (const part of parts) expectSameWithoutSimd(() => part(values), part.declaration.name);
  for (const between of [isTime ? f.secondsBetween : f.daysBetween, f.minutesBetween]) {
    expectSameWithoutSimd(() => between(values, others), between.declaration.name);
  }
  for (const round of [f.floorTemporal, f.ceilTemporal, f.roundTemporal]) {
    for (const options of [
      {},
      { unit: "week", multiple: 3 },
      { unit: "millisecond", multiple: 7, ceilIsStrictlyGreater: true },
    ]) {
      expectSameWithoutSimd(() => round(values, options), `${round.declaration.name} ${options.unit}`);
    }
  }
  if (type.id === "timestamp") expectSameWithoutSimd(() => castArray(values, t.date32()), "cast");
  expect(simdStatus().uses.temporal).toBeGreaterThan(before);
});
