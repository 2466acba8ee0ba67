import { calculate } from '../../core/calculate.ts';
import { earlier, type IsoDate } from '../../core/calendar/dates.ts';
import type { Market } from '../../core/market/market.ts';
import { contractOf, termsSchema } from '../../core/request.ts';
import type { Result } from '../../core/result.ts';
import { parse } from '../../core/terms/parse.ts';
import type { SavedContract } from './store/contract-store.ts';

export interface Position {
  contract: SavedContract;
  status: 'future' | 'active' | 'matured';
  /** At the date asked for or, once matured, at maturity. */
  result?: Result;
}

export function positionOf(contract: SavedContract, date: IsoDate, market: Market): Position {
  const { start, end } = contractOf(parse(termsSchema, contract.terms)).life;
  if (date < start) return { contract, status: 'future' };
  const request = { ...contract.terms, date: earlier(date, end), market: { assume: contract.assumptions } };
  return {
    contract,
    status: date > end ? 'matured' : 'active',
    result: calculate(request, market, { valuesOnly: true }),
  };
}
