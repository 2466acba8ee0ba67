// A request may give a `code` in the place of its `instrument`. The core has no store, so the code is resolved here.
import { z } from 'zod';
import { attempt, invalidInput, type Refused } from '../../../core/base/refusal.ts';
import { idOf } from '../../../core/engine/calculate.ts';
import { date } from '../../../core/schema/fields.ts';
import { parse } from '../../../core/schema/parse.ts';
import type { Coded, Codes } from './codes.ts';

const coded = z.looseObject({
  code: z.string().trim().min(1, 'Informe o código do papel.').max(200),
  date,
  market: z.looseObject({ assume: z.looseObject({}).optional() }).optional(),
});

type Question = Record<string, unknown> & Pick<z.output<typeof coded>, 'market'>;

const asksPrice = (question: object): boolean =>
  ('rate' in question && question.rate !== undefined) ||
  ('price' in question && question.price !== undefined);

/** The question's own fields go before the contract's. A rate or a price asks for ANBIMA's rulebook. */
export function requestFor(
  { terms, assumptions, remarks }: Coded,
  question: Question,
): Record<string, unknown> {
  const assume = { ...assumptions, ...question.market?.assume };
  return {
    rulebook: asksPrice(question) ? 'anbima' : terms.rulebook,
    instrument: terms.instrument,
    ...(remarks.length > 0 && { remarks }),
    ...question,
    ...(Object.keys(assume).length > 0 && { market: { ...question.market, assume } }),
  };
}

/** A request with no code is returned as it is. */
export function withTerms(request: unknown, codes: () => Codes): unknown {
  if (typeof request !== 'object' || request === null || !('code' in request)) return request;
  if ('instrument' in request) throw invalidInput('Informe "code" ou "instrument", e só um deles.', 'code');
  const { code, ...question } = parse(coded, request);
  return requestFor(codes().on(code, question.date, asksPrice(question)), question);
}

/** Makes `answer` take requests by code too. The store is not read for codes until one comes. */
export function byCode<Answer>(
  open: () => Codes,
  answer: (request: unknown) => Answer,
): (request: unknown) => Answer | Refused {
  let codes: Codes | undefined;
  return (request) => {
    if (typeof request !== 'object' || request === null || !('code' in request)) return answer(request);
    const found = attempt(() => ({ request: withTerms(request, () => (codes ??= open())) }));
    return 'error' in found ? { id: idOf(request), ...found } : answer(found.request);
  };
}
