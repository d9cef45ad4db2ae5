import { ownInstance, type SimdInstance } from "../../simd/instance.ts";
import type { SimdModule } from "../../simd/module.ts";

/** `ownInstance`, but null too when the engine has no address space for one more memory: it allows about a hundred. */
export function optionalInstance<Kernels>(source: SimdModule<Kernels>): SimdInstance<Kernels> | null {
  try {
    return ownInstance(source);
  } catch (error) {
    if (error instanceof RangeError) return null;
    throw error;
  }
}
