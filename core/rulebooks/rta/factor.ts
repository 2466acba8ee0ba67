import type { IsoDate } from '../../calendar/dates.ts';
import type { Context } from '../../factors/context.ts';
import { countDays } from '../../factors/days.ts';
import { overnightFactor, type OvernightRules } from '../../factors/overnight.ts';
import type { Bond, FixedRate } from '../../terms/bond.ts';
import type { Figure } from '../../trace/figure.ts';
import { rules } from './rules.ts';

const RATE_PERIODS = {
  year: { name: 'ano', business: 252, calendar: 360 },
  semester: { name: 'semestre', business: 126, calendar: 180 },
  quarter: { name: 'trimestre', business: 63, calendar: 90 },
  month: { name: 'mês', business: 21, calendar: 30 },
  day: { name: 'dia', business: 1, calendar: 1 },
} as const;

const overnightRules: OvernightRules = {
  ...rules,
  dailyRate(trace, annualRate) {
    const base = trace.apply(rules.dailyBase, { taxa: annualRate });
    const power = trace.apply(rules.dailyPower, { B: base, e: trace.apply(rules.dailyExponent, {}) });
    return trace.apply(rules.dailyRate, { d: power });
  },
};

/** The accumulated factor from issue, included, to `date`, excluded. */
export function accumulatedFactor(
  context: Context,
  { fixed, floating, issueDate }: Bond,
  date: IsoDate,
): Figure {
  const di = floating && overnightFactor(context, overnightRules, floating, issueDate, date);
  const interest = fixed && fixedFactor(context, fixed, issueDate, date, di !== undefined);
  if (di && interest)
    return context.trace.apply(rules.combinedFactor, { Fator_DI: di, Fator_spread: interest });
  const factor = di ?? interest;
  if (!factor) throw new Error('Validation lets no RTA paper through without a rate');
  return factor;
}

function fixedFactor(
  context: Context,
  fixed: FixedRate,
  from: IsoDate,
  to: IsoDate,
  isSpread: boolean,
): Figure {
  const { trace } = context;
  const kind = fixed.dayCount === '252' ? 'business' : 'calendar';
  const period = RATE_PERIODS[fixed.period];
  const rate = trace.term(`${isSpread ? 'Spread' : 'Taxa de juros'} (% ao ${period.name})`, fixed.rate);

  const base = trace.apply(rules.rateBase, { i: rate });
  const exponent = trace.apply(rules.exponent, {
    n: countDays(context, kind, from, to, 'desde a emissão'),
    N: trace.input(period[kind], () => ({
      label: `Dias de um ${period.name}`,
      source: rules.exponent.source,
    })),
  });
  const power = trace.apply(rules.power, { B: base, e: exponent });
  return trace.apply(rules.fixedFactor, { F: power }, () => (isSpread ? { label: 'Fator do spread' } : {}));
}
