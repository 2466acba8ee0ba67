// The two rates that settle a currency forward: its own, and the parity after any average and limits.
import { ruleViolation } from '../../base/refusal.ts';
import type { IsoDate } from '../../calendar/dates.ts';
import type { Context } from '../../factors/context.ts';
import { formatDate } from '../../locale/format.ts';
import type { Figure } from '../../trace/figure.ts';
import type { Parcels } from './parcels.ts';
import { parityOn } from './parity.ts';
import { DOCUMENT, INTERPRETATIONS, rules } from './rules.ts';
import { meanOperands, warnOfWeights } from './shared-steps.ts';
import type { FxForward } from './terms.ts';

/** `parityOf` gives the parity from which a termo de termo takes its rate. */
export function forwardRateOn(
  context: Context,
  forward: FxForward,
  date: IsoDate,
  parityOf = (day: IsoDate): Figure => parityOn(context, forward, { date: day }),
): Figure {
  const { trace } = context;
  const { forwardStart, forwardRate = '', rateShifts = [] } = forward;
  const shift = rateShifts.findLast((one) => one.date <= date);
  if (shift) {
    const step = {
      label: `Taxa a termo desde ${formatDate(shift.date)}`,
      source: `${DOCUMENT}, §1.10`,
      interpretation: INTERPRETATIONS.rateShift,
    };
    return trace.input(shift.forwardRate, () => step);
  }
  if (!forwardStart) return trace.term('Taxa a termo', forwardRate);

  const P = parityOf(forwardStart.date);
  const agreed = trace.term(
    forwardStart.type === 'value' ? 'Valor negociado' : 'Percentual negociado',
    forwardStart.value,
  );
  const valor = forwardStart.type === 'value' ? agreed : trace.apply(rules.forwardPercent, { P, p: agreed });
  const rate = trace.apply(rules.forwardByValue, { P, valor });
  if (rate.sign < 0)
    throw ruleViolation(
      'instrument.forwardStart.value',
      `O valor negociado leva a uma taxa a termo negativa (${DOCUMENT}, §1.3).`,
    );
  return rate;
}

export function withinLimits({ trace }: Context, { cap, floor }: FxForward, parity: Figure): Figure {
  const P = cap ? trace.apply(rules.cap, { P: parity, limite: trace.term('Limite superior', cap) }) : parity;
  return floor ? trace.apply(rules.floor, { P, limite: trace.term('Limite inferior', floor) }) : P;
}

/** `parcels` replace the registered weights, and an observation with nothing left of its parcel is not read. */
export function averageParity(
  context: Context,
  forward: FxForward,
  { type, observations }: NonNullable<FxForward['average']>,
  parityOf: (date: IsoDate) => Figure,
  parcels?: Parcels,
): Figure {
  const { trace } = context;
  const { source } = rules.meanParity;
  const parts = observations
    .filter(({ date }) => parcels?.get(date)?.sign !== 0)
    .map(({ date, notional = '0' }) => ({
      P: parityOf(date),
      VB: parcels?.get(date) ?? trace.term(`Valor base de ${formatDate(date)}`, notional),
    }));
  if (type === 'simple')
    return trace.apply(
      rules.meanParity,
      meanOperands(
        trace,
        source,
        parts.map(({ P }) => P),
      ),
    );

  const weights = parts.map(({ VB }) => VB);
  if (!parcels) warnOfWeights(trace, weights, forward.notional, 'o valor base');
  const products = parts.map((operands) => trace.apply(rules.weightedParity, operands));
  return trace.apply(rules.meanParity, meanOperands(trace, source, products, weights));
}
