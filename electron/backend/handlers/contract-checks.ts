// What every contract goes through before it is stored, whether it comes from the form or from a sheet.
import { z } from 'zod';
import { refuseViolations, ruleViolation } from '../../../core/base/refusal.ts';
import { type Terms, termsSchema, validLife } from '../../../core/engine/request.ts';
import { formatDecimal } from '../../../core/locale/format.ts';
import { folded } from '../../../core/locale/read.ts';
import { MAIN_PORTFOLIO } from '../../../core/portfolio/rows.ts';
import { quantityIn, termsToStore, tradeProblems } from '../../../core/portfolio/trades.ts';
import { parse } from '../../../core/schema/parse.ts';
import type { ContractData, ContractStore } from '../store/contract-store.ts';

export const portfolioName = z.string().trim().max(200);

/** The name as it is stored. Other capitals or accents make no new portfolio, and the main one's name is empty. */
export function storedPortfolio(contracts: ContractStore, typed: string | undefined): string | undefined {
  if (typed === undefined) return undefined;
  if (folded(typed) === folded(MAIN_PORTFOLIO)) return '';
  return contracts.portfolios().find((name) => folded(name) === folded(typed)) ?? typed;
}

const quantityOf = (terms: Terms): number | undefined => ('quantity' in terms ? terms.quantity : undefined);

/** Refuses terms or trades that cannot be right, and gives the contract to store. `before` is the one that it replaces. */
export function checkedContract(contract: ContractData, before?: ContractData): ContractData {
  const { purchases = [], sales = [] } = contract;
  if (purchases.length + sales.length === 0) {
    validLife(contract.terms);
    return contract;
  }
  parse(termsSchema, contract.terms);
  const terms = termsToStore(contract);
  refuseViolations(tradeProblems(contract, validLife(terms)));

  // A quantity that the trades do not explain may be of a purchase that was forgotten, so it is never dropped in silence.
  const given = quantityOf(contract.terms);
  const explained = [undefined, quantityOf(terms), quantityIn(purchases)];
  if (before?.purchases) explained.push(quantityOf(before.terms));
  if (!explained.includes(given))
    throw ruleViolation(
      'quantity',
      `As compras e vendas deixam ${formatDecimal(quantityIn(purchases) - quantityIn(sales))}, e não ${formatDecimal(given ?? 0)}. Lance a que falta, ou apague a quantidade.`,
    );
  return { ...contract, terms };
}
