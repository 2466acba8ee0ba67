import type { IsoDate } from '../../core/calendar/dates.ts';
import type { Request, Terms } from '../../core/engine/request.ts';
import { type Owned, termsOn } from '../../core/portfolio/trades.ts';
import type { ContractData } from '../../electron/backend/store/contract-store.ts';
import { type DraftProblem, readDraft, writeDraft } from '../forms/draft.ts';
import type { Draft, Section } from '../forms/spec.ts';
import { assumptionPath } from './sections/common.ts';
import { contractSections } from './sections/index.ts';
import { HISTORY, historyIn, historyOf, withHistory, writeHistory } from './timeline/history.ts';

const ASSUMED = assumptionPath('');

export const sectionsOf = (draft: Draft): Section[] =>
  contractSections(
    Object.keys(draft).flatMap((path) => (path.startsWith(ASSUMED) ? path.slice(ASSUMED.length) : [])),
  );

export function draftOf(contract?: Partial<ContractData>): Draft {
  const { terms, assumptions, ...identification } = contract ?? {};
  const typed = writeDraft(contractSections(Object.keys(assumptions ?? {})), {
    ...identification,
    ...terms,
    // The stored quantity only repeats what the purchases and sales leave.
    ...(contract?.purchases?.length && { quantity: undefined }),
    market: { assume: assumptions },
  });
  return { ...typed, [HISTORY]: writeHistory(historyOf(terms)) };
}

interface FormValue extends Partial<Omit<ContractData, 'terms' | 'assumptions'>> {
  market?: { assume: ContractData['assumptions'] };
}

/** The contract in a draft, unless the draft has problems. The backend is what checks its terms. */
export function contractIn(
  draft: Draft,
  original?: Terms,
): { contract?: ContractData; problems: DraftProblem[] } {
  const { value, problems } = readDraft(sectionsOf(draft), draft);
  if (problems.length > 0) return { problems };
  const {
    name = '',
    code = '',
    counterparty = '',
    notes = '',
    portfolio,
    purchases,
    sales,
    market,
    ...terms
  } = value as FormValue & Terms;
  return {
    problems,
    contract: {
      name,
      code,
      counterparty,
      notes,
      portfolio,
      purchases,
      sales,
      terms: withAnticipationsOf(original, withHistory(terms, historyIn(draft))),
      assumptions: market?.assume ?? {},
    },
  };
}

/** Anticipations are recorded on their own screen. Kept out of the draft, they cannot be lost by saving an older edit. */
function withAnticipationsOf(original: Terms | undefined, terms: Terms): Terms {
  const anticipations = original?.rulebook === 'termo' ? original.instrument.anticipations : undefined;
  return anticipations?.length
    ? ({ ...terms, instrument: { ...terms.instrument, anticipations } } as Terms)
    : terms;
}

export function requestOf(contract: Owned, date: IsoDate, given?: Request['market']): Request {
  return { ...termsOn(contract, date), date, market: { ...given, assume: contract.assumptions } };
}
