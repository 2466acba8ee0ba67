// A forward's market value, and how it changes when the market moves.
import type { Context } from '../../../factors/context.ts';
import { describeValue } from '../../../products/labels.ts';
import { constant, type Figure } from '../../../trace/figure.ts';
import type { Figures, PricedFlow } from '../../rulebook.ts';
import { rules } from '../rules.ts';
import type { Forward } from '../terms.ts';
import type { Position } from './position.ts';
import type { Prices, Shift } from './prices.ts';
import { MARK_SOURCE, MARKET_READINGS } from './rules.ts';

/** The contract's currencies other than the real. The first is the one that a spot and a sensitivity refer to. */
export const foreignCurrencies = (forward: Forward): string[] =>
  ('currency' in forward ? [forward.currency] : [forward.baseCurrency, forward.quoteCurrency]).filter(
    (currency) => currency !== 'BRL',
  );

export function warnOfOptions({ trace }: Context, forward: Forward): void {
  const hasLimits = forward.product === 'FX-FORWARD' && (forward.cap ?? forward.floor) !== undefined;
  if (!hasLimits && forward.product !== 'TARF') return;
  trace.warn(
    'option-value',
    `${hasLimits ? 'Os limites são avaliados' : 'O TARF é avaliado'} ao longo da curva a termo, como se ela fosse se realizar. Isso deixa de fora o valor das opções, que pode ser grande.`,
  );
}

/** Adds up the legs. A single leg's own step takes the label, so that the memory opens on its formula. */
function totalOf({ trace }: Context, worth: Figure[], label: string): Figure {
  const [only, other] = worth;
  if (only?.derivation && !other) {
    const { step, inputs } = only.derivation;
    return only.with({
      derivation: { step: { ...step, label, interpretation: MARKET_READINGS.marketValue }, inputs },
    });
  }
  return trace.sum(worth.length > 0 ? worth : [constant('0.00')], () => ({
    label,
    source: MARK_SOURCE,
    interpretation: MARKET_READINGS.marketValue,
  }));
}

function shiftsOf(forward: Forward): [name: string, shift: Shift][] {
  const [currency, other] = foreignCurrencies(forward);
  const shifts: Record<string, Shift | undefined> = {
    priceSensitivity: 'underlying' in forward ? { of: 'commodity', percent: '1' } : undefined,
    currencySensitivity: currency ? { of: 'currency', currency, percent: '1' } : undefined,
    preSensitivity: { of: 'pre' },
    couponSensitivity: currency ? { of: 'coupon', currency } : undefined,
    quoteCouponSensitivity: other ? { of: 'coupon', currency: other } : undefined,
  };
  return Object.entries(shifts).flatMap(([name, shift]) => (shift ? [[name, shift] as [string, Shift]] : []));
}

/** The market's rates are among the values when one leg is open. Otherwise each of the `flows` has its own. */
export function markOf(forward: Forward, position: Position, prices: Prices): Figures {
  const { day } = prices;
  const [only, other] = position.legs;
  if (only) warnOfOptions(day, forward);
  const figures: Figures =
    only && !other
      ? { marketDiscountRate: prices.discountRate(only.due), marketParity: prices.parityOf(only) }
      : {};
  const V = totalOf(day, prices.worthOf(position), describeValue('marketValue').label);
  figures.marketValue = V;
  for (const [name, shift] of shiftsOf(forward)) {
    const novo = totalOf(
      day,
      prices.shifted(shift).worthOf(position),
      'Valor de mercado, com o deslocamento',
    );
    figures[name] = day.trace.apply(rules.sensitivity, { V, novo }, () => ({
      label: describeValue(name).label,
    }));
  }
  return figures;
}

export function markedFlows(position: Position, prices: Prices): PricedFlow[] {
  const { calendar, date } = prices.day;
  const worth = prices.worthOf(position);
  return position.legs.map((leg, index) => ({
    paymentDate: leg.due,
    businessDays: calendar.businessDays(date, leg.due),
    figures: {
      flowNotional: leg.amount,
      marketParity: prices.parityOf(leg),
      marketDiscountRate: prices.discountRate(leg.due),
      marketValue: worth[index] ?? constant('0.00'),
    },
  }));
}
