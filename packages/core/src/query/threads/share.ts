/** Gets buffers across to another thread without `postMessage` copying all that lies behind a view. */
import { allocateShared, asBytes, isShared, reinterpret, type TypedArrayClass } from "../../memory/allocate.ts";

/** Smaller buffers are copied with the message. */
const MIN_MOVED_BYTES = 16_384;

const sharedCopies = /* @__PURE__ */ new WeakMap<ArrayBufferView, ArrayBufferView>();

/** For a job's input. A column in ordinary memory is copied once, and the copy lives as long as the column does. */
export function shareBuffer(view: ArrayBufferView): ArrayBufferView {
  if (isShared(view)) return view;
  if (view.byteLength < MIN_MOVED_BYTES) return compact(view);
  if (!sharedCopies.has(view)) {
    const copy = allocateShared(Uint8Array, view.byteLength);
    copy.set(asBytes(view));
    sharedCopies.set(view, like(view, copy));
  }
  return sharedCopies.get(view)!;
}

/** For a job's result, which the worker is done with. Large buffers are added to `moved`, to be handed over. */
export function moveBuffer(view: ArrayBufferView, moved: Set<ArrayBuffer>): ArrayBufferView {
  if (isShared(view)) return view;
  if (view.buffer.byteLength < MIN_MOVED_BYTES) return compact(view);
  moved.add(view.buffer as ArrayBuffer);
  return view;
}

function compact(view: ArrayBufferView): ArrayBufferView {
  return view.buffer.byteLength - view.byteLength < 64 ? view : like(view, asBytes(view).slice());
}

function like(view: ArrayBufferView, bytes: Uint8Array): ArrayBufferView {
  return view instanceof Uint8Array ? bytes : reinterpret(bytes, view.constructor as TypedArrayClass);
}
