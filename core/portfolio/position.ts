// A saved contract as a row of the portfolio.
import { attempt, type RefusalData } from '../base/refusal.ts';
import type { IsoDate } from '../calendar/dates.ts';
import { contractOf, type TermoTerms, type Terms, termsSchema } from '../engine/request.ts';
import type { Market } from '../market/market.ts';
import { overlay } from '../market/overlay.ts';
import { familyOf, PRODUCTS } from '../products/catalogue.ts';
import { describeIndexer, describeRemuneration } from '../products/terms-text.ts';
import { parse } from '../schema/parse.ts';
import { caveatIn, type Warning } from '../trace/warning.ts';
import { Curve } from './curve.ts';
import { forwardOn, unitOf } from './forward-row.ts';
import { incomeOf } from './income.ts';
import { measured } from './measured.ts';
import { type BondTerms, Paper } from './paper.ts';
import { type PublishedRate, ratesOn, standInRate } from './rates.ts';
import type { Identity, PositionRow } from './rows.ts';
import { lotsBought, lotsOn, type Owned, quantityIn, statedQuantity } from './trades.ts';

export interface Valuation {
  date: IsoDate;
  /** The income is of the days after this one. */
  since: IsoDate;
  market: Market;
  published?: PublishedRate;
  /** What is known against the contract's terms. */
  remarks?: Warning[];
  /** The value on the curve is quick. The income takes longer, and the values at a rate and the risk take the longest. */
  detail: 'value' | 'income' | 'all';
}

type Figures = Omit<PositionRow, keyof ReturnType<typeof descriptionOf>>;

const ONE_UNIT: Warning = { code: 'no-quantity', message: 'Sem quantidade, a posição é a de um título.' };

export const identityOf = ({ id, name, code, counterparty, portfolio }: Identity): Identity => ({
  id,
  name,
  code,
  counterparty,
  portfolio,
});

function descriptionOf(
  contract: Identity & Owned,
): Identity & Pick<PositionRow, 'product' | 'conditions' | 'issuer' | 'indexer' | 'maturityDate'> {
  const { terms, counterparty } = contract;
  const { product, maturityDate } = terms.instrument;
  return {
    ...identityOf(contract),
    product: PRODUCTS[product].name,
    conditions: describeRemuneration(terms),
    issuer: familyOf(product) === 'federal' ? 'Tesouro Nacional' : counterparty,
    indexer: describeIndexer(terms),
    maturityDate,
  };
}

const noted = (warnings: Warning[]): Pick<PositionRow, 'warnings' | 'caveat'> => ({
  warnings: [...new Set(warnings.map(({ message }) => message))],
  caveat: caveatIn(warnings),
});

const refused = ({ message, missing, problems }: RefusalData): Figures => ({
  status: 'refused',
  refusal: { message: problems?.[0]?.message ?? message, series: missing?.series },
  warnings: [],
});

export function paperOf({ terms, assumptions }: Owned, market: Market, date: IsoDate): Paper {
  const assumes = Object.keys(assumptions).length > 0;
  return new Paper(
    parse(termsSchema, terms) as BondTerms,
    assumes ? overlay(market, { assume: assumptions }, date) : market,
    date,
  );
}

function bondFigures(
  contract: Owned,
  { date, since, market, published, remarks = [], detail }: Valuation,
): Figures {
  const paper = paperOf(contract, market, date);
  const { start, end } = paper.life;
  const { sales, purchases, terms } = contract;
  const bought = lotsBought(contract, start);
  const lots = lotsOn(bought, sales, date);
  const quantity = quantityIn(lots);
  if (bought.every((lot) => lot.date > date)) return { status: 'future', warnings: [] };

  const curve = new Curve(paper, standInRate(contract, published, date));
  // The day's value comes first, so that its warnings are not mixed with those of the period's other days.
  const valued = attempt(() => curve.valueOn(lots, date));
  if ('error' in valued) return { ...refused(valued.error), quantity };
  const wasOver = since >= end || (quantity === 0 && !sales?.some((sale) => sale.date > since));
  const income =
    wasOver || detail === 'value'
      ? undefined
      : measured(() => incomeOf(curve, { bought, sales }, since, date));
  if (quantity === 0 || date >= end)
    return {
      status: quantity === 0 ? 'sold' : 'matured',
      // Where the terms came from still bears on the income, and on whether the paper has matured at all.
      warnings: remarks.flatMap(({ code, message }) => (code === 'terms-source' ? message : [])),
      income,
    };

  const hasQuantity = purchases?.length || statedQuantity(terms);
  return {
    status: 'held',
    quantity,
    pu: valued.pu,
    curveRate: valued.rate,
    amount: valued.amount,
    ...noted([...remarks, ...valued.warnings, ...(hasQuantity ? [] : [ONE_UNIT])]),
    income,
    ...(detail === 'all' && ratesOn(curve, lots, { published, curveRate: valued.rate }, date)),
  };
}

function forwardFigures(
  terms: TermoTerms,
  assume: Owned['assumptions'],
  { date, market }: Valuation,
): Figures {
  const { start, end } = lifeOf(terms);
  if (date < start || date > end) return { status: date < start ? 'future' : 'matured', warnings: [] };
  const { forward, warnings } = forwardOn({ ...terms, date, market: { assume } }, market);
  return { status: 'held', forward, ...noted(warnings) };
}

export const lifeOf = (terms: Terms): { start: IsoDate; end: IsoDate } =>
  contractOf(parse(termsSchema, terms)).life;

/** A contract that cannot be valued still has its row, which says why. */
export function positionRow(contract: Identity & Owned, valuation: Valuation): PositionRow {
  const { terms, assumptions } = contract;
  const figures = attempt(() =>
    terms.rulebook === 'termo'
      ? forwardFigures(terms, assumptions, valuation)
      : bondFigures(contract, valuation),
  );
  return {
    ...descriptionOf(contract),
    ...(terms.rulebook === 'termo' && { forward: { unit: unitOf(terms) } }),
    ...('error' in figures ? refused(figures.error) : figures),
  };
}
