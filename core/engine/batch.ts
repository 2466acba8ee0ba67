import { z } from 'zod';
import { attempt } from '../base/refusal.ts';
import type { Market } from '../market/market.ts';
import { overlay } from '../market/overlay.ts';
import { isPlainFederal, plainFederalValues } from '../rulebooks/anbima/index.ts';
import { parse } from '../schema/parse.ts';
import { answered, type Options, prepare, type Prepared } from './calculate.ts';
import { question } from './request.ts';
import type { Result } from './result.ts';

type Fields = Record<string, unknown>;

const questionSchema = z.object(question);

const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null;

/** Of two values from JSON. `except` names fields that may differ. */
function isSame(a: unknown, b: unknown, except?: object): boolean {
  if (!isObject(a) || !isObject(b)) return a === b;
  if (Array.isArray(a) || Array.isArray(b))
    return (
      Array.isArray(a) &&
      Array.isArray(b) &&
      a.length === b.length &&
      a.every((item, index) => isSame(item, b[index]))
    );
  const counts = (name: string): boolean => !except || !Object.hasOwn(except, name);
  for (const name in a) if (counts(name) && !(name in b && isSame(a[name], b[name]))) return false;
  for (const name in b) if (counts(name) && !Object.hasOwn(a, name)) return false;
  return true;
}

/**
 * `calculate`, for requests in a row that nobody changes meanwhile. A history asks for one contract day after
 * day, so terms equal to the previous request's are not checked again. Every figure is still worked out anew.
 */
export function batchCalculator(store: Market, options: Options): (request: unknown) => Result {
  let last: { request: unknown; contract: Prepared['contract'] } | undefined;
  function prepared(request: unknown): Prepared {
    if (last && isSame(last.request, request, question)) {
      const { date, market } = parse(questionSchema, request);
      return { contract: last.contract, market: overlay(store, market, date), date };
    }
    const fresh = prepare(request, store);
    last = fresh.contract.isSameOnAnyDate ? { request, contract: fresh.contract } : undefined;
    return fresh;
  }
  const asksValuesAlone = options.valuesOnly && !options.explain && options.withoutEvents !== false;
  return (request) => {
    if (asksValuesAlone && isPlainFederal(request)) {
      const plain = attempt(() => plainFederalValues(request));
      if (plain && !('error' in plain)) return { id: request.id, values: plain, warnings: [] };
    }
    return answered(request, () => prepared(request), options);
  };
}
