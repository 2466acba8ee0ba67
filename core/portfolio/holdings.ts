import { attempt } from '../base/refusal.ts';
import type { IsoDate } from '../calendar/dates.ts';
import { EMPTY_MARKET } from '../market/market.ts';
import { lifeOf, paperOf } from './position.ts';
import { type Identity, portfolioOf } from './rows.ts';
import { lotsBought, lotsOn, type Owned, quantityIn, statedQuantity } from './trades.ts';

export interface HeldContract<Contract> {
  contract: Contract;
  code: string;
  portfolio: string;
  /** A forward has none, and neither has a paper that was saved without one. */
  quantity?: number;
}

/** What is held at the end of `date`. A paper that has matured, was all sold or is not bought yet is left out. */
export function holdingsOn<Contract extends Identity & Owned>(
  contracts: readonly Contract[],
  date: IsoDate,
): HeldContract<Contract>[] {
  return contracts.flatMap((contract) => {
    const { terms, code, purchases, sales } = contract;
    const held = { contract, code, portfolio: portfolioOf(contract) };
    if (terms.rulebook === 'termo') {
      const { start, end } = lifeOf(terms);
      return date < start || date > end ? [] : held;
    }
    // Terms that a later version refuses are still held, so that nothing goes missing from a reconciliation.
    const paper = attempt(() => paperOf(contract, EMPTY_MARKET, date));
    const { start, end } = 'error' in paper ? lifeOf(terms) : paper.life;
    const quantity = quantityIn(lotsOn(lotsBought(contract, start), sales, date));
    if (quantity === 0 || date >= end) return [];
    return purchases?.length || statedQuantity(terms) ? { ...held, quantity } : held;
  });
}
