// The names under which a market gives the curves that price a forward, and the refusal when one is missing.
import { type MissingData, Refusal } from '../base/refusal.ts';
import type { IsoDate } from '../calendar/dates.ts';
import { formatDate } from '../locale/format.ts';
import { B3_CURVES, currencySeries, describeSeries, DI_CURVE, FORWARD_CURVES } from './series.ts';

/** The settlement rates of the DDI futures, which are the knots of the cupom sujo. */
export const DDI = 'DDI';

/** B3's published curves of each currency, by their codes in the TaxaSwap. */
export const CURRENCY_CURVES: Partial<
  Record<string, { name: string; forward: string; cleanCoupon: string }>
> = {
  USD: { name: 'dólar', forward: 'PTX', cleanCoupon: 'DOC' },
  EUR: { name: 'euro', forward: 'EUR', cleanCoupon: 'EUC' },
};

/** The cupom sujo as B3 publishes it. */
export const DIRTY_COUPON = 'DOL';

const PASTED = 'pasted ';

/** The name of the forward curve that a user gives for a series: a commodity's prices, or a currency's PTAX. */
export const pastedCurve = (series: string): string => PASTED + series;

/** The reverse of `pastedCurve`. It is undefined for a curve of B3's. */
export const pastedSeriesOf = (name: string): string | undefined =>
  name.startsWith(PASTED) ? name.slice(PASTED.length) : undefined;

export interface MissingCurve extends MissingData {
  /** The last earlier day that has the curve, which the user may accept instead. */
  latest?: IsoDate;
  /** The series whose forward curve the user can paste. */
  pasted?: string;
}

export const isMissingCurve = (missing: MissingData | undefined): missing is MissingCurve =>
  [DI_CURVE, B3_CURVES, FORWARD_CURVES].includes(missing?.series ?? '');

function refusal(lack: string, advice: string, field: string, missing: MissingCurve): Refusal {
  const other = missing.latest
    ? ` A última guardada é de ${formatDate(missing.latest)}, e só é usada se você pedir.`
    : '';
  return new Refusal({ code: 'missing-market-data', message: `${lack}. ${advice}${other}`, field, missing });
}

export const missingDiCurve = (date: IsoDate, latest?: IsoDate): Refusal =>
  refusal(
    `Falta a curva do DI futuro de ${formatDate(date)}`,
    'Sincronize, ou importe o TaxaSwap ou o boletim de preços da B3.',
    'market.diCurve',
    { series: DI_CURVE, dates: [date], latest },
  );

/** The dollar's curve can also be given as its coupon. The euro's can only be pasted, when a TaxaSwap lacks it. */
export function missingB3Curve(currency: string, date: IsoDate, latest?: IsoDate): Refusal {
  const pasted = currency === 'USD' ? undefined : currencySeries(currency).id;
  return refusal(
    `Falta a curva do ${CURRENCY_CURVES[currency]?.name ?? currency} de ${formatDate(date)}`,
    'Sincronize, ou importe o TaxaSwap da B3.',
    pasted ? `market.forwardCurves.${pasted}` : 'market.dollarCoupon',
    { series: B3_CURVES, dates: [date], latest, pasted },
  );
}

export const missingPastedCurve = (series: string, date: IsoDate, latest?: IsoDate): Refusal =>
  refusal(
    `Falta a curva a termo de ${describeSeries(series).name} de ${formatDate(date)}`,
    'Cole os seus vencimentos e preços.',
    `market.forwardCurves.${series}`,
    { series: FORWARD_CURVES, dates: [date], latest, pasted: series },
  );

export const shortPastedCurve = (series: string, date: IsoDate, wanted: IsoDate): Refusal =>
  refusal(
    `A curva a termo de ${describeSeries(series).name} não cobre ${formatDate(wanted)}`,
    'Cole uma que tenha vencimentos antes e depois dessa data.',
    `market.forwardCurves.${series}`,
    { series: FORWARD_CURVES, dates: [date], pasted: series },
  );
