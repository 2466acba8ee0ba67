import { useEffect, useEffectEvent } from 'react';

/** Ctrl or ⌘ with a key. Without an action, the key does what it always does. */
export function useShortcut(key: string, action: (() => void) | undefined, skipsFields = false): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const isInField = event.target instanceof HTMLInputElement || event.target instanceof HTMLTextAreaElement;
    if (!action || event.key !== key || !(event.ctrlKey || event.metaKey) || (skipsFields && isInField))
      return;
    event.preventDefault();
    action();
  });
  useEffect(() => {
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, []);
}
