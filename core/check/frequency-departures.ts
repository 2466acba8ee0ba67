// The price index applied daily, monthly or yearly, where the terms say otherwise.
import { attempt } from '../base/refusal.ts';
import { overlay } from '../market/overlay.ts';
import { recording } from '../market/tape.ts';
import { type Frequency, isCurrency } from '../terms/indexation.ts';
import { written } from '../trace/figure.ts';
import { type Case, claimedFigure, type Departure, run } from './attempt.ts';
import { reproduces } from './claim.ts';
import { lastMonthIn, otherSources } from './index-departures.ts';
import { bondOf, withBond } from './term-departures.ts';

const WORDS: Record<Frequency, string> = {
  daily: 'diária, pro rata',
  monthly: 'mensal',
  'annual-issue': 'anual, da emissão',
  'annual-maturity': 'anual, do vencimento',
};

const correcting = (frequency: Frequency): NonNullable<Departure['request']> =>
  withBond(({ indexation }) =>
    indexation && !isCurrency(indexation) ? { indexation: { ...indexation, frequency } } : {},
  );

/**
 * A daily correction also reads the open month, which a statement had to estimate. The official calculation never read
 * that month, so no pair of departures would try its sources.
 */
function withOpenMonth(checked: Case, daily: Departure, index: string): Departure[] {
  const { request, store, claim } = checked;
  const asDaily = { ...checked, request: correcting('daily')(request) };
  const { market, tape } = recording(overlay(store, request.market, request.date));
  const outcome = attempt(() => run(asDaily, [{ ...daily, market: () => market }]));
  const figure = 'error' in outcome ? undefined : claimedFigure(outcome.figures, claim);
  if (figure && reproduces(written(figure), claim.value)) return [];
  const missing = 'error' in outcome ? outcome.error.missing : undefined;
  const month = missing?.series === index ? missing.dates.at(-1) : figure && lastMonthIn(tape, index);
  if (!month) return [];
  return otherSources(asDaily, index, month).map((source) => ({
    ...daily,
    clause: `${daily.clause}, e se ${source.clause}`,
    isFitted: source.isFitted,
    market: source.market,
    request: (one) => correcting('daily')(source.request?.(one) ?? one),
  }));
}

export function frequencyDepartures(checked: Case): Departure[] {
  const { indexation } = bondOf(checked.request) ?? {};
  if (!indexation || isCurrency(indexation)) return [];
  const official = indexation.frequency ?? (checked.request.rulebook === 'anbima' ? 'daily' : 'monthly');
  const others = (Object.keys(WORDS) as Frequency[]).filter((one) => one !== official);
  return others.flatMap((frequency) => {
    const departure: Departure = {
      code: 'index-lag',
      clause: `a correção for ${WORDS[frequency]}, e não ${WORDS[official]}`,
      subject: 'frequency',
      request: correcting(frequency),
    };
    return frequency === 'daily'
      ? [departure, ...withOpenMonth(checked, departure, indexation.index)]
      : departure;
  });
}
