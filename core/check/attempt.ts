import { attempt } from '../base/refusal.ts';
import { type Calendar, calendarAsOf } from '../calendar/calendar.ts';
import { contractOf, type ParsedRequest } from '../engine/request.ts';
import type { Market } from '../market/market.ts';
import { overlay } from '../market/overlay.ts';
import { nameAmong } from '../products/labels.ts';
import type { Contract, Figures } from '../rulebooks/rulebook.ts';
import { refuseOutsideLife } from '../terms/conditions.ts';
import type { PriceIndexation } from '../terms/indexation.ts';
import type { Figure } from '../trace/figure.ts';
import type { Revision, Rule } from '../trace/rule.ts';
import { Trace } from '../trace/trace.ts';
import type { Claim } from './claim.ts';

export type CauseCode =
  | 'no-intermediate-rounding'
  | 'rounding-mode'
  | 'one-step-factor'
  | 'date-shift'
  | 'rate-lag'
  | 'index-lag'
  | 'calendar'
  | 'day-count'
  | 'missed-event'
  | 'amortization-base'
  | 'other-rulebook'
  | 'net-of-tax';

/** A projection that gives a claim, as the store would keep it. */
export interface FittedProjection {
  index: PriceIndexation['index'];
  month: string;
  validFrom: string;
  value: string;
  /** The index may have been out that day, so the projection applies only once a later release date is stored. */
  needsReleaseDate: boolean;
}

/** One way of leaving the rulebook. It changes what the calculation is given, and never a copy of a formula. */
export interface Departure {
  code: CauseCode;
  /** Completes "Seu valor sai se…". */
  clause: string;
  /** Two that change the same thing are never tried together. */
  subject: string;
  /** It is a projection chosen to come near the claim, so with a second departure it could turn a near miss into a hit. */
  isFitted?: boolean;
  projection?: FittedProjection;
  /** A publisher is known to calculate so. When it gives the claim, another cut that also does is taken for chance. */
  isKnownPractice?: boolean;
  request?: (request: ParsedRequest) => ParsedRequest;
  market?: (market: Market) => Market;
  revision?: Revision;
  calendar?: Calendar;
  /** The claim is another figure than it is said to be. Such a departure is tried alone. */
  figure?: (run: Run) => Figure | undefined;
}

/** What is being checked. */
export interface Case {
  request: ParsedRequest;
  claim: Claim;
  store: Market;
}

export const revised = (rule: Rule, departures: Departure[]): Rule =>
  departures.reduce((changed, one) => one.revision?.(changed) ?? changed, rule);

export interface Run {
  trace: Trace;
  figures: Figures;
}

// Most departures leave the request as it is, and reading its terms takes as long as a short calculation.
const contracts = new WeakMap<ParsedRequest, Contract>();

/** The figures among which the claimed one is, under the departures. Terms are not validated: a mistake need not be registrable. */
export function run(
  { request: official, claim, store }: Case,
  departures: Departure[],
  explain: boolean | 'folded' = false,
): Run {
  const request = departures.reduce((changed, one) => one.request?.(changed) ?? changed, official);
  const market = departures.reduce(
    (changed, one) => one.market?.(changed) ?? changed,
    overlay(store, request.market, request.date),
  );
  const calendar = departures.find((one) => one.calendar)?.calendar ?? calendarAsOf(request.date);
  // Any departure makes it a revised trace, which keeps its products out of the official calculation's cache.
  const trace = new Trace(
    explain !== false,
    departures.length > 0 ? (rule) => revised(rule, departures) : undefined,
    explain === 'folded',
  );
  const contract = contracts.get(request) ?? contractOf(request);
  contracts.set(request, contract);
  const ledger = contract.open({ trace, calendar, market });
  if (!claim.event) {
    refuseOutsideLife(request.date, contract.life);
    return { trace, figures: ledger.values(request.date) };
  }
  const events = ledger.events().filter(({ date }) => date === claim.event);
  return { trace, figures: Object.assign({}, ...events.map((event) => event.payment().figures)) as Figures };
}

export function claimedFigure(figures: Figures, { name }: Claim): Figure | undefined {
  return figures[nameAmong(figures, name) ?? ''];
}

/** The figure that the claim is set against, under the departures that made the run. */
export function figureIn(outcome: Run, claim: Claim, departures: Departure[]): Figure | undefined {
  const pick = departures.find(({ figure }) => figure)?.figure;
  return pick ? pick(outcome) : claimedFigure(outcome.figures, claim);
}

/** Undefined where the departures lead to no number. */
export function figureUnder(checked: Case, departures: Departure[]): Figure | undefined {
  const result = attempt(() => run(checked, departures));
  return 'error' in result ? undefined : figureIn(result, checked.claim, departures);
}
