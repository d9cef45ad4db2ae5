import { type RefObject, useEffect, useRef, useState } from "react";
import { barPosition, clamp, scrolledTop, type ScrollRange } from "./geometry.ts";

const SETTLE_MS = 200;

export interface Scroll {
  /** In the rows' own pixels, which may be many more than the scroll bar has. */
  readonly top: number;
  readonly left: number;
  readonly onScroll: () => void;
  readonly scrollTo: (top: number, left?: number) => void;
}

export function useScroll(scroller: RefObject<HTMLElement | null>, range: ScrollRange): Scroll {
  const [position, setPosition] = useState({ top: 0, left: 0 });
  const last = useRef({ top: 0, bar: 0 });
  const settling = useRef<ReturnType<typeof setTimeout>>(undefined);
  useEffect(() => () => clearTimeout(settling.current), [range.rows]);

  const scrollTo = (wanted: number, left?: number): void => {
    const element = scroller.current;
    if (element === null) return;
    const top = clamp(wanted, 0, range.rows);
    element.scrollTo({ top: barPosition(top, range), left });
    last.current = { top, bar: element.scrollTop };
    setPosition({ top, left: element.scrollLeft });
  };

  const onScroll = (): void => {
    const element = scroller.current;
    if (element === null) return;
    const { top: before, bar: barBefore } = last.current;
    const bar = element.scrollTop;
    const top = bar === barBefore ? before : scrolledTop(before, barBefore, bar, range);
    last.current = { top, bar };
    setPosition({ top, left: element.scrollLeft });
    // Small moves let the bar drift from its proportional place. It goes back once the scrolling rests.
    clearTimeout(settling.current);
    if (Math.abs(barPosition(top, range) - bar) > 1)
      settling.current = setTimeout(() => scrollTo(last.current.top), SETTLE_MS);
  };

  return { top: Math.min(position.top, range.rows), left: position.left, onScroll, scrollTo };
}
