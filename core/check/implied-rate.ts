import type { Figure } from '../trace/figure.ts';
import { type Case, figureUnder } from './attempt.ts';
import { dialOf } from './dial.ts';
import { nearestInput } from './solve.ts';

export interface ImpliedRate {
  label: string;
  value: string;
  /** It is the request's own rate, so the difference is too small to come from another. */
  isOwn?: true;
}

const PLACES = 4;

/** The rate, to four places, at which the rulebook comes nearest to the claim. Undefined where no plausible one does. */
export function impliedRate(checked: Case): ImpliedRate | undefined {
  const dial = dialOf(checked.request);
  if (!dial) return undefined;
  const figureAt = (rate: string): Figure | undefined =>
    figureUnder({ ...checked, request: dial.set(rate) }, []);
  const value = nearestInput(checked.claim, dial.range, PLACES, figureAt, Number(dial.value));
  if (value === undefined) return undefined;
  return { label: dial.label, value, ...(Number(value) === Number(dial.value) && { isOwn: true }) };
}
