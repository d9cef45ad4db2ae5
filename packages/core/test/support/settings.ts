import { setSimdEnabled } from "../../src/simd/module.ts";

/** Property tests are seeded, so a failure in CI can be replayed. SHEAF_SEED tries other inputs. */
export const SEED = Number(process.env.SHEAF_SEED ?? 20261221);

/** The folder of public test files. Conformance tests are skipped without it. */
export const TEST_DATA = process.env.SHEAF_TEST_DATA;

export function withoutSimd(action) {
  setSimdEnabled(false);
  try {
    return action();
  } finally {
    setSimdEnabled(true);
  }
}
