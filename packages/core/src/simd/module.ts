/** A WebAssembly module compiled from `assembly/`. `Kernels` is the type of its exports. */
export interface SimdModule<Kernels> {
  readonly name: string;
  readonly base64: string;
  /** Never present: it only carries the type. */
  readonly kernels?: Kernels;
}

let enabled = true;
const compiled = /* @__PURE__ */ new Map<string, WebAssembly.Module | null>();
const uses = /* @__PURE__ */ new Map<string, number>();

/** Switches the SIMD kernels of this thread on or off. They are on by default, and results do not depend on them. */
export function setSimdEnabled(on: boolean): void {
  enabled = on;
}

export interface SimdStatus {
  readonly enabled: boolean;
  /** For each module, how often this thread has taken its path. */
  readonly uses: Readonly<Record<string, number>>;
}

export function simdStatus(): SimdStatus {
  return { enabled, uses: Object.fromEntries(uses) };
}

/**
 * The compiled module, or null where the general path must run: SIMD is switched off, the engine lacks it, or a
 * content security policy forbids WebAssembly.
 */
export function loadModule({ name, base64 }: SimdModule<unknown>): WebAssembly.Module | null {
  if (!enabled) return null;
  if (!compiled.has(name)) compiled.set(name, compile(base64));
  const module = compiled.get(name) ?? null;
  if (module !== null) uses.set(name, (uses.get(name) ?? 0) + 1);
  return module;
}

function compile(base64: string): WebAssembly.Module | null {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  try {
    return new WebAssembly.Module(bytes);
  } catch {
    return null;
  }
}
