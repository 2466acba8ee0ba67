import { z } from 'zod';
import { balancesOf, markBook, shiftBook } from '../../../core/engine/forward-book.ts';
import type { TermoTerms } from '../../../core/engine/request.ts';
import { date, decimal } from '../../../core/schema/fields.ts';
import type { ContractStore, SavedContract } from '../store/contract-store.ts';
import { handler } from './handler.ts';

const day = { date, curvesSince: date.optional() };

const percent = decimal.refine((text) => Number(text) > -100, 'A moeda não pode cair 100% ou mais.');

const forwardsIn = (contracts: ContractStore): (SavedContract & { terms: TermoTerms })[] =>
  contracts.list().flatMap(({ terms, ...rest }) => (terms.rulebook === 'termo' ? [{ ...rest, terms }] : []));

export const handlers = {
  /** Every saved forward. One that is not live on the date has no balance. */
  'forwards.list': handler(z.strictObject({ date }), ({ contracts, market }, input) => {
    const forwards = forwardsIn(contracts);
    const balances = balancesOf(forwards, input.date, market());
    return forwards.map((forward) => ({ ...forward, balance: balances[forward.id] }));
  }),

  'forwards.mark': handler(
    z.strictObject({ ...day, days: z.int().min(0).max(366) }),
    ({ contracts, market }, { days, ...asked }) => {
      const forwards = forwardsIn(contracts);
      return {
        ...markBook(forwards, asked, days, market()),
        contracts: forwards.map(({ id, name, code, counterparty, terms }) => ({
          id,
          name,
          code,
          counterparty,
          terms,
        })),
      };
    },
  ),

  'forwards.shift': handler(
    z.strictObject({ ...day, currency: z.string().length(3), percents: z.array(percent).max(41) }),
    ({ contracts, market }, { currency, percents, ...asked }) =>
      shiftBook(forwardsIn(contracts), asked, { currency, percents }, market()),
  ),
};
