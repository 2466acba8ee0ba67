// A forward in the portfolio: its notional, in its own unit, and its value in reais.
import { accepted } from '../base/refusal.ts';
import { calculate } from '../engine/calculate.ts';
import { openForward } from '../engine/desk.ts';
import { balanceOf } from '../engine/forward-book.ts';
import type { TermoRequest } from '../engine/request.ts';
import type { Answer } from '../engine/result.ts';
import type { Market } from '../market/market.ts';
import { caveatIn, type Warning } from '../trace/warning.ts';
import { measured } from './measured.ts';
import type { PositionRow } from './rows.ts';

type Forward = NonNullable<PositionRow['forward']>;

export const unitOf = ({ instrument }: Pick<TermoRequest, 'instrument'>): string =>
  'underlying' in instrument ? instrument.underlying : instrument.baseCurrency;

/** A forward is worth its market value, and on its last day its settlement. */
export function forwardOn(request: TermoRequest, market: Market): { forward: Forward; warnings: Warning[] } {
  const answerTo = (asked: TermoRequest): Answer => accepted(calculate(asked, market, { valuesOnly: true }));
  const isLastDay = request.date === request.instrument.maturityDate;
  // The market value comes first, because it may be known on a day that lacks the price for a running balance.
  const marked = isLastDay ? undefined : measured(() => answerTo({ ...request, markToMarket: true }));
  const { values, warnings } = marked && 'values' in marked ? marked : answerTo(request);
  const amount = isLastDay ? values.settlement : values.marketValue;
  const value = amount === undefined ? undefined : { amount, caveat: caveatIn(warnings) };
  const notional =
    values.remainingNotional ??
    values.remainingQuantity ??
    (isLastDay ? undefined : balanceOf(openForward(request, market).ledger.position(request.date)));
  return {
    forward: { notional, unit: unitOf(request), value: marked && 'problem' in marked ? marked : value },
    // The row shows no running balance, so it does not miss one.
    warnings: warnings.filter(({ code }) => code !== 'market-value-only'),
  };
}
