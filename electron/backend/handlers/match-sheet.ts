// Pairs a sheet's rows with the saved contracts, and works out what each row adds or changes.
import { isDeepStrictEqual } from 'node:util';
import { attempt, invalidInput } from '../../../core/base/refusal.ts';
import { Decimal } from '../../../core/decimal/decimal.ts';
import { type Terms, termsSchema } from '../../../core/engine/request.ts';
import { formatDate, formatDecimal, formatList, formatQuoted } from '../../../core/locale/format.ts';
import { type Change, changesBetween } from '../../../core/portfolio/changes.ts';
import { portfolioOf } from '../../../core/portfolio/rows.ts';
import { type Purchase, statedQuantity, termsOn } from '../../../core/portfolio/trades.ts';
import { familyOf } from '../../../core/products/catalogue.ts';
import { withSheetDoubts } from '../../../core/products/noted-remarks.ts';
import { parse } from '../../../core/schema/parse.ts';
import type { BookRow } from '../book/outcome.ts';
import type { ContractData, SavedContract } from '../store/contract-store.ts';
import type { Store } from '../store/store.ts';
import { checkedContract, storedPortfolio } from './contract-checks.ts';
import { type Incoming, incoming, type Named } from './sheet-contract.ts';

export interface Steps {
  added: ContractData[];
  unchanged: number;
  /** The stored contracts that a row stands for. No two rows may stand for one. */
  paired: Set<SavedContract>;
  updates: { row: Incoming; stored: SavedContract; next: ContractData; changes: Change[] }[];
  leftOut: (Named & { reason: string })[];
  warnings: (Named & { message: string })[];
  caveats: (Named & { message: string })[];
}

/** The name was made up from the code or the maturity, for lack of one in the sheet. */
const isUnnamed = ({ name, code, terms }: ContractData): boolean =>
  name === code || name.endsWith(formatDate(terms.instrument.maturityDate));

const keepsName = ({ contract, isDescribed }: Incoming): boolean =>
  isDescribed === true || isUnnamed(contract);

/** What tells that two contracts are the same one: the code or, without one, whatever else names a single paper. */
function keyOf(contract: ContractData): string {
  const { code, name, counterparty, terms } = contract;
  const { instrument } = terms;
  if (familyOf(instrument.product) === 'federal')
    return JSON.stringify([instrument.product, instrument.maturityDate]);
  if (code) return code.toUpperCase();
  const start =
    'tradeDate' in instrument ? instrument.tradeDate : 'issueDate' in instrument && instrument.issueDate;
  return JSON.stringify([name, counterparty, isUnnamed(contract) ? terms : [instrument.product, start]]);
}

/** A sheet that is silent about these does not undo them: they are what happened to a contract after it was saved. */
const HISTORY = [
  'anticipations',
  'rateChanges',
  'extraordinaryAmortizations',
  'earlyRedemption',
  'incorporationDates',
  'prepayments',
  'horizonDate',
  'incentivized',
];
const OWNERSHIP = ['quantity', 'holding', 'accounts'];

const picked = (from: object, names: string[]): object =>
  Object.fromEntries(Object.entries(from).filter(([name]) => names.includes(name)));

const isSameDeal = (one: Purchase, other: Purchase): boolean =>
  one.date === other.date && new Decimal(one.price).eq(other.price);

/** The saved purchases that the row's own purchase repeats. */
const repeatedIn = ({ purchases = [] }: ContractData, { contract }: Incoming): Purchase[] =>
  purchases.filter((saved) =>
    contract.purchases?.some((given) => isSameDeal(saved, given) && saved.quantity === given.quantity),
  );

/** A row agrees with the saved trades if it repeats one of the purchases, or gives the quantity that they all leave. */
function refuseContradiction(stored: ContractData, row: Incoming): void {
  if (!stored.purchases || repeatedIn(stored, row).length > 0) return;
  const { contract, date } = row;
  const [given] = contract.purchases ?? [];
  const stated = statedQuantity(contract.terms);
  const held = statedQuantity(date ? termsOn(stored, date) : stored.terms) ?? 0;
  if (given && !(stated === held && stored.purchases.some((saved) => isSameDeal(saved, given))))
    throw invalidInput(
      `A planilha traz a compra de ${formatDecimal(given.quantity)} a ${formatDecimal(given.price)} em ${formatDate(given.date)}, que não é nenhuma das já lançadas. Lance-a ou corrija-a no contrato: uma planilha não altera compras e vendas.`,
    );
  if (stated !== undefined && stated !== held)
    throw invalidInput(
      `A planilha traz ${formatDecimal(stated)} títulos, e as compras e vendas lançadas deixam ${formatDecimal(held)}. Lance no contrato a que falta.`,
    );
}

function updated(stored: SavedContract, row: Incoming): ContractData {
  refuseContradiction(stored, row);
  const { contract } = row;
  const terms = {
    ...picked(stored.terms, OWNERSHIP),
    ...contract.terms,
    instrument: { ...picked(stored.terms.instrument, HISTORY), ...contract.terms.instrument },
  } as Terms;
  const purchases = stored.purchases ?? contract.purchases;
  // A doubt that the user has deleted must not come back with a new quantity.
  const changesPaper = row.isSpeltOut && !isDeepStrictEqual(terms.instrument, stored.terms.instrument);
  return checkedContract(
    {
      ...stored,
      name: keepsName(row) ? stored.name : contract.name,
      code: stored.code || contract.code,
      counterparty: (row.isDescribed && stored.counterparty) || contract.counterparty || stored.counterparty,
      // With purchases, the quantity comes from them.
      terms: (purchases ? { ...terms, quantity: undefined } : terms) as Terms,
      notes: changesPaper ? withSheetDoubts(stored.notes, row.doubts) : stored.notes,
      purchases,
      statedRate: contract.statedRate ?? stored.statedRate,
    },
    stored,
  );
}

const withDefaults = (contract: ContractData): ContractData => ({
  ...contract,
  terms: parse(termsSchema, contract.terms),
});

const changesTo = (stored: ContractData, next: ContractData): Change[] =>
  JSON.stringify(stored) === JSON.stringify(next)
    ? []
    : changesBetween(withDefaults(stored), withDefaults(next));

function isSame(stored: SavedContract, row: Incoming): boolean {
  if (!keepsName(row) && row.contract.name !== stored.name) return false;
  const changes = attempt(() => changesTo(stored, updated(stored, row)));
  return Array.isArray(changes) && changes.length === 0;
}

/** Pairs the rows of one paper with the contracts stored for it. There are several when it is held in several lots. */
function planPaper(steps: Steps, rows: Incoming[], candidates: SavedContract[]): void {
  const free = [...candidates];
  const leaveOut = ({ line, name }: Incoming, reason: string): number =>
    steps.leftOut.push({ line, name, reason });
  // A saved purchase stands for one row only, so a second row just like it is another lot.
  const claimed = new Set<Purchase | undefined>();
  const unclaimed = (stored: SavedContract, row: Incoming): Purchase | undefined =>
    repeatedIn(stored, row).find((purchase) => !claimed.has(purchase));
  function take(stored: SavedContract, row: Incoming): void {
    free.splice(free.indexOf(stored), 1);
    claimed.add(unclaimed(stored, row));
  }
  const differing = rows.filter((row) => {
    const same = free.find((stored) => isSame(stored, row));
    if (same) take(same, row);
    return !same;
  });
  steps.unchanged += rows.length - differing.length;

  for (const row of differing) {
    const holder = candidates.find((one) => !free.includes(one) && unclaimed(one, row));
    if (holder && !free.some((one) => unclaimed(one, row))) {
      claimed.add(unclaimed(holder, row));
      if (isSame(holder, { ...row, contract: { ...row.contract, name: holder.name } })) steps.unchanged++;
      else
        leaveOut(
          row,
          `Essa compra já está em ${formatQuoted(holder.name)}, e vale a outra linha desse contrato.`,
        );
      continue;
    }
    const namesakes = free.filter(({ name }) => name === row.contract.name);
    const isPlain = free.length === 1 && differing.length === 1;
    const buyers = free.filter((one) => unclaimed(one, row));
    const stored = isPlain ? free[0] : [buyers, namesakes].find(({ length }) => length === 1)?.[0];
    if (free.length === 0) steps.added.push(row.contract);
    else if (!stored)
      leaveOut(
        row,
        'Não dá para saber qual contrato desse papel a linha atualiza. Escolha a carteira, ou dê a cada um o seu nome.',
      );
    else {
      take(stored, row);
      const next = attempt(() => updated(stored, row));
      if ('error' in next) leaveOut(row, next.error.problems?.[0]?.message ?? next.error.message);
      else steps.updates.push({ row, stored, next, changes: changesTo(stored, next) });
    }
  }
  for (const stored of candidates) if (!free.includes(stored)) steps.paired.add(stored);
}

/** Rows that check one paper on several days are one contract, which the latest of those days describes. */
function ofLatestDay(steps: Steps, rows: Incoming[]): Incoming[] {
  // In a list of trades, each day's purchase is a position of its own.
  const paperOf = ({ contract, trade, line }: Incoming): string =>
    JSON.stringify([contract.name, contract.terms.instrument, trade && line]);
  return [...Map.groupBy(rows, paperOf).values()].flatMap((alike) => {
    const latest = alike.reduce((last, { date = '' }) => (date > last ? date : last), '');
    for (const { line, name, date = '' } of alike)
      if (date < latest)
        steps.leftOut.push({ line, name, reason: `Vale a linha de ${formatDate(latest)} do mesmo papel.` });
    return alike.filter(({ date = '' }) => date === latest);
  });
}

/** Two positions in one federal bond are told apart by their codes, when both have one. */
const mayBe = (stored: ContractData, { code, portfolio }: ContractData): boolean =>
  (portfolio === undefined || (stored.portfolio ?? '') === portfolio) &&
  (!code || !stored.code || stored.code.toUpperCase() === code.toUpperCase());

/** A row whose portfolio was changed makes a new contract, and the one that it came from is still held. */
function warningsOn({ line, name, contract }: Incoming, unpaired: SavedContract[]): Steps['warnings'] {
  const elsewhere = unpaired.filter(
    (one) => portfolioOf(one) !== portfolioOf(contract) && mayBe(one, { ...contract, portfolio: undefined }),
  );
  if (elsewhere.length === 0) return [];
  const names = formatList([...new Set(elsewhere.map(portfolioOf))].map(formatQuoted));
  const message = `${elsewhere[0]?.code || 'O papel'} já está em ${names}. A linha é outra posição, em ${formatQuoted(portfolioOf(contract))}, e ${elsewhere.length > 1 ? 'todas' : 'as duas'} passam a contar. Se o papel mudou de carteira, fique com um só contrato, e mude a carteira na tela dele.`;
  return [{ line, name, message }];
}

/** `chosen` is the portfolio that the user named, if any. */
export function stepsFor({ contracts, market }: Store, rows: BookRow[], chosen: string | undefined): Steps {
  const steps: Steps = {
    added: [],
    unchanged: 0,
    paired: new Set(),
    updates: [],
    leftOut: [],
    warnings: [],
    caveats: [],
  };
  const [portfolio, snapshot] = [storedPortfolio(contracts, chosen), market()];
  const accepted = rows.flatMap((row) => {
    const one = attempt(() =>
      incoming(row, storedPortfolio(contracts, row.contract?.portfolio) ?? portfolio, snapshot),
    );
    if (!('error' in one)) return one;
    steps.leftOut.push({
      line: row.line,
      name: row.name,
      reason: one.error.problems?.[0]?.message ?? one.error.message,
    });
    return [];
  });
  const stored = Map.groupBy(contracts.list(), keyOf);
  const papers = Map.groupBy(accepted, ({ contract }) =>
    JSON.stringify([keyOf(contract), contract.code.toUpperCase(), contract.portfolio]),
  );
  // Version 0.1.0 ignored a sheet's column of portfolios, and saving that sheet again must not double its positions.
  const lastUnplaced = chosen === undefined ? contracts.lastBeforePortfolios() : 0;
  const wasSavedFrom = (some: Incoming[], one: SavedContract): boolean =>
    one.id <= lastUnplaced && !one.portfolio && some.some((row) => isSame(one, row));
  for (const same of papers.values()) {
    const { contract } = same[0] as Incoming;
    const candidates = (stored.get(keyOf(contract)) ?? []).filter(
      (one) => !steps.paired.has(one) && (mayBe(one, contract) || wasSavedFrom(same, one)),
    );
    planPaper(steps, ofLatestDay(steps, same), candidates);
  }
  // New contracts keep the order of the sheet.
  const lines = new Map(accepted.map(({ contract, line }) => [contract, line]));
  steps.added.sort((a, b) => (lines.get(a) ?? 0) - (lines.get(b) ?? 0));
  const added = new Set(steps.added);
  steps.warnings = accepted
    .filter(({ contract }) => added.has(contract))
    .flatMap((row) =>
      warningsOn(row, stored.get(keyOf(row.contract))?.filter((one) => !steps.paired.has(one)) ?? []),
    );
  const changed = new Set(
    steps.updates.flatMap(({ row, stored, next }) => (next.notes === stored.notes ? [] : row)),
  );
  steps.caveats = accepted
    .filter((row) => row.doubts.length > 0 && (added.has(row.contract) || changed.has(row)))
    .map(({ line, name, doubts }) => ({ line, name, message: doubts.join(' ') }));
  return steps;
}
