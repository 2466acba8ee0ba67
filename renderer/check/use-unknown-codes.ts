import { useEffect, useMemo } from 'react';
import type { IsoDate } from '../../core/calendar/dates.ts';
import { unknownCodeIn } from '../../core/products/unknown-code.ts';
import { useQuery } from '../api.ts';
import { checkAgain } from './book-state.ts';

/** A debenture's code or its ISIN. The SND has no other paper. */
const OF_A_DEBENTURE = /^([A-Z][A-Z\d]{5}|BR[A-Z\d]{4}D[A-Z\d]{5})$/;

/** The codes that these refusals miss and the SND may have. The open file is checked again when a missed code arrives. */
export function useUnknownCodes(refusals: string[], date: IsoDate): string[] {
  const codes = useMemo(
    () => [...new Set(refusals.flatMap((text) => unknownCodeIn(text)?.toUpperCase() ?? []))],
    [refusals],
  );
  const { data, isStale } = useQuery('debenture.knowsAny', codes.length > 0 ? { codes } : undefined);
  const hasArrived = data === true && !isStale;
  useEffect(() => {
    if (hasArrived) checkAgain(date);
  }, [hasArrived, date]);
  return codes.filter((code) => OF_A_DEBENTURE.test(code));
}
