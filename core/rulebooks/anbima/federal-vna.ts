import { anniversaryIn, anniversaryOnOrBefore } from '../../calendar/anniversaries.ts';
import { addMonths, dayOf, type IsoDate, monthOf } from '../../calendar/dates.ts';
import type { Context } from '../../factors/context.ts';
import { countDays, type DayKind, daysBetween } from '../../factors/days.ts';
import {
  indexNumber,
  indexPair,
  isReleased,
  projectionOf,
  requireMonths,
} from '../../factors/index-numbers.ts';
import { overnightFactor, type OvernightRules } from '../../factors/overnight.ts';
import { formatDate } from '../../locale/format.ts';
import type { Figure } from '../../trace/figure.ts';
import { rules } from './rules.ts';
import type { Question } from './terms.ts';

export interface VnaBase {
  index: 'selic' | 'ipca' | 'igpm';
  /** The day on which the bond was worth 1,000. An index's anniversary is its day. */
  baseDate: IsoDate;
}

const selicRules: OvernightRules = {
  dailyRate: (trace, annualRate) => trace.apply(rules.dailyRate, { taxa: annualRate }),
  dailyTerm: rules.dailyTerm,
  runningProduct: rules.selicProduct,
  overnightFactor: rules.selicFactor,
};

export function federalVna(
  context: Context,
  { index, baseDate }: VnaBase,
  date: IsoDate,
  question: Question,
): Figure {
  const { trace } = context;
  const given = question.market?.vna;
  if (given) {
    const { label, symbol } = rules.federalVna;
    const informado = trace.input(given, () => ({
      label: 'VNA informado',
      source: 'Informado na requisição',
    }));
    return trace.apply(rules.stated, { informado }, () => ({ label, symbol }));
  }
  const VN = trace.term(`Valor nominal em ${formatDate(baseDate)}`, '1000');
  if (index === 'selic')
    return trace.apply(rules.federalVna, {
      VN,
      Fator: overnightFactor(context, selicRules, { index, percent: '100', lag: 0 }, baseDate, date),
    });

  const day = dayOf(baseDate);
  const anniversary = anniversaryOnOrBefore(date, day);
  const [first, last] = [addMonths(baseDate, -1), addMonths(anniversary, -1)];
  requireMonths(context, index, [first, last]);
  const Fator = trace.apply(rules.officialChange, {
    NI_n: indexNumber(context, index, last, date),
    NI_0: indexNumber(context, index, first, date),
  });
  const closed = trace.apply(rules.federalVna, { VN, Fator }, () => ({
    detail: `no aniversário de ${formatDate(anniversary)}`,
  }));

  const kind: DayKind = question.proRata ?? 'business';
  if (daysBetween(context.calendar, kind, anniversary, date) === 0) return closed;
  const e = trace.apply(rules.proRataExponent, {
    dp: countDays(context, kind, anniversary, date, 'desde o aniversário'),
    dt: countDays(
      context,
      kind,
      anniversary,
      anniversaryIn(addMonths(anniversary, 1), day),
      'entre os aniversários',
    ),
  });
  const V = monthChange(context, index, monthOf(anniversary), question.tradeDate ?? date);
  return trace.apply(rules.federalVna, { VN: closed, Fator: trace.apply(rules.proRataFactor, { V, e }) });
}

/** The official change of the month under way once it is out, and its projection until then. */
function monthChange(context: Context, index: string, month: string, asOf: IsoDate): Figure {
  const { trace } = context;
  const projected = isReleased(context, index, month, asOf)
    ? undefined
    : projectionOf(context, index, month, asOf);
  if (projected)
    return trace.apply(rules.projectedChange, {
      proj: trace.apply(rules.projection, { informada: projected }),
    });
  const { newer, older } = indexPair(context, index, month, addMonths(month, -1), asOf);
  return trace.apply(rules.officialChange, { NI_n: newer, NI_0: older });
}
