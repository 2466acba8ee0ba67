import type { IsoDate } from '../../core/calendar/dates.ts';
import type { Request, Terms } from '../../core/request.ts';
import type { ContractData } from '../../electron/backend/store/contract-store.ts';
import { type DraftProblem, readDraft, writeDraft } from '../forms/draft.ts';
import type { Draft } from '../forms/spec.ts';
import { CONTRACT_SECTIONS } from './sections/index.ts';

export function draftOf(contract?: Partial<ContractData>): Draft {
  const { terms, assumptions, ...identification } = contract ?? {};
  return writeDraft(CONTRACT_SECTIONS, { ...identification, ...terms, market: { assume: assumptions } });
}

interface FormValue extends Partial<Omit<ContractData, 'terms' | 'assumptions'>> {
  market?: { assume: ContractData['assumptions'] };
}

/** The contract in a draft, unless the draft has problems. The backend is what checks its terms. */
export function contractIn(draft: Draft): { contract?: ContractData; problems: DraftProblem[] } {
  const { value, problems } = readDraft(CONTRACT_SECTIONS, draft);
  if (problems.length > 0) return { problems };
  const {
    name = '',
    code = '',
    counterparty = '',
    notes = '',
    market,
    ...terms
  } = value as FormValue & Terms;
  return {
    problems,
    contract: { name, code, counterparty, notes, terms, assumptions: market?.assume ?? {} },
  };
}

export function requestOf(
  { terms, assumptions }: Pick<ContractData, 'terms' | 'assumptions'>,
  date: IsoDate,
): Request {
  return { ...terms, date, market: { assume: assumptions } };
}
