import { useCallback, useLayoutEffect, useRef } from 'react';

/** Returns a function that never changes, and that calls the `handler` of the latest render. */
export function useStable<Args extends unknown[]>(handler: (...args: Args) => void): (...args: Args) => void {
  const latest = useRef(handler);
  useLayoutEffect(() => {
    latest.current = handler;
  });
  return useCallback((...args) => latest.current(...args), []);
}
