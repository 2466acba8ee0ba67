// How much of a contract is held on a day, from its purchases and sales.
import type { Problem } from '../base/refusal.ts';
import type { IsoDate } from '../calendar/dates.ts';
import type { Terms } from '../engine/request.ts';
import { formatDate, formatDecimal } from '../locale/format.ts';
import type { Life } from '../terms/conditions.ts';

export interface Sale {
  /** The day of settlement. What the paper pays on that day goes to the seller. */
  date: IsoDate;
  quantity: number;
  /** The price of one unit. */
  price: string;
}

export interface Purchase extends Sale {
  /** The rate of the deal, quoted as ANBIMA quotes that paper. Without it, the rate is found from the price. */
  rate?: string;
}

/** A contract, with how it came to be held. */
export interface Owned {
  terms: Terms;
  /** The request's `market.assume`. */
  assumptions: Record<string, string>;
  /** When there are any, they give the quantity. Otherwise the terms do. */
  purchases?: Purchase[];
  sales?: Sale[];
  /** The market rate that a sheet gave for a federal bond. It values one that has no other rate. */
  statedRate?: { date: IsoDate; rate: string };
}

/** Units that were bought together. A contract that lists no purchase is one lot, whose price may be unknown. */
export type Lot = Omit<Purchase, 'price'> & { price?: string };

export const quantityIn = (lots: readonly { quantity: number }[]): number =>
  lots.reduce((sum, { quantity }) => sum + quantity, 0);

/** The quantity that the terms themselves state, if they do. */
export function statedQuantity(terms: Terms): number | undefined {
  if (terms.rulebook === 'termo') return undefined;
  const holders = 'accounts' in terms ? terms.accounts?.flatMap((account) => account.holders) : undefined;
  return terms.quantity ?? holders?.reduce((sum, held) => sum + held, 0);
}

/** Every lot ever bought, oldest first. A paper with no quantity counts as one unit, held since `start`. */
export function lotsBought({ terms, purchases }: Owned, start: IsoDate): Lot[] {
  if (purchases?.length) return purchases.toSorted((a, b) => a.date.localeCompare(b.date));
  const holding = terms.rulebook === 'termo' ? undefined : terms.holding;
  return [
    {
      date: holding?.purchaseDate ?? start,
      quantity: statedQuantity(terms) ?? 1,
      price: holding?.purchasePrice,
    },
  ];
}

/** What is left of each lot at the end of `date`. A sale takes the oldest units first. */
export function lotsOn(bought: readonly Lot[], sales: readonly Sale[] | undefined, date: IsoDate): Lot[] {
  let sold = quantityIn(sales?.filter((sale) => sale.date <= date) ?? []);
  return bought.flatMap((lot) => {
    if (lot.date > date) return [];
    const taken = Math.min(sold, lot.quantity);
    sold -= taken;
    return taken < lot.quantity ? { ...lot, quantity: lot.quantity - taken } : [];
  });
}

const balanceOf = ({ purchases = [], sales = [] }: Owned, date: IsoDate): number =>
  quantityIn(purchases.filter((one) => one.date <= date)) -
  quantityIn(sales.filter((one) => one.date <= date));

/**
 * The terms with the quantity that the purchases and sales leave on `date`, and with the purchase that the tax needs.
 * A position of zero has neither.
 */
export function termsOn(owned: Owned, date: IsoDate): Terms {
  const { terms, purchases: [first] = [] } = owned;
  if (!first || terms.rulebook === 'termo') return terms;
  const quantity = balanceOf(owned, date);
  if (quantity <= 0) return { ...terms, quantity: undefined, holding: undefined };
  const holding = terms.holding && { ...terms.holding, purchaseDate: first.date, purchasePrice: first.price };
  return { ...terms, quantity, holding };
}

/** The terms as they are stored: a reader that knows nothing of the trades finds the latest quantity held. */
export function termsToStore(owned: Owned): Terms {
  const dates = [...(owned.purchases ?? []), ...(owned.sales ?? [])].map(({ date }) => date).sort();
  const lastHeld = dates.findLast((date) => balanceOf(owned, date) > 0);
  return lastHeld ? termsOn(owned, lastHeld) : owned.terms;
}

/** What cannot be right in a contract's purchases and sales. */
export function* tradeProblems(owned: Owned, life: Life): Generator<Problem> {
  const { terms, purchases = [], sales = [] } = owned;
  if (purchases.length + sales.length === 0) return;
  if (terms.rulebook === 'termo') {
    yield { field: 'purchases', message: 'Um termo não tem compras e vendas: registre uma antecipação.' };
    return;
  }
  if ('accounts' in terms && terms.accounts)
    yield { field: 'purchases', message: 'Com comitentes, a quantidade vem das contas. Use só um dos dois.' };
  if (terms.holding && purchases.length > 1)
    yield {
      field: 'holding.holder',
      message:
        'O imposto é de uma só compra. Fique com o valor bruto, ou cadastre um contrato para cada compra.',
    };
  for (const [list, trades] of Object.entries({ purchases, sales }))
    for (const [position, { date }] of trades.entries())
      if (date < life.start || date >= life.end)
        yield {
          field: `${list}.${position}.date`,
          message: `Use uma data de ${formatDate(life.start)} até a véspera de ${formatDate(life.end)}.`,
        };
  for (const [position, { date }] of sales.entries()) {
    const lacking = -balanceOf(owned, date);
    if (lacking > 0)
      yield {
        field: `sales.${position}.quantity`,
        message: `Até ${formatDate(date)}, as vendas passam das compras em ${formatDecimal(lacking)}. Lance a compra que falta.`,
      };
  }
}
