import { useCallback, useLayoutEffect, useRef } from 'react';

/** Returns a function that never changes, and that calls the `handler` of the latest render. */
export function useStable(handler: () => void): () => void {
  const latest = useRef(handler);
  useLayoutEffect(() => {
    latest.current = handler;
  });
  return useCallback(() => latest.current(), []);
}
