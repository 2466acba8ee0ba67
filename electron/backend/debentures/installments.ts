// A debenture's instalments, from the SND's rule, a table of schedules and the SND's agenda, each overruling the last.
import type { IsoDate } from '../../../core/calendar/dates.ts';
import { Decimal, sumOf } from '../../../core/decimal/decimal.ts';
import { formatDecimal } from '../../../core/locale/format.ts';
import { folded } from '../../../core/locale/read.ts';
import { type Entry, numberIn } from './entry.ts';
import type { Findings } from './findings.ts';
import type { Amortization, Installment } from './instrument.ts';
import { percentagesOfBalance } from './percentages.ts';
import { datesByRule, eventsNamed } from './remuneration.ts';

/** An instalment whose percentage the catalogue does not give has none. The last one is maturity's. */
export interface Plan {
  base: Amortization['base'];
  installments: Installment[];
  /** Only the first date is known, so there may be other instalments than those listed. */
  lacksDates?: boolean;
  /** The SND's rule has these dates, and the table of schedules starts after them. */
  unlisted?: IsoDate[];
}

const WHOLE_WITHIN = '0.01';

function byRule({ characteristics: stated }: Entry, maturity: IsoDate): Plan {
  const { firstAmortizationDate: first, amortizationEvery, amortizationUnit } = stated;
  const type = folded(stated.amortizationType ?? '');
  const base = type.includes('emissao') ? 'vne' : 'vna';
  if (!type && !first) return { base, installments: [{ date: maturity }] };
  const dates = type.includes('nao uniformes')
    ? undefined
    : datesByRule([first, amortizationEvery, amortizationUnit], maturity);
  if (!dates) {
    const known = new Set([first ?? stated.issueDate ?? maturity, maturity]);
    return { base, installments: [...known].map((date) => ({ date })), lacksDates: known.size > 1 };
  }
  const fixed = type.includes('fixo') ? numberIn(stated.installment) : undefined;
  const percent = Number(fixed) < 100 ? fixed : undefined;
  return { base, installments: dates.map((date) => (date < maturity ? { date, percent } : { date })) };
}

function withSchedule(rule: Plan, { schedule }: Entry, maturity: IsoDate, findings: Findings): Plan {
  const listed = Object.entries(schedule ?? {}).sort();
  const [first] = listed;
  if (!first) return rule;
  const unlisted = rule.installments
    .map(({ date }) => date)
    .filter((date) => date < first[0] && date < maturity);
  // A lone instalment is the principal at maturity, which the table may date on the day that it is paid.
  if (listed.length === 1 && Number(first[1]) === 100)
    return { ...rule, installments: [{ date: maturity }], lacksDates: false, unlisted };
  const stated = listed.map(([, percent]) => percent);
  const total = sumOf(stated);
  const isOfIssue = total.minus(100).abs().lt(WHOLE_WITHIN);
  if (!isOfIssue && Number(stated.at(-1)) !== 100) {
    findings.doubts.push(
      `O cronograma de amortização soma ${formatDecimal(total.toFixed())}%, e por isso não foi usado.`,
    );
    return rule;
  }
  const base = isOfIssue ? rule.base : 'vna';
  const percents = isOfIssue && base === 'vna' ? percentagesOfBalance(stated) : stated;
  const installments = listed.map(([date], position) => ({ date, percent: percents[position] }));
  return { base, installments, unlisted };
}

function withAgenda(plan: Plan, { agenda }: Entry, maturity: IsoDate): Plan {
  if (!agenda?.events.length) return plan;
  const events = eventsNamed(agenda, /^amortizacao$/).filter(({ date }) => date < maturity);
  const [first] = events;
  const base = first ? (/vne|emiss/i.test(first.type) ? 'vne' : 'vna') : plan.base;
  const past = plan.installments
    .filter(({ date }) => date <= agenda.date && date < (first?.date ?? maturity))
    .map(({ date, percent }) => ({ date, percent: base === plan.base ? percent : undefined }));
  const future = events.map(({ date, percent }) => ({ date, percent }));
  return {
    base,
    installments: [...past, ...future, { date: maturity }],
    lacksDates: plan.lacksDates && past.length > 0,
    unlisted: plan.unlisted?.filter((date) => date <= agenda.date),
  };
}

export const planOf = (entry: Entry, maturity: IsoDate, findings: Findings): Plan =>
  withAgenda(withSchedule(byRule(entry, maturity), entry, maturity, findings), entry, maturity);

/** Maturity pays whatever is left, which percentages of the issue value must state. */
export function amortizationOf({ base, installments }: Plan, maturity: IsoDate): Amortization | undefined {
  const early = installments.filter(({ date }) => date < maturity);
  if (early.length === 0) return undefined;
  const percents = early.flatMap(({ percent }) => percent ?? []);
  const rest = base === 'vna' ? new Decimal(100) : new Decimal(100).minus(sumOf(percents));
  const stated = base === 'vne' ? installments.find(({ date }) => date === maturity)?.percent : undefined;
  const isWhole = stated !== undefined && rest.minus(stated).abs().lt(WHOLE_WITHIN);
  const last = {
    date: maturity,
    percent: percents.length < early.length ? undefined : isWhole ? stated : rest.toFixed(),
  };
  return { base, installments: [...early, last] };
}
