import type { ParsedRequest } from '../request.ts';
import { type Case, figureUnder } from './attempt.ts';
import { nearestInput } from './solve.ts';
import { bondOf, withBond } from './term-departures.ts';

export interface ImpliedRate {
  label: string;
  value: string;
}

interface Dial {
  label: string;
  range: [number, number];
  set: (value: string) => ParsedRequest;
}

const PLACES = 4;
const RATES: Dial['range'] = [-50, 300];

/** The one rate of the request that a different number most likely comes from. */
function dialOf(request: ParsedRequest): Dial | undefined {
  if (request.rulebook === 'anbima' && request.rate)
    return { label: 'taxa de mercado (%)', range: RATES, set: (rate) => ({ ...request, rate }) };
  if (request.rulebook === 'termo') {
    const { anticipation, instrument } = request;
    if (anticipation?.discountRate) {
      return {
        label: 'taxa de desconto (% a.a.)',
        range: RATES,
        set: (discountRate) => ({ ...request, anticipation: { ...anticipation, discountRate } }),
      };
    }
    const [field, agreed] =
      'forwardPrice' in instrument
        ? ['forwardPrice', instrument.forwardPrice]
        : ['forwardRate', instrument.forwardRate];
    if (!agreed) return undefined;
    return {
      label: 'taxa a termo',
      range: [0, Math.ceil(Number(agreed)) * 4],
      set: (value) => ({ ...request, instrument: { ...instrument, [field]: value } }),
    };
  }
  const { fixed, floating } = bondOf(request) ?? {};
  if (fixed) {
    return {
      label: floating ? 'taxa de spread (%)' : 'taxa de juros (%)',
      range: fixed.period === 'year' ? RATES : [-5, Math.ceil(Number(fixed.rate)) * 2],
      set: (rate) => withBond(() => ({ fixed: { ...fixed, rate } }))(request),
    };
  }
  return (
    floating && {
      label: 'taxa em % do indexador',
      range: [0, 1000],
      set: (percent) => withBond(() => ({ floating: { ...floating, percent } }))(request),
    }
  );
}

/** The rate, to four places, at which the rulebook comes nearest to the claim. Undefined where no plausible one does. */
export function impliedRate(checked: Case): ImpliedRate | undefined {
  const dial = dialOf(checked.request);
  if (!dial) return undefined;
  const value = nearestInput(checked.claim, dial.range, PLACES, (rate) =>
    figureUnder({ ...checked, request: dial.set(rate) }, []),
  );
  return value === undefined ? undefined : { label: dial.label, value };
}
