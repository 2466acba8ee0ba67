// The short way to the values of the commonest request in a long batch: a federal bond at a given rate.
import { z } from 'zod';
import { once } from '../../base/once.ts';
import { calendarAsOf } from '../../calendar/calendar.ts';
import { isInCalendar, isIsoDate } from '../../calendar/dates.ts';
import { constant } from '../../trace/figure.ts';
import { Trace } from '../../trace/trace.ts';
import { quickSums } from './federal-sums.ts';
import { firstDateOf, KINDS, paymentsOf, priceOfSum } from './federal.ts';
import { rules } from './rules.ts';
import { federalBond } from './terms.ts';

const day = z.string().refine((text) => isIsoDate(text) && isInCalendar(text));

/** It is narrower than the request's own schema, so that whatever fits it would pass every check of the long way. */
const plainRequest = once(() =>
  z.compile(
    z.strictObject({
      id: z.union([z.string(), z.number()]).optional(),
      rulebook: z.literal('anbima'),
      instrument: z.strictObject({ product: federalBond.shape.product, maturityDate: day }),
      date: day,
      rate: z.string().regex(/^-?\d\d?(\.\d{1,10})?$/),
      market: z.strictObject({ vna: z.string().regex(/^[1-9]\d{0,6}(\.\d{1,8})?$/) }).optional(),
    }),
  ),
);

/** Nothing here warns or assumes, so one trace serves every request. */
const trace = new Trace(false);

type PlainRequest = z.output<ReturnType<typeof plainRequest>>;

export function isPlainFederal(request: unknown): request is PlainRequest {
  const { rate, instrument } = (request ?? {}) as {
    rate?: unknown;
    instrument?: { issueDate?: unknown } | null;
  };
  // The schema is slow to say no, so other papers are ruled out first.
  return rate !== undefined && instrument?.issueDate === undefined && plainRequest().validate(request);
}

/**
 * Applies the same rules as `priceFederal`, without the contract, the ledger and the market around them, which take
 * longer than the arithmetic. It gives undefined for a request that must go the long way after all.
 */
export function plainFederalValues(request: PlainRequest): Record<string, string> | undefined {
  const { instrument: bond, date, market } = request;
  const kind = KINDS[bond.product];
  const isAlive = date >= firstDateOf(bond) && date < bond.maturityDate;
  if (!isAlive || (kind.vna === undefined) !== (market === undefined)) return undefined;

  const rate = trace.apply(rules.rate, { informada: constant(request.rate) });
  const sums = quickSums(trace, calendarAsOf(date), kind.presentValue, paymentsOf(trace, bond, date), rate);
  if (!sums) return undefined;
  const vna = market && trace.apply(rules.stated, { informado: constant(market.vna) });
  const { quotation, pu } = priceOfSum(trace, sums.sum, vna);
  if ((quotation ?? pu).sign <= 0) return undefined;
  const duration = trace.apply(rules.duration, { soma: sums.weighted(), PU: quotation ?? pu }).text();
  return vna && quotation
    ? { vna: vna.text(), rate: rate.text(), quotation: quotation.text(), pu: pu.text(), duration }
    : { rate: rate.text(), pu: pu.text(), duration };
}
