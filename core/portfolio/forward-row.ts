// A forward in the portfolio: its notional, in its own unit, and its value in reais.
import { accepted } from '../base/refusal.ts';
import { calculate } from '../engine/calculate.ts';
import type { TermoRequest } from '../engine/request.ts';
import type { Market } from '../market/market.ts';
import { caveatIn, type Warning } from '../trace/warning.ts';
import { measured } from './measured.ts';
import type { PositionRow } from './rows.ts';

type Forward = NonNullable<PositionRow['forward']>;

/** What a forward is worth in reais: its market value, and on its last day its settlement. */
function valueOf(request: TermoRequest, market: Market): Forward['value'] {
  return measured(() => {
    const isLastDay = request.date === request.instrument.maturityDate;
    const asked = isLastDay ? request : { ...request, markToMarket: true };
    const { values, warnings } = accepted(calculate(asked, market, { valuesOnly: true }));
    const amount = isLastDay ? values.settlement : values.marketValue;
    return amount === undefined ? undefined : { amount, caveat: caveatIn(warnings) };
  });
}

export const unitOf = ({ instrument }: Pick<TermoRequest, 'instrument'>): string =>
  'underlying' in instrument ? instrument.underlying : instrument.baseCurrency;

export function forwardOn(request: TermoRequest, market: Market): { forward: Forward; warnings: Warning[] } {
  const { values, warnings } = accepted(calculate(request, market, { valuesOnly: true }));
  const notional = values.remainingNotional ?? values.remainingQuantity;
  return { forward: { notional, unit: unitOf(request), value: valueOf(request, market) }, warnings };
}
