// Adds up what a book of forwards has bought and sold. A sum never mixes two currencies, or two commodities.
import { attempt } from '../base/refusal.ts';
import { monthOf } from '../calendar/dates.ts';
import { Decimal, sumOf } from '../decimal/decimal.ts';
import { warningsOf } from '../market/quotes.ts';
import type { Leg, Position } from '../rulebooks/termo/market/position.ts';
import type { Prices, Shift } from '../rulebooks/termo/market/prices.ts';
import type { Forward } from '../rulebooks/termo/terms.ts';
import { caveatIn } from '../trace/warning.ts';

export type Grouping = 'counterparty' | 'currency' | 'month';

/** What one leg buys of one currency or commodity. A sale is negative. */
export interface ExposureLine {
  counterparty: string;
  month: string;
  asset: string;
  isCommodity: boolean;
  amount: Decimal;
  /** The leg's value, and its change when the asset rises by 1%. It is absent if the forward could not be marked. */
  mark?: Record<'value' | 'change', Decimal>;
  caveat?: string;
}

export interface Exposure {
  /** The counterparty or the month of settlement. It is empty in a grouping by currency. */
  group: string;
  asset: string;
  isCommodity: boolean;
  /** These three are in the asset's own unit. */
  bought: string;
  sold: string;
  net: string;
  /** These two are in reais, and are absent if none of the legs could be marked. */
  value?: string;
  change?: string;
  /** How many legs are in the amounts and not in the values. */
  unmarked: number;
  caveat?: string;
}

const ZERO = new Decimal(0);

interface Asset {
  asset: string;
  shift: Shift;
  /** How much of the asset the buyer gets in a leg. */
  amountIn: (leg: Leg) => Decimal;
}

/** A pair without the real has two assets: its buyer pays the quoted currency for the base one. */
function assetsOf(forward: Forward, prices: Prices): Asset[] {
  const whole = ({ amount }: Leg): Decimal => amount.value;
  if ('underlying' in forward)
    return [{ asset: forward.underlying, shift: { of: 'commodity', percent: '1' }, amountIn: whole }];
  const currency = (asset: string, amountIn: Asset['amountIn']): Asset[] =>
    asset === 'BRL' ? [] : [{ asset, amountIn, shift: { of: 'currency', currency: asset, percent: '1' } }];
  const paidIn = 'forwardInBrl' in forward && forward.forwardInBrl ? 'BRL' : forward.quoteCurrency;
  return [
    ...currency(forward.baseCurrency, whole),
    ...currency(paidIn, (leg) => whole(leg).times(leg.agreed(prices).value).neg()),
  ];
}

export function exposureLines(
  forward: Forward,
  counterparty: string,
  position: Position,
  prices: Prices,
  isMarked: boolean,
): ExposureLine[] {
  const worthAt = (moved: Prices): Decimal[] =>
    isMarked ? moved.worthOf(position).map(({ value }) => value) : [];
  const [worth, caveat] = [worthAt(prices), caveatIn(warningsOf(prices.day.trace))];
  return assetsOf(forward, prices).flatMap(({ asset, shift, amountIn }, rank) => {
    const shifted = worthAt(prices.shifted(shift));
    const lines = attempt(() =>
      position.legs.map((leg, index): ExposureLine => {
        const [value = ZERO, moved = ZERO] = [worth[index], shifted[index]];
        return {
          counterparty,
          caveat,
          month: monthOf(leg.due),
          asset,
          isCommodity: shift.of === 'commodity',
          amount: forward.side === 'buyer' ? amountIn(leg) : amountIn(leg).neg(),
          // The value stands under the first asset alone, so that the column adds up to the book's.
          mark: isMarked ? { value: rank === 0 ? value : ZERO, change: moved.minus(value) } : undefined,
        };
      }),
    );
    // Only a termo de termo with no rate yet, and no curve to expect one from, is refused here.
    return 'error' in lines ? [] : lines;
  });
}

export function exposuresBy(grouping: Grouping, lines: ExposureLine[]): Exposure[] {
  const groupOf = (line: ExposureLine): string => (grouping === 'currency' ? '' : line[grouping]);
  const groups = Map.groupBy(lines, (line) => `${groupOf(line)}\n${String(line.isCommodity)}\n${line.asset}`);
  return [...groups]
    .sort(([a], [b]) => a.localeCompare(b, 'pt-BR'))
    .flatMap(([, all]) =>
      all.slice(0, 1).map((first): Exposure => {
        const { asset, isCommodity } = first;
        const amounts = all.map(({ amount }) => amount);
        const bought = sumOf(amounts.filter((amount) => amount.isPositive()));
        const sold = sumOf(amounts.filter((amount) => amount.isNegative())).abs();
        const marks = all.flatMap(({ mark }) => mark ?? []);
        const inReais = (name: 'value' | 'change'): string | undefined =>
          marks.length > 0 ? sumOf(marks.map((mark) => mark[name])).toFixed(2) : undefined;
        const places = isCommodity ? 0 : 2;
        return {
          group: groupOf(first),
          asset,
          isCommodity,
          bought: bought.toFixed(places),
          sold: sold.toFixed(places),
          net: bought.minus(sold).toFixed(places),
          value: inReais('value'),
          change: inReais('change'),
          unmarked: all.length - marks.length,
          caveat: [...new Set(all.flatMap(({ caveat }) => caveat ?? []))].join(' ') || undefined,
        };
      }),
    );
}
