/** A WebAssembly module compiled from `assembly/`. `Kernels` is the type of its exports. */
export interface SimdModule<Kernels> {
  readonly name: string;
  /** Its bytes. Hexadecimal is longer than base64, but a fifth smaller once gzipped, since repeats stay aligned. */
  readonly hex: string;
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
 * @internal The compiled module, or null where the general path must run: SIMD is switched off, the engine lacks it,
 * or a content security policy forbids WebAssembly.
 */
export function loadModule({ name, hex }: SimdModule<unknown>): WebAssembly.Module | null {
  if (!enabled) return null;
  if (!compiled.has(name)) compiled.set(name, compile(hex));
  const module = compiled.get(name) ?? null;
  if (module !== null) uses.set(name, (uses.get(name) ?? 0) + 1);
  return module;
}

function compile(hex: string): WebAssembly.Module | null {
  const digit = (at: number): number => (hex.charCodeAt(at) & 15) + 9 * (hex.charCodeAt(at) >> 6);
  const bytes = new Uint8Array(hex.length / 2);
  for (let i = 0; i < bytes.length; i++) bytes[i] = 16 * digit(2 * i) + digit(2 * i + 1);
  try {
    return new WebAssembly.Module(bytes);
  } catch {
    return null;
  }
}
