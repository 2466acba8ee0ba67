import { calendarAsOf } from '../../calendar/calendar.ts';
import type { IsoDate } from '../../calendar/dates.ts';
import type { Context } from '../../factors/context.ts';
import type { Figure } from '../../trace/figure.ts';
import type { Trace } from '../../trace/trace.ts';
import type { ContractEvent, Figures } from '../rulebook.ts';
import { inProportion, type Parcels } from './parcels.ts';
import { type Portion, portionOf, reduced } from './shared-steps.ts';

export const SIMULATED = 'anticipation';
export const ANTICIPATION_LABEL = 'Antecipação';

/** A contract's recorded anticipations, each with the field that holds it. */
export function recorded<Terms>(anticipations: Terms[]): { anticipation: Terms; field: string }[] {
  return anticipations.map((anticipation, index) => ({
    anticipation,
    field: `instrument.anticipations.${index}`,
  }));
}

/**
 * Switches to the calendar as it was known on `date`. A recorded anticipation was paid with that calendar, and a
 * holiday decreed since must not change its amount.
 */
export const asOf = (context: Context, date: IsoDate): Context => ({
  ...context,
  calendar: calendarAsOf(date),
});

export interface Reduction {
  date: IsoDate;
  anticipated: Figure;
  remaining: Figure;
  /** What is left of each parcel of a weighted average. It is worked out on demand. */
  parcels: () => Parcels | undefined;
  /** True once some antecipação has named its parcel, so that the registered weights no longer hold. */
  isUneven: boolean;
}

type DatedPortion = Portion & { date: IsoDate; parcelDate?: IsoDate };

/** The weights of the average after a reduction. They are undefined while the registered ones hold. */
export const weightsAfter = (reduction: Reduction | undefined): Parcels | undefined =>
  reduction?.isUneven && reduction.remaining.sign > 0 ? reduction.parcels() : undefined;

/** Tracks how much of a single-maturity contract's notional or quantity is left after each anticipation. */
export class Remainder {
  readonly reductions: Reduction[] = [];
  private readonly trace: Trace;
  private readonly original: Figure;
  private readonly registered: Parcels | undefined;

  constructor(trace: Trace, original: Figure, history: DatedPortion[], parcels?: Parcels) {
    this.trace = trace;
    this.original = original;
    this.registered = parcels;
    for (const portion of history) {
      const reduction = this.reduce(portion);
      trace.markMilestone(reduction.remaining);
      this.reductions.push(reduction);
    }
  }

  /** Returns what is left on `date`. That day's anticipations are deducted, since they come before its settlement. */
  on(date: IsoDate): Figure {
    return this.lastUpTo(date)?.remaining ?? this.original;
  }

  parcelsOn(date: IsoDate): Parcels | undefined {
    return this.lastUpTo(date)?.parcels() ?? this.registered;
  }

  weightsOn(date: IsoDate): Parcels | undefined {
    return weightsAfter(this.lastUpTo(date));
  }

  reduce({ date, parcelDate, ...portion }: DatedPortion): Reduction {
    const { trace, registered } = this;
    const [before, last] = [this.on(date), this.lastUpTo(date)];
    const earlier = (): Parcels | undefined => last?.parcels() ?? registered;
    const parcel = parcelDate === undefined ? undefined : earlier()?.get(parcelDate);
    const anticipated = portionOf(trace, parcel ?? before, portion);
    const remaining = reduced(trace, before, anticipated, date);
    function left(parcels: Parcels | undefined): Parcels | undefined {
      if (parcel && parcelDate)
        return new Map(parcels).set(parcelDate, reduced(trace, parcel, anticipated, date));
      return parcels && inProportion(trace, parcels, { antes: before, saldo: remaining }, portion.isQuantity);
    }
    let known: Parcels | undefined;
    const isUneven = parcel !== undefined || (last?.isUneven ?? false);
    return { date, anticipated, remaining, isUneven, parcels: () => (known ??= left(earlier())) };
  }

  private lastUpTo(date: IsoDate): Reduction | undefined {
    return this.reductions.findLast((reduction) => reduction.date <= date);
  }
}

/** The caderno says nothing of the day on which the money moves, so an event has no payment date. */
export function eventOn(date: IsoDate, label: string, figures: () => Figures): ContractEvent {
  return { date, label, isDue: true, payment: () => ({ figures: figures() }) };
}
