import type { IsoDate } from '../../calendar/dates.ts';
import { countDays } from '../../factors/days.ts';
import { overnightFactor, type OvernightRules } from '../../factors/overnight.ts';
import { ratePartsOf } from '../../terms/amendments.ts';
import type { InterestPeriod } from '../../terms/timeline.ts';
import { constant, type Figure } from '../../trace/figure.ts';
import { type Credit, creditUnder } from './credit-plan.ts';
import { stepInDoubles } from './doubles.ts';
import { accruedReferenceFactor } from './reference-rate.ts';

/** The Fator de Juros from the period's start to `date`, on rates that are known by then. */
export function accruedFactor(credit: Credit, period: InterestPeriod | undefined, date: IsoDate): Figure {
  if (!period || !credit.deed.rateChanges) return factorAtOneRate(credit, period, date);
  const parts = ratePartsOf(credit.deed, period.start, date);
  return joined(
    credit,
    parts.map(({ from, to, remuneration }) =>
      factorAtOneRate(creditUnder(credit, remuneration), { ...period, start: from }, to),
    ),
  );
}

/** The factor of a period that rate changes have cut into parts. */
export const joined = ({ context, rules }: Credit, parts: Figure[]): Figure =>
  parts.reduce((F_antes, F_depois) => context.trace.apply(rules.splitFactor, { F_antes, F_depois }));

function factorAtOneRate(credit: Credit, period: InterestPeriod | undefined, date: IsoDate): Figure {
  const { context, bond, rules } = credit;
  const { trace } = context;
  const { fixed, floating, referenceRate } = bond;
  if (period && referenceRate) return accruedReferenceFactor(credit, referenceRate, period, date);
  const dailyRules: OvernightRules = {
    ...rules,
    dailyRate: (daysTrace, taxa) => daysTrace.apply(rules.dailyRate, { taxa }),
  };
  const di = period && floating && overnightFactor(context, dailyRules, floating, period.start, date);
  const compounded =
    period &&
    fixed &&
    trace.apply(
      rules.fixedFactor,
      {
        i: trace.term(`${floating ? 'Spread' : 'Taxa de juros'} (% ao ano)`, fixed.rate),
        n: countDays(
          context,
          fixed.dayCount === '252' ? 'business' : 'calendar',
          period.start,
          date,
          'de juros',
        ),
        N: constant(fixed.dayCount),
      },
      () => (floating ? { label: 'Fator de spread' } : {}),
    );
  if (di && compounded) return trace.apply(rules.combinedFactor, { Fator_DI: di, Fator_spread: compounded });
  return (
    di ??
    compounded ??
    trace.input('1.000000000', () => ({
      label: rules.fixedFactor.label,
      detail: 'sem juros a correr',
      source: rules.fixedFactor.source,
    }))
  );
}

/** The interest on `VNA` at a period's factor. This is where the two conventions part. */
export function interestOn(
  { context: { trace }, rules, bond, convention }: Credit,
  VNA: Figure,
  Fator: Figure,
): Figure {
  // A percentage of the DI shows no trace of floating point under either convention.
  if (convention === 'written' || (bond.floating && !bond.fixed))
    return trace.apply(rules.interest, { VNA, Fator });
  if (!bond.floating && !bond.indexation) return trace.apply(rules.fixedInterest, { VNA, Fator });
  const S15 = stepInDoubles(
    trace,
    { label: 'Saldo × (Fator − 1), em ponto flutuante', formula: 'Saldo * (Fator - 1)' },
    { Saldo: VNA, Fator },
    VNA.toNumber() * (Fator.toNumber() - 1),
  );
  return trace.apply(rules.cutInterest, { S15 });
}
