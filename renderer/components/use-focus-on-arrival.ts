import { type RefObject, useEffect, useRef } from 'react';

/**
 * Gives the focus to the element that holds the screen whenever the route changes, so that the Tab key starts in the
 * screen and not in the list of screens. A field that has taken the focus already keeps it.
 */
export function useFocusOnArrival(route: string): RefObject<HTMLElement | null> {
  const screen = useRef<HTMLElement>(null);
  useEffect(() => {
    if (!screen.current?.contains(document.activeElement)) screen.current?.focus();
  }, [route]);
  return screen;
}
