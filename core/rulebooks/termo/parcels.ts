// What an antecipação leaves of each parcel of a weighted average.
import type { IsoDate } from '../../calendar/dates.ts';
import { formatDate } from '../../locale/format.ts';
import type { Figure } from '../../trace/figure.ts';
import type { Trace } from '../../trace/trace.ts';
import { rules } from './rules.ts';
import type { CommodityForward, FxForward } from './terms.ts';

/** Each observation's notional or quantity, by its date. */
export type Parcels = ReadonlyMap<IsoDate, Figure>;

/** A weighted average's parcels as they were registered. Other contracts have none. */
export function registeredParcels(
  trace: Trace,
  { average }: FxForward | CommodityForward,
): Parcels | undefined {
  if (average?.type !== 'weighted') return undefined;
  return new Map(
    average.observations.map((one) => [
      one.date,
      trace.term(
        `Parcela de ${formatDate(one.date)}`,
        ('quantity' in one ? one.quantity : undefined) ?? one.notional ?? 0,
      ),
    ]),
  );
}

/**
 * Shrinks every parcel as the balance went from `antes` to `saldo`. The running total is what is truncated, so that the
 * parcels still add up to the balance.
 */
export function inProportion(
  trace: Trace,
  parcels: Parcels,
  balances: Record<'antes' | 'saldo', Figure>,
  isQuantity = false,
): Parcels {
  const rule = isQuantity ? rules.parcelQuantities : rules.parcelNotionals;
  let totals: Record<'before' | 'after', Figure> | undefined;
  return new Map(
    [...parcels].map(([date, parcel]) => {
      const previous = totals;
      const before = previous
        ? trace.sum([previous.before, parcel], () => ({
            label: `Parcelas até ${formatDate(date)}`,
            source: rule.source,
          }))
        : parcel;
      const after = trace.apply(rule, { soma: before, ...balances });
      totals = { before, after };
      const describe = (): { detail: string } => ({ detail: formatDate(date) });
      return [
        date,
        previous
          ? trace.apply(rules.parcelLeft, { total: after, anteriores: previous.after }, describe)
          : after,
      ];
    }),
  );
}
