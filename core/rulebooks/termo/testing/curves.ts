import { SERIES } from './market.ts';

const vertices = (text, name = 'rate') =>
  [...text.matchAll(/(\S+) (\S+)/g)].map(([, day, value]) => ({ date: `2023-${day}`, [name]: value }));

export const TODAY = '2023-04-03';

/** Made-up curves of that day; the same as in worked-market.py. */
export const MARKET = {
  series: { ...SERIES, di: { [TODAY]: '13.65' } },
  diCurve: vertices('05-02 13.642  06-01 13.611  07-03 13.55  08-01 13.402'),
  dollarCoupon: vertices('05-02 7.125  06-01 6.31  07-03 6.004  08-01 5.9'),
  forwardCurves: {
    'ptax-eur': vertices('04-04 5.5183  06-01 5.6012345  08-01 5.7023456', 'price'),
    soy: vertices('05-12 14.80  07-14 14.20', 'price'),
  },
};

const PAIR = {
  side: 'buyer',
  tradeDate: '2023-02-01',
  maturityDate: '2023-06-15',
  baseCurrency: 'USD',
  quoteCurrency: 'BRL',
  notional: '1000000',
};

export const NDF = { ...PAIR, product: 'FX-FORWARD', forwardRate: '5.10', fixingDate: '2023-06-14' };

export const FLOWS = {
  ...PAIR,
  product: 'FLOW-FORWARD',
  forwardRate: '5.05',
  flows: [
    { date: '2023-05-15', fixingDate: '2023-05-12', percent: '50' },
    { date: '2023-06-15', fixingDate: '2023-06-14', percent: '50' },
  ],
};

export const SOY = {
  product: 'COMMODITY-FORWARD',
  side: 'buyer',
  tradeDate: '2023-02-01',
  maturityDate: '2023-06-15',
  underlying: 'soy',
  currency: 'USD',
  quantity: 10000,
  forwardPrice: '14',
  priceLag: 1,
  fxLag: 1,
};

export const onTheDay = (instrument, asked = {}) => ({
  rulebook: 'termo',
  date: TODAY,
  instrument,
  market: MARKET,
  ...asked,
});
