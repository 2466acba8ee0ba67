// Turns the antecipação screen's draft into a request, asks for its price, and says what fills each blank field.
import type { Problem } from '../../core/base/refusal.ts';
import { addDays, earlier, type IsoDate } from '../../core/calendar/dates.ts';
import type { OfferedLeg, Offers, Quote } from '../../core/engine/desk.ts';
import type { TermoRequest, TermoTerms } from '../../core/engine/request.ts';
import type { Answer } from '../../core/engine/result.ts';
import { formatDate } from '../../core/locale/format.ts';
import { readDate } from '../../core/locale/read.ts';
import { type Failure, useQuery } from '../api.ts';
import { type DraftProblem, isBlankRow, readDraft } from '../forms/draft.ts';
import { NOTATIONS } from '../forms/notation.ts';
import { type Draft, type Filled, rowsAt, type Section, textAt } from '../forms/spec.ts';
import { useCurvesSince } from '../market/accepted-curves.ts';
import type { ListedForward } from './ContractPicker.tsx';
import { anticipationSection, contextOf, FLOW_ROWS, MARKET, PARCEL, TYPED_CONTRACT } from './sections.ts';
import type { Pricing } from './words.ts';

/** A request that was answered. */
export interface Ready extends Required<Pick<Quote, 'agreed' | 'sources' | 'flows'>> {
  request: TermoRequest;
  answer: Answer;
}

export interface Quoting {
  sections: Section[];
  draft: Draft;
  filled: Record<string, Filled | undefined>;
  draftProblems: DraftProblem[];
  /** The backend's problems, each at the field where the form shows it. */
  problems: Problem[];
  terms?: TermoTerms;
  offers?: Offers;
  request?: TermoRequest;
  ready?: Ready;
  failure?: Failure;
  isStale: boolean;
}

/** The trade date plays no part in an antecipação, so it is asked for only when the contract is saved. */
function typedTerms(typed: TermoTerms['instrument'], date: IsoDate): TermoTerms {
  const flows = 'flows' in typed ? typed.flows.map((flow) => flow.date) : [];
  const instrument = {
    ...typed,
    tradeDate: [addDays(typed.maturityDate, -1), ...flows].reduce(earlier, date),
  };
  return {
    rulebook: 'termo',
    instrument:
      'forwardPrice' in instrument
        ? { ...instrument, underlying: instrument.underlying || 'mercadoria' }
        : instrument,
  };
}

/** With no amount, everything is anticipated. Amounts on some flows alone leave the other flows out. */
function withPortion(typed: Pricing): { anticipation: Pricing; rows: number[] } {
  const all = typed.flows ?? [];
  const rows = all.flatMap((flow, row) => (flow.notional ? [row] : []));
  if (typed.percent === undefined && rows.length > 0)
    return { anticipation: { ...typed, flows: all.filter((flow) => flow.notional) }, rows };
  const isStated = (typed.notional ?? typed.quantity ?? typed.percent) !== undefined;
  return { anticipation: isStated ? typed : { ...typed, percent: '100' }, rows: [...all.keys()] };
}

const shown = (rate?: { value: string; source: string }): Filled | undefined =>
  rate && {
    text: NOTATIONS.decimal.write(rate.value),
    source: rate.source.replace(/^./, (first) => first.toUpperCase()),
  };

function fillsFor(
  draft: Draft,
  terms: TermoTerms,
  { legs, parcels }: Offers,
  balance?: string,
): Quoting['filled'] {
  const typed = (name: string): string => textAt(draft, `anticipation.${name}`).trim();
  const parcel = parcels.find(({ date }) => date === typed('parcelDate'));
  const [leg] = legs;
  const hasFlows = 'flows' in terms.instrument;
  const whole = parcel?.amount ?? (hasFlows ? balance : leg?.amount);
  const source = parcel ? 'Toda a parcela' : 'Todo o saldo';
  const rows = rowsAt(draft, FLOW_ROWS).filter((row) => !isBlankRow(row));
  const isWhole = !rows.some((row) => row.notional?.trim());
  const fills: Quoting['filled'] = {
    notional: whole === undefined ? undefined : shown({ value: whole, source }),
    quantity: whole === undefined ? undefined : { text: NOTATIONS.integer.write(whole), source },
    percent: isWhole ? { text: '100', source } : undefined,
  };
  const ratesOf = (one?: OfferedLeg): Quoting['filled'] => ({
    parity: shown(one?.quoted.parity),
    discountRate: shown(one?.quoted.discountRate),
    quoteToBrl: shown(one?.quoted.quoteToBrl),
  });
  if (!hasFlows)
    Object.assign(fills, ratesOf(leg), { price: ratesOf(leg).parity, fxRate: ratesOf(leg).quoteToBrl });
  for (const [position, row] of rows.entries()) {
    const own = legs.find(({ due }) => due === readDate(row.date ?? ''));
    for (const [name, fill] of Object.entries(ratesOf(own)))
      fills[`flows.${position}.${name}`] = typed(name)
        ? { text: typed(name), source: 'Do campo acima' }
        : fill;
    if (own && isWhole && !typed('percent'))
      fills[`flows.${position}.notional`] = { text: NOTATIONS.decimal.write(own.amount) };
  }
  return Object.fromEntries(Object.entries(fills).map(([path, fill]) => [`anticipation.${path}`, fill]));
}

export function useQuote(kept: Draft, date: IsoDate, saved?: ListedForward): Quoting {
  const given = { ...kept, ...(saved && contextOf(saved.terms)) };
  const contract = readDraft(saved ? [] : TYPED_CONTRACT, given);
  const terms =
    saved?.terms ??
    (contract.problems.length > 0 ? undefined : typedTerms((contract.value as TermoTerms).instrument, date));

  const market = readDraft([MARKET], given);
  const { liveSpot, spread } = market.value as Pick<TermoRequest, 'liveSpot'> & {
    spread?: Partial<TermoRequest['spread']>;
  };
  const base = terms && {
    ...terms,
    date,
    market: { assume: saved?.assumptions },
    fromCurves: true,
    liveSpot,
    spread: spread?.value === undefined ? undefined : (spread as TermoRequest['spread']),
  };
  const curvesSince = useCurvesSince(date);
  const offered = useQuery(
    'anticipation.offers',
    base && {
      request: { ...base, curvesSince, anticipation: { parcelDate: textAt(given, PARCEL) || undefined } },
    },
  );
  const offers = offered.data;

  const section = anticipationSection(offers?.parcels ?? []);
  const own = readDraft([section], given);
  const draftProblems = [...contract.problems, ...own.problems, ...market.problems];
  const { anticipation, rows } = withPortion((own.value as { anticipation?: Pricing }).anticipation ?? {});
  const request =
    base && draftProblems.length === 0 ? ({ ...base, curvesSince, anticipation } as TermoRequest) : undefined;
  const quote = useQuery('anticipation.quote', request && { request });
  const { result, agreed, sources, flows = [] } = quote.data ?? {};
  const failure = result && 'error' in result ? result.error : quote.error;

  // Until the user edits the list of flows, it shows the open ones, and the request names none.
  const isListed = rowsAt(given, FLOW_ROWS).some((row) => !isBlankRow(row));
  const open =
    terms && 'flows' in terms.instrument
      ? offers?.legs.map(({ due }) => ({ date: formatDate(due) }))
      : undefined;
  const draft = isListed ? given : { ...given, [FLOW_ROWS]: open };
  const inForm = (field: string): string =>
    field.replace(/(?<=^anticipation\.flows\.)\d+/, (sent) => String(rows[Number(sent)] ?? sent));
  const registered = terms && 'notional' in terms.instrument ? terms.instrument.notional : undefined;
  return {
    sections: [...(saved ? [] : TYPED_CONTRACT), section, MARKET],
    draft,
    filled: terms && offers ? fillsFor(draft, terms, offers, saved ? saved.balance : registered) : {},
    draftProblems,
    problems: (failure?.problems ?? []).map((problem) => ({ ...problem, field: inForm(problem.field) })),
    terms,
    offers,
    request,
    ready:
      request && result && 'values' in result && agreed && sources
        ? { request, answer: result, agreed, sources, flows }
        : undefined,
    failure,
    isStale: quote.isStale || offered.isStale,
  };
}
