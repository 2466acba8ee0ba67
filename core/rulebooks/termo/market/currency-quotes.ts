// A currency pair's quotes for a fixing: the contract's own source if it was made, and the curves if it is to come.
import { formatDate } from '../../../locale/format.ts';
import { currencySeries } from '../../../market/series.ts';
import type { Figure } from '../../../trace/figure.ts';
import { type Fixing, parityOn, quoteInReais } from '../parity.ts';
import { rules } from '../rules.ts';
import type { CurrencyForward } from '../terms.ts';
import { sourced, sourceOf } from './position.ts';
import type { Prices } from './prices.ts';

export function isFixed(prices: Prices, forward: CurrencyForward, { date }: Fixing): boolean {
  const { paritySeries, crossRate, baseCurrency, quoteCurrency } = forward;
  const own = paritySeries ?? crossRate?.baseSeries;
  if (own) return prices.isFixed(own, date);
  return [baseCurrency, quoteCurrency].every(
    (one) => one === 'BRL' || prices.isFixed(currencySeries(one).id, date),
  );
}

const asMade = (prices: Prices, figure: Figure, label: string, { date }: Fixing): Figure =>
  sourced(prices.day, figure, label, () => `fixing de ${formatDate(date)}, já feito`);

export function expectedParity(prices: Prices, forward: CurrencyForward, fixing: Fixing): Figure {
  const { day } = prices;
  if (isFixed(prices, forward, fixing))
    return asMade(prices, parityOn(day, forward, fixing), 'Paridade', fixing);
  if (forward.source !== 'sisbacen')
    day.trace.warn(
      'curve-of-ptax',
      'O contrato não fixa pela PTAX, e as curvas são dela: a diferença entre as duas fontes fica de fora.',
    );
  const C_base = prices.expected(forward.baseCurrency, fixing.date);
  if (forward.quoteCurrency === 'BRL') return C_base;
  const C_cotada = prices.expected(forward.quoteCurrency, fixing.date);
  return day.trace.apply(rules.ptaxParity, { C_base, C_cotada }, () => ({
    detail: `razão das duas moedas a termo, ${sourceOf(forward.baseCurrency === 'BRL' ? C_cotada : C_base)}`,
  }));
}

export function expectedInReais(prices: Prices, forward: CurrencyForward, fixing: Fixing): Figure {
  return isFixed(prices, forward, fixing)
    ? asMade(prices, quoteInReais(prices.day, forward, fixing), 'Cotação da moeda cotada, em reais', fixing)
    : prices.expected(forward.quoteCurrency, fixing.date);
}
