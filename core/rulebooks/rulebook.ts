import type { IsoDate } from '../calendar/dates.ts';
import type { Context } from '../factors/context.ts';
import type { Problem } from '../refusal.ts';
import type { Life } from '../terms/conditions.ts';
import type { Figure } from '../trace/figure.ts';

/** What a rulebook works out for one date. */
export interface Valuation {
  /** In the order in which the memory presents them. */
  values: Record<string, Figure>;
}

/** A request's terms, bound to the rulebook that reads them. Every rulebook has these verbs. */
export interface Contract {
  life: Life;
  /** What the rulebook does not accept in the terms. Needs no market data. */
  validate(): Iterable<Problem>;
  /** Only for terms that passed `validate`, on a date within `life`. */
  value(context: Context, date: IsoDate): Valuation;
}
