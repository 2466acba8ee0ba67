// Puts what was found into the form of a request's instrument.
import type { z } from 'zod';
import { addDays, earlier, type IsoDate } from '../calendar/dates.ts';
import { Decimal, sumOf } from '../decimal/decimal.ts';
import { codesOf } from '../products/catalogue.ts';
import type { bond } from '../terms/bond.ts';
import type { Rate } from './bases.ts';
import { decimalText } from './doubles.ts';
import type { Principal } from './principal.ts';
import type { Findings } from './search.ts';

export type Instrument = z.input<typeof bond>;

/** The registry lists a paper for a few days before it accrues, so the issue is assumed to be that much earlier. */
const DAYS_FROM_ISSUE = 7;

function remunerationOf({ basis, value }: Rate): Pick<Instrument, 'fixed' | 'floating'> {
  const { floating, yearDays } = basis;
  const rate = decimalText(value, 4);
  return {
    ...(floating && {
      floating: {
        index: floating.index,
        percent: yearDays ? '100' : rate,
        ...(floating.lag > 0 && { lag: floating.lag }),
      },
    }),
    ...(yearDays && value !== 0 && { fixed: { rate, dayCount: `${yearDays}` } }),
  };
}

/** The rates in the order in which they took effect. */
function ratesOf({ periods }: Findings): { date: IsoDate; rate: Rate }[] {
  return periods
    .flatMap(({ start, rate, change }) => [{ date: start, rate }, ...(change ? [change] : [])])
    .filter(({ rate }, position, all) => {
      const before = all[position - 1]?.rate;
      return before?.basis !== rate.basis || before.value !== rate.value;
    });
}

function amortizationOf({ base, installments }: Principal, maturity: IsoDate): Instrument['amortization'] {
  if (installments.length === 0) return undefined;
  if (base === 'amount')
    return { base: 'vne', installments: installments.map(({ date, size }) => ({ date, amount: size })) };
  const listed = installments.map(({ date, size }) => ({ date, percent: size }));
  const rest =
    base === 'vna'
      ? 100
      : Decimal.max(new Decimal(100).minus(sumOf(listed.map(({ percent }) => percent))), 0);
  return { base, installments: [...listed, { date: maturity, percent: new Decimal(rest).toFixed() }] };
}

/** `firstDay` is that of the file's first row. */
export function instrumentOf(findings: Findings, firstDay: IsoDate): Instrument {
  const { periods, agenda, principal, index } = findings;
  const [{ start, rate }] = periods;
  const issueDate = addDays(earlier(start, firstDay), -DAYS_FROM_ISSUE);
  const maturityDate = agenda.dates.at(-1) ?? start;
  // A new rate holds from the scheduled date, which may be a closed day before the one that the rows show.
  const scheduled = (date: IsoDate, { basis: { clock } }: Rate): IsoDate =>
    agenda.dates.find((end) => clock.tick(end) === clock.tick(date)) ?? date;
  const rateChanges = ratesOf(findings)
    .slice(1)
    .map((change) => ({ date: scheduled(change.date, change.rate), ...remunerationOf(change.rate) }));
  const amortization = amortizationOf(principal, maturityDate);
  return {
    product: codesOf('debenture')[0],
    issueDate,
    accrualStart: start,
    maturityDate,
    faceValue: principal.faceValue,
    ...remunerationOf(rate),
    ...(index && {
      indexation: { ...index.terms, frequency: 'daily', beforeRelease: index.use.beforeRelease },
    }),
    ...(agenda.dates.length > 1 && { interestSchedule: agenda.rule ?? { dates: agenda.dates } }),
    ...(principal.incorporations.length > 0 && { incorporationDates: principal.incorporations }),
    ...(amortization && { amortization }),
    ...(rateChanges.length > 0 && { rateChanges }),
  };
}
