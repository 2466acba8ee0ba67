// A position at its purchase rate and at ANBIMA's, and its risk.
import { calendarAsOf } from '../calendar/calendar.ts';
import type { IsoDate } from '../calendar/dates.ts';
import { formatDate, formatDecimal } from '../locale/format.ts';
import { caveatIn, type Warning } from '../trace/warning.ts';
import type { Curve, Rated } from './curve.ts';
import { measured } from './measured.ts';
import { amountOf } from './money.ts';
import type { Paper, UnitPrice } from './paper.ts';
import { duesAfter } from './payments.ts';
import type { AtRate, PositionRow, Risk } from './rows.ts';
import { type Lot, type Owned, quantityIn } from './trades.ts';

/** ANBIMA's indicative rate for a paper on a day, with the PU that it published, if that is stored. */
export interface PublishedRate {
  date: IsoDate;
  rate: string;
  pu?: string;
}

/** A published PU this far from the one that the terms give, as a share of it, means that a term is probably wrong. */
const DOUBTFUL_GAP = 0.001;

function rated(source: string, quote: PublishedRate, date: IsoDate, otherwise: Warning[] = []): Rated {
  const message = `Hipótese: vale a taxa ${source} de ${formatDate(quote.date)}, ${formatDecimal(quote.rate)}%.`;
  return {
    rate: quote.rate,
    warnings: quote.date === date ? otherwise : [{ code: 'assumed-market-data', message }],
  };
}

/** The rate for a federal bond with no purchase price: ANBIMA's or the sheet's, whichever is the more recent. */
export function standInRate(
  { statedRate }: Owned,
  published: PublishedRate | undefined,
  date: IsoDate,
): Rated | undefined {
  const takesStated =
    statedRate && (!published || (statedRate.date > published.date && statedRate.date <= date));
  const [source, quote] = takesStated ? ['da planilha', statedRate] : ['da ANBIMA', published];
  const message = `Sem o preço de compra, a posição está à taxa ${source}.`;
  return quote && rated(source, quote, date, [{ code: 'no-purchase-price', message }]);
}

type Priced = UnitPrice | { problem: string };

function atMarket(
  priced: Priced,
  published: PublishedRate,
  quantity: number,
  date: IsoDate,
): PositionRow['atMarket'] {
  const { rate, pu } = published;
  if (pu && published.date === date) {
    const isApart = 'pu' in priced && Math.abs(Number(priced.pu) / Number(pu) - 1) > DOUBTFUL_GAP;
    const caveat =
      isApart && !caveatIn(priced.warnings)
        ? `Vale o PU que a ANBIMA publicou, mas as condições cadastradas dão ${formatDecimal(priced.pu)}. Confira-as.`
        : undefined;
    return { rate, pu, amount: amountOf(pu, quantity), caveat };
  }
  if ('problem' in priced) return priced;
  const warnings = [...rated('da ANBIMA', published, date).warnings, ...priced.warnings];
  return { rate, pu: priced.pu, amount: amountOf(priced.pu, quantity), caveat: caveatIn(warnings) };
}

function riskOf(paper: Paper, priced: Priced, quantity: number, date: IsoDate): PositionRow['risk'] {
  if (!('problem' in priced)) {
    const { duration = '0', dv01, warnings } = priced;
    return { duration, dv01: dv01 && amountOf(dv01, quantity), caveat: caveatIn(warnings) };
  }
  // The duration of a single payment is its term, whatever the rate.
  const [only, other] = duesAfter(paper, date).filter(({ isDue }) => isDue);
  const single: Risk | undefined = only && {
    duration: String(calendarAsOf(date).businessDays(date, only.date)),
  };
  return other || !single ? priced : single;
}

/** The risk is measured at ANBIMA's rate, or else at the purchase rate, or else at the paper's own. */
export function ratesOn(
  curve: Curve,
  lots: Lot[],
  { published, curveRate }: { published?: PublishedRate; curveRate?: string },
  date: IsoDate,
): Pick<PositionRow, 'atPurchase' | 'atMarket' | 'risk'> {
  const { paper } = curve;
  const quantity = quantityIn(lots);
  const atPurchase = lots.every(({ price }) => price)
    ? measured((): AtRate & { caveat?: string } => {
        const { warnings, ...figures } = curve.atPurchaseRate(lots, date);
        return { ...figures, caveat: caveatIn(warnings) };
      })
    : undefined;
  const purchaseRate = atPurchase && 'rate' in atPurchase ? atPurchase.rate : undefined;
  const rate = published?.rate ?? purchaseRate ?? curveRate ?? paper.ownRate(date) ?? '0';
  const priced = measured(() => paper.priceOn(date, { rate, risk: true }));
  return {
    atPurchase,
    atMarket: published && atMarket(priced, published, quantity, date),
    risk: riskOf(paper, priced, quantity, date),
  };
}
