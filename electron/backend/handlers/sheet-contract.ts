// A sheet's row as a contract to save, with the doubts that must stay with it.
import { invalidInput } from '../../../core/base/refusal.ts';
import type { Market } from '../../../core/market/market.ts';
import { withSheetDoubts } from '../../../core/products/noted-remarks.ts';
import type { BookRow } from '../book/outcome.ts';
import { isFederal } from '../book/purchase-cells.ts';
import { isBorneOut } from '../book/row-verdict.ts';
import type { ContractData } from '../store/contract-store.ts';
import { checkedContract } from './contract-checks.ts';

export interface Named {
  line: number;
  name: string;
}

export interface Incoming extends Named, Pick<BookRow, 'isDescribed' | 'isSpeltOut' | 'trade'> {
  contract: ContractData;
  date?: string;
  /** What leaves the contract's value in doubt. */
  doubts: string[];
}

const SALE =
  'A linha é uma venda, e não uma posição. Lance-a em Compras e vendas, no contrato ou, se o papel tem vários, nos das compras mais antigas.';
const NO_CONTRACT =
  'A linha não traz as condições de um contrato, ou a sua quantidade é zero ou não é inteira.';

const leftOut = ({ text }: { text: string }): string =>
  `A planilha trazia ${text}, que não entrou nas condições.`;

/** A claim that agrees settles all but a cell that names a term, which may change the price on a later day. */
function remarksOn(row: BookRow, market: Market): { notes: string[]; doubts: string[] } {
  const { unexplained = [], lacksPayments } = row;
  if (unexplained.length === 0 && !lacksPayments) return { notes: [], doubts: [] };
  const isSettled = isBorneOut(row, market);
  const open = unexplained.filter(({ danger }) => !isSettled || danger === 'term');
  return {
    notes: unexplained.filter((one) => !open.includes(one)).map(leftOut),
    doubts: [...open.map(leftOut), ...(lacksPayments && !isSettled ? [lacksPayments] : [])],
  };
}

/** A federal bond with no recorded purchase is valued at the rate that its row states. */
function statedRateOf({ contract, request, rateSource }: BookRow): ContractData['statedRate'] {
  if (!request || !('rate' in request) || !request.rate || !isFederal(request)) return undefined;
  const isOwn = rateSource === 'market' || (rateSource === 'purchase' && !contract?.purchases);
  return isOwn ? { date: request.date, rate: request.rate } : undefined;
}

/** It refuses a row that is no contract. */
export function incoming(row: BookRow, portfolio: string | undefined, market: Market): Incoming {
  const { line, name, contract, request, error, isDescribed, isSpeltOut, trade } = row;
  if (!contract) throw invalidInput(error?.message ?? (trade === 'sale' ? SALE : NO_CONTRACT));
  const { notes, doubts } = remarksOn(row, market);
  return {
    line,
    name,
    date: request?.date,
    isDescribed,
    isSpeltOut,
    trade,
    doubts,
    contract: checkedContract({
      ...contract,
      notes: withSheetDoubts([contract.notes, ...notes].filter(Boolean).join('\n'), doubts),
      portfolio,
      statedRate: statedRateOf(row),
    }),
  };
}
