import { z } from 'zod';
import { invalidInput } from '../base/refusal.ts';
import { applyPrecision, Decimal, writtenPlaces } from '../decimal/decimal.ts';
import { round, truncate } from '../decimal/precision.ts';
import { date, decimal } from '../schema/fields.ts';
import { parse } from '../schema/parse.ts';

/** Someone's number for one figure: of the request's date, or of the event on `event`. */
export interface Claim {
  name: string;
  value: string;
  event?: string;
}

const claimed = z.looseObject({ claim: z.record(z.string(), decimal), claimEvent: date.optional() });

export function splitClaim(input: unknown): { claim: Claim; request: unknown } {
  const { claim, claimEvent: event, ...request } = parse(claimed, input);
  const [first, second] = Object.entries(claim);
  if (!first || second)
    throw invalidInput('Informe em "claim" um único valor, como {"pu": "1012.345678"}.', 'claim');
  return { claim: { name: first[0], value: first[1], event }, request };
}

/** Whether `value`, truncated or rounded to the places that `claimed` has, is `claimed`. */
export function reproduces(value: Decimal | string, claimed: string): boolean {
  const places = writtenPlaces(claimed);
  // A search compares hundreds of values, and doubles are enough to dismiss those that are far from the claim.
  const distance = Math.abs(Number(value) - Number(claimed));
  if (distance > 2 * 10 ** -places + Math.abs(Number(claimed)) * 1e-12) return false;
  return [truncate, round].some((cut) => applyPrecision(new Decimal(value), cut(places)).eq(claimed));
}

/** With fewer significant digits, a claim fits too many calculations by chance. */
export const FEWEST_TELLING_DIGITS = 6;

/** Its significant digits. */
export const digitsOf = (claimed: string): number => claimed.replace(/^[-0.]+|\./g, '').length;

/** How someone's intermediate value stands against a step's. */
export function compareStep(value: string, claimed: string): 'agrees' | 'inconclusive' | 'differs' {
  if (!reproduces(value, claimed)) return 'differs';
  return digitsOf(claimed) >= FEWEST_TELLING_DIGITS || new Decimal(value).eq(claimed)
    ? 'agrees'
    : 'inconclusive';
}
