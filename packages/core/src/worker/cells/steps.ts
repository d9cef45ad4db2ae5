import { type DataFrame, isDataFrame } from "../../query/data-frame.ts";
import { toFailure } from "../channel/wire.ts";

/** A lazy query fails long after the call that is at fault. This remembers the line that made each frame. */
export class Steps {
  readonly #made: { readonly line: number; readonly frame: DataFrame }[] = [];

  readonly note = (line: number, value: unknown): unknown => {
    if (isDataFrame(value)) this.#made.push({ line, frame: value });
    return value;
  };

  /** The line of the first frame whose names and types fail with this message. */
  lineOf(message: string): number | undefined {
    return this.#made.find(({ frame }) => faultOf(frame) === message)?.line;
  }
}

export function faultOf(frame: DataFrame): string | undefined {
  try {
    void frame.schema;
    return undefined;
  } catch (error) {
    return toFailure(error).message;
  }
}
