import type { Problem } from '../../../base/refusal.ts';
import type { IsoDate } from '../../../calendar/dates.ts';
import { foreignCurrencies } from '../market/mark.ts';
import type { Forward } from '../terms.ts';

interface MarketQuestion extends Partial<Record<'anticipation' | 'spread' | 'liveSpot', unknown>> {
  date?: IsoDate;
  curvesSince?: IsoDate;
  markToMarket?: boolean;
  fromCurves?: boolean;
}

/** Refuses a field about the curves that would otherwise change nothing. */
export function* marketProblems(forward: Forward, asked: MarketQuestion): Generator<Problem> {
  const { date, curvesSince, markToMarket, fromCurves, anticipation, spread, liveSpot } = asked;
  if (fromCurves && !anticipation)
    yield { field: 'anticipation', message: 'Informe a antecipação que as curvas devem completar.' };
  if (spread && !fromCurves)
    yield { field: 'spread', message: 'O spread só vale em uma antecipação pelas curvas, com “fromCurves”.' };
  for (const [field, given] of Object.entries({ liveSpot, curvesSince })) {
    if (given && !markToMarket && !fromCurves)
      yield { field, message: 'Este campo só vale com as curvas: use “markToMarket” ou “fromCurves”.' };
  }
  if (liveSpot && foreignCurrencies(forward).length === 0)
    yield { field: 'liveSpot', message: 'O contrato é em reais, e não tem moeda a que o spot se aplique.' };
  if (curvesSince && date && curvesSince > date)
    yield { field: 'curvesSince', message: 'As curvas não podem ser posteriores à data do cálculo.' };
}
