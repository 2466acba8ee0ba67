// Lays out a forward's flows from a rule in words, such as "12 mensais" or "4 trimestrais a partir de 15/01/2027".
import { attempt } from '../base/refusal.ts';
import { anniversaryIn } from '../calendar/anniversaries.ts';
import { currentCalendar } from '../calendar/calendar.ts';
import { addDays, addMonths, dayOf, type IsoDate } from '../calendar/dates.ts';
import { Decimal } from '../decimal/decimal.ts';
import { folded, readDate } from '../locale/read.ts';

/** The length of each period in months, or in days, by how its name starts. */
const PERIODS: [name: RegExp, length: { months: number } | { days: number }][] = [
  [/^seman/, { days: 7 }],
  [/^quinz/, { days: 14 }],
  [/^(m|men\w*|mes|meses)$/, { months: 1 }],
  [/^bim/, { months: 2 }],
  [/^tri/, { months: 3 }],
  [/^quadr/, { months: 4 }],
  [/^semes/, { months: 6 }],
  [/^an[ou]/, { months: 12 }],
];

const RULE =
  /^(\d{1,3})\s*x?\s*(?:(?:fluxos?|parcelas?)\s+)?([a-z]+)(?:,?\s+(?:(a partir de|desde|de|ate)\s+)?(\S+))?$/;

export interface RuledFlow {
  date: IsoDate;
  /** The flow's equal share of the total. The last flow takes what the division leaves. */
  share: string;
}

/** The fixing that the market takes for granted: the business day before. It is undefined outside the calendar. */
export function usualFixing(date: IsoDate): IsoDate | undefined {
  const fixing = attempt(() => currentCalendar().shift(date, -1));
  return typeof fixing === 'string' ? fixing : undefined;
}

export interface Known {
  /** Without a date in the rule, the flows end here. */
  maturityDate?: IsoDate;
  /** With neither date, the first flow is one period after this day. */
  start: IsoDate;
  /** What the flows share, and with how many decimal places. */
  total: string;
  places: number;
}

/** Returns undefined for a text that is not a rule. A date that is not a business day moves to the next one. */
export function flowsByRule(
  text: string,
  { maturityDate, start, total, places }: Known,
): RuledFlow[] | undefined {
  const [, digits = '0', name = '', preposition, typedDate] = RULE.exec(folded(text).trim()) ?? [];
  const [count, length] = [Number(digits), PERIODS.find(([pattern]) => pattern.test(name))?.[1]];
  const stated = typedDate === undefined ? undefined : readDate(typedDate);
  if (count === 0 || !length || (typedDate !== undefined && !stated)) return undefined;
  const anchor = stated ?? maturityDate ?? start;
  const endsAtAnchor = stated ? preposition === 'ate' : maturityDate !== undefined;
  const first = endsAtAnchor ? 1 - count : Number(!stated);
  const share = new Decimal(total).div(count).toDecimalPlaces(places, Decimal.ROUND_DOWN);

  const flows = attempt(() =>
    Array.from({ length: count }, (_, index): RuledFlow => {
      const [periods, isLast] = [first + index, index === count - 1];
      const day =
        'days' in length
          ? addDays(anchor, periods * length.days)
          : anniversaryIn(addMonths(anchor, periods * length.months), dayOf(anchor));
      // The last flow must fall on a maturity that the user stated, whatever day that is.
      const date = isLast && endsAtAnchor ? day : currentCalendar().following(day);
      const own = isLast ? new Decimal(total).minus(share.times(count - 1)) : share;
      return { date, share: own.toFixed(places) };
    }),
  );
  return 'error' in flows ? undefined : flows;
}
