/** Damage to the footer, which we parse. The pages are decoded by parquet-wasm. */
import fc from "fast-check";
import * as sheaf from "../../../src/index.ts";
import { anyTable } from "../../support/arbitraries.ts";
import { exercise } from "../exercise.ts";
import { mutateWithin } from "../mutate.ts";
import { attemptAsync } from "../outcome.ts";
import { LIMITS } from "./input.ts";

export const parquetFooter = {
  async samples(seed) {
    const files = [];
    for (const table of fc.sample(anyTable(), { seed, numRuns: 40 })) {
      const { value } = await attemptAsync(() => sheaf.writeTable(table, { format: "parquet", rowGroupRows: 8 }));
      if (value) files.push(value);
    }
    return files;
  },
  mutate(sample, below) {
    const footerBytes = Buffer.from(sample).readUInt32LE(sample.length - 8);
    return mutateWithin(sample, below, sample.length - 8 - footerBytes, sample.length - 4, 2);
  },
  async check(input, below) {
    const { value } = await attemptAsync(async () => {
      const file = await sheaf.openParquet(input, { limits: LIMITS });
      for (const group of file.rowGroups) file.schema.fields.forEach((_, c) => String(group.statistics(c)?.min));
      return file.readAll();
    });
    if (value) await exercise(value, below, 1);
    return value !== undefined;
  },
};
