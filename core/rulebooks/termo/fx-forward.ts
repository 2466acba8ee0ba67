import { invalidInput, ruleViolation } from '../../base/refusal.ts';
import type { Calendar } from '../../calendar/calendar.ts';
import type { IsoDate } from '../../calendar/dates.ts';
import type { Context } from '../../factors/context.ts';
import type { Figure } from '../../trace/figure.ts';
import type { Figures } from '../rulebook.ts';
import { checkedDate, type Fixings } from './doubts.ts';
import { averageParity, forwardRateOn, withinLimits } from './fx-rates.ts';
import {
  ANTICIPATION_LABEL,
  asOf,
  eventOn,
  recorded,
  type Reduction,
  Remainder,
  SIMULATED,
  weightsAfter,
} from './history.ts';
import { fxPosition } from './market/fx-position.ts';
import type { ForwardLedger } from './market/position.ts';
import { type Parcels, registeredParcels } from './parcels.ts';
import { isBloomberg, parityOn, quoteInReais } from './parity.ts';
import { INTERPRETATIONS, rules } from './rules.ts';
import { difference, quotedIn, supposed, unwind } from './shared-steps.ts';
import type { AnticipationOf, FxForward, MaturityScenario, Question } from './terms.ts';

/**
 * The first day on which the contract has a forward rate. When the source is Bloomberg, a termo de termo gets its rate
 * one business day after the fixing (§1.3).
 */
export function rateKnownFrom(calendar: Calendar, forward: FxForward): IsoDate {
  return forward.forwardStart
    ? calendar.shift(forward.forwardStart.date, isBloomberg(forward) ? 1 : 0)
    : forward.tradeDate;
}

/** A currency forward with one maturity (Part I). */
export function openFxForward(
  context: Context,
  forward: FxForward,
  question: Question<FxForward>,
): ForwardLedger<FxForward> {
  const { trace, calendar } = context;
  const { maturityDate, anticipations } = forward;
  const history = recorded(anticipations).map(({ anticipation: one, field }) => ({
    ...one,
    amount: one.notional,
    field,
  }));
  const remainder = new Remainder(
    trace,
    trace.term('Valor base', forward.notional, 2),
    history,
    registeredParcels(trace, forward),
  );

  function anticipate(terms: AnticipationOf<FxForward>, { anticipated }: Reduction, then = context): Figures {
    const forwardRate = forwardRateOn(context, forward, terms.date);
    const quoted = quotedIn(then, forward, { ...terms, due: maturityDate, forwardRate });
    const settlement = unwind(trace, forward, quoted, { notional: anticipated, due: maturityDate });
    return {
      anticipatedNotional: anticipated,
      discountFactor: quoted.discountFactor,
      settlement: checkedDate(then, settlement, terms.date, fixingsOf(forward, terms)),
    };
  }

  function values(date: IsoDate, { anticipation, scenario } = question): Figures {
    const reduction =
      anticipation && remainder.reduce({ ...anticipation, amount: anticipation.notional, field: SIMULATED });
    const remainingNotional = reduction?.remaining ?? remainder.on(date);
    const figures: Figures = { ...(reduction && anticipate(anticipation, reduction)), remainingNotional };
    if (scenario)
      return {
        ...figures,
        heldSettlement: heldToMaturity(
          context,
          forward,
          remainingNotional,
          scenario,
          date,
          reduction ? weightsAfter(reduction) : remainder.weightsOn(date),
        ),
      };
    if (reduction || remainingNotional.sign === 0) return figures;
    if (date === maturityDate)
      return finalSettlement(context, forward, remainingNotional, remainder.weightsOn(date));
    const hasNewRate =
      (forward.forwardStart ?? forward.rateShifts) && date >= rateKnownFrom(calendar, forward);
    return hasNewRate ? { ...figures, forwardRate: forwardRateOn(context, forward, date) } : figures;
  }

  const atMaturity = remainder.on(maturityDate);
  return {
    values,
    position: (date) => fxPosition(context, forward, date, remainder),
    events: () => [
      ...remainder.reductions.flatMap((reduction, index) => {
        const terms = anticipations[index];
        return terms
          ? [
              eventOn(reduction.date, ANTICIPATION_LABEL, () =>
                anticipate(terms, reduction, asOf(context, terms.date)),
              ),
            ]
          : [];
      }),
      ...(atMaturity.sign === 0
        ? []
        : [
            eventOn(maturityDate, 'Liquidação', () =>
              finalSettlement(context, forward, atMaturity, remainder.weightsOn(maturityDate)),
            ),
          ]),
    ],
  };
}

/** A parity that came from the curves has taken in the fixings that were made, so none of them is a reason for doubt. */
function fixingsOf(
  { average, fixingDate, maturityDate }: FxForward,
  { parcelDate, derived }: AnticipationOf<FxForward>,
): Fixings {
  if (derived?.get(maturityDate)?.parity) return { dates: [] };
  if (parcelDate) return { dates: [parcelDate] };
  if (average) return { dates: average.observations.map(({ date }) => date), isAverage: true };
  return { dates: fixingDate ? [fixingDate] : [] };
}

function finalSettlement(context: Context, forward: FxForward, notional: Figure, weights?: Parcels): Figures {
  const { fixingDate, fxFixingDate, average, quoteCurrency } = forward;
  function fixing(date = fixingDate): { date: IsoDate; isFinal: true } {
    if (!date)
      throw invalidInput('Informe a data de fixing: a liquidação depende dela.', 'instrument.fixingDate');
    return { date, isFinal: true };
  }
  const parity = average
    ? averageParity(context, forward, average, (date) => observed(context, forward, date), weights)
    : parityOn(context, forward, fixing());
  const inReais = quoteInReais(
    context,
    forward,
    quoteCurrency === 'BRL' ? { date: forward.maturityDate } : fixing(fxFixingDate),
  );
  return settle(context, forward, notional, { parity, inReais });
}

function heldToMaturity(
  context: Context,
  forward: FxForward,
  notional: Figure,
  scenario: MaturityScenario,
  today: IsoDate,
  weights?: Parcels,
): Figure {
  const { average, cap, floor, forwardInBrl, quoteCurrency } = forward;
  const hasQuotedTerms = cap ?? floor ?? average?.observations.find(({ date }) => date < today);
  // Here the scenario's parity is in reais, so it cannot be compared with limits or observations in the quoted
  // currency.
  if (forwardInBrl && quoteCurrency !== 'BRL' && hasQuotedTerms)
    throw ruleViolation(
      'maturityScenario.parity',
      `Os limites e as verificações deste contrato estão em ${quoteCurrency}, e um preço em reais não basta para projetar o vencimento.`,
    );
  const { parity, inReais } = supposed(
    context.trace,
    forward,
    scenario,
    forwardRateOn(context, forward, forward.maturityDate),
  );
  const parityOf = (date: IsoDate): Figure => (date < today ? observed(context, forward, date) : parity);
  return settle(context, forward, notional, {
    parity: average ? averageParity(context, forward, average, parityOf, weights) : parity,
    inReais,
  }).settlement;
}

const observed = (context: Context, forward: FxForward, date: IsoDate): Figure =>
  parityOn(context, forward, { date, isObservation: true });

function settle(
  context: Context,
  forward: FxForward,
  VB: Figure,
  { parity, inReais: C }: Record<'parity' | 'inReais', Figure>,
): Figures & { settlement: Figure } {
  const { trace } = context;
  const { side } = forward;
  const spot = withinLimits(context, forward, parity);
  const K = forwardRateOn(context, forward, forward.maturityDate);

  if (forward.forwardInBrl) {
    const D = difference(trace, side, trace.apply(rules.priceInReais, { PA: spot, C }), K);
    return { spot, settlement: trace.apply(rules.settlementInReais, { D, q: VB }) };
  }
  const settlementQuoted = trace.apply(rules.quotedSettlement, { VB, D: difference(trace, side, spot, K) });
  return {
    spot,
    settlementQuoted,
    settlement: trace.apply(rules.settlement, { Liq: settlementQuoted, C }, () => ({
      interpretation: conversionReading(forward),
    })),
  };
}

function conversionReading({
  quoteCurrency,
  average,
  source,
  quoteSeries,
  crossRate,
}: FxForward): string | undefined {
  if (quoteCurrency === 'BRL') return undefined;
  if (source !== 'sisbacen' && !quoteSeries && !crossRate) return INTERPRETATIONS.vendorConversion;
  return average && INTERPRETATIONS.averageConversion;
}
