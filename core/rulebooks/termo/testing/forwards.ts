import { answerTo, refusalOf } from '../../../testing/requests.ts';
import { SERIES } from './market.ts';

const BOUGHT = { side: 'buyer', tradeDate: '2023-03-01', maturityDate: '2023-07-03' };
const DOLLARS = { ...BOUGHT, baseCurrency: 'USD', quoteCurrency: 'BRL', notional: '1234567.89' };

export const EUR_USD = { baseCurrency: 'EUR', quoteCurrency: 'USD', forwardRate: '1.07' };
export const IN_REAIS = { forwardInBrl: true, forwardPrice: '73.4519' };

export const fx = (terms) => ({
  product: 'FX-FORWARD',
  ...DOLLARS,
  forwardRate: '5.3',
  fixingDate: '2023-06-30',
  ...terms,
});

export const soy = (terms) => ({
  product: 'COMMODITY-FORWARD',
  ...BOUGHT,
  underlying: 'soy',
  currency: 'USD',
  quantity: 4507,
  forwardPrice: '14.3127',
  priceLag: 1,
  fxLag: 1,
  ...terms,
});

/** Gives each row its value of each list in `columns`. */
const withColumns = (rows, columns) =>
  rows.map((row, index) => ({
    ...row,
    ...Object.fromEntries(Object.entries(columns).map(([name, values]) => [name, values[index]])),
  }));

const FLOWS = [
  { date: '2023-04-03', fixingDate: '2023-03-31' },
  { date: '2023-05-02', fixingDate: '2023-04-28' },
  { date: '2023-06-01', fixingDate: '2023-05-31' },
  { date: '2023-07-03', fixingDate: '2023-06-30' },
];

export const flowForward = (terms, columns) => ({
  product: 'FLOW-FORWARD',
  ...DOLLARS,
  forwardRate: '5.02',
  flows: withColumns(FLOWS.toSpliced(2, 1), { percent: ['33.33333', '25.5', '41.16667'], ...columns }),
  ...terms,
});

export const tarf = (terms, columns) => ({
  product: 'TARF',
  ...DOLLARS,
  notional: '1000000',
  forwardRate: '5.02',
  flows: withColumns(FLOWS, { percent: ['25', '25', '25', '25'], ...columns }),
  ...terms,
});

export const average = (type, days, columns = {}) => ({
  type,
  observations: withColumns(
    days.map((day) => ({ date: `2023-${day}` })),
    columns,
  ),
});

/** A request over the made-up quotes, at maturity unless it has a `date`. Its `series` replace those of the same name. */
export const requestFor = (instrument, { series, market, ...rest } = {}) => ({
  rulebook: 'termo',
  date: instrument.maturityDate,
  instrument,
  market: { series: { ...SERIES, ...series }, ...market },
  ...rest,
});

export const answerFor = (instrument, rest) => answerTo(requestFor(instrument, rest));

export const valuesOf = (instrument, rest) => answerFor(instrument, rest).values;

export const settlementsOf = (instrument, rest) =>
  answerFor(instrument, rest).events.map(({ settlement }) => settlement);

export const warningsOf = (instrument, rest) => answerFor(instrument, rest).warnings.map(({ code }) => code);

export const refusalFor = (instrument, rest) => refusalOf(requestFor(instrument, rest));
