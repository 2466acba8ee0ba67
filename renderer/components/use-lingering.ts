import { useEffect, useState } from 'react';

const PATIENCE_MS = 200;

/** Whether something has gone on long enough to be worth showing. A quick answer then costs no frame. */
export function useLingering(isOn: boolean): boolean {
  const [hasLingered, setLingered] = useState(false);
  useEffect(() => {
    if (!isOn) return undefined;
    const timer = setTimeout(() => setLingered(true), PATIENCE_MS);
    return () => {
      clearTimeout(timer);
      setLingered(false);
    };
  }, [isOn]);
  return isOn && hasLingered;
}
