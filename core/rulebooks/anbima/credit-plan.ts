import type { Calendar } from '../../calendar/calendar.ts';
import { countUpTo, earlier, type IsoDate, sortedDates } from '../../calendar/dates.ts';
import type { Context } from '../../factors/context.ts';
import { familyOf } from '../../products/catalogue.ts';
import {
  asKnownOn,
  type ExtraordinaryAmortization,
  lastDayOf,
  type Remuneration,
  remunerationOn,
} from '../../terms/amendments.ts';
import type { Bond } from '../../terms/bond.ts';
import { type Installment, type InterestPeriod, type Timeline, timelineOf } from '../../terms/timeline.ts';
import {
  certificateRules,
  type CreditRules,
  fixedCertificateRules,
  observedCertificateRules,
  rules,
} from './rules.ts';
import { type Convention, isPriced, type Question } from './terms.ts';

/** From this day on, the default is the convention seen in ANBIMA's prices. */
const OBSERVED_FROM: IsoDate = '2025-01-01';

/** Something that the deed schedules for one date. */
export interface Occasion {
  date: IsoDate;
  period: InterestPeriod;
  installment?: Installment;
  extraordinary?: ExtraordinaryAmortization;
  /** Maturity, a repactuação or an announced redemption: it pays what remains. */
  isLast: boolean;
}

/** A debenture, CRI or CRA, with everything that its formulas need. */
export interface Credit {
  context: Context;
  /** The deed, with its amendments. */
  deed: Bond;
  /** The deed, with the remuneration that is in force on the request's date. */
  bond: Bond;
  question: Question;
  timeline: Timeline;
  occasions: Occasion[];
  rules: CreditRules;
  convention: Convention;
  isCertificate: boolean;
  /** §22.2 gives the index a new base at each change of the balance. No other case does. */
  rebases: boolean;
}

/** Otherwise it is a certificate: ANBIMA prices no other private paper. */
export const isDebenture = (product: Bond['product']): boolean => familyOf(product) === 'debenture';

/** No text describes the observed convention. It was seen in certificates, and in debentures with a fixed rate or a spread. */
export const hasObservedConvention = ({ product, fixed, referenceRate }: Bond): boolean =>
  !referenceRate && (fixed !== undefined || !isDebenture(product));

export const horizonOf = (bond: Bond): IsoDate =>
  earlier(bond.horizonDate ?? bond.maturityDate, lastDayOf(bond));

function rulesOf({ product, floating, indexation }: Bond, convention: Convention): CreditRules {
  if (isDebenture(product)) return rules;
  if (convention === 'written') return certificateRules;
  return (floating ?? indexation) ? observedCertificateRules : fixedCertificateRules;
}

export function creditOf(context: Context, registered: Bond, question: Question): Credit {
  const { date = horizonOf(registered) } = question;
  const deed = isPriced(question) ? asKnownOn(registered, question.tradeDate ?? date) : registered;
  const bond = { ...deed, ...remunerationOn(deed, date) };
  const isCertificate = !isDebenture(bond.product);
  const convention = hasObservedConvention(bond)
    ? (question.convention ?? (date >= OBSERVED_FROM ? 'observed' : 'written'))
    : 'written';
  const timeline = timelineOf(deed, context.calendar);
  return {
    context,
    deed,
    bond,
    question,
    timeline,
    occasions: occasionsOf(timeline, horizonOf(deed)),
    rules: rulesOf(bond, convention),
    convention,
    isCertificate,
    rebases: isCertificate && convention === 'written',
  };
}

/** The same credit, for the formulas of a stretch that accrues at another remuneration. */
export const creditUnder = (credit: Credit, remuneration: Remuneration): Credit => ({
  ...credit,
  bond: { ...credit.bond, ...remuneration },
});

function occasionsOf({ periods, installments, extraordinary }: Timeline, horizon: IsoDate): Occasion[] {
  const byDate = new Map(installments.map((installment) => [installment.date, installment]));
  const dates = sortedDates([...new Set([...byDate.keys(), ...extraordinary.keys()])]);
  return periods
    .filter(({ start }) => start < horizon)
    .flatMap((whole) => {
      const period = whole.end < horizon ? whole : { ...whole, end: horizon, isIncorporated: false };
      const within = dates
        .slice(countUpTo(dates, period.start), countUpTo(dates, period.end))
        .filter((date) => date < period.end);
      return [...within, period.end].map((date) => ({
        date,
        period,
        installment: byDate.get(date),
        extraordinary: extraordinary.get(date),
        isLast: date === horizon,
      }));
    });
}

/** The day whose market prices the trade: in D+1, the last close known on the trade date (§2.1). */
export function curveDateOf(calendar: Calendar, { tradeDate }: Question, date: IsoDate): IsoDate {
  if (tradeDate) return calendar.shift(tradeDate, -1);
  // A day with no market has no close of its own.
  return calendar.isBusinessDay(date) ? date : calendar.shift(date, -1);
}
