// A row of a sheet as a forward: of a currency or a commodity, or with flows.
import { currentCalendar } from '../../../core/calendar/calendar.ts';
import { type IsoDate, isInCalendar } from '../../../core/calendar/dates.ts';
import { readDate, readDecimalWith } from '../../../core/locale/read.ts';
import { familyOf, type ProductCode } from '../../../core/products/catalogue.ts';
import type { BookEntry } from './book-entry.ts';
import { currenciesIn } from './cell-words.ts';
import { type BookKey, CHOICES } from './columns.ts';
import { datesOf, itemsOf, portionIn } from './history-cells.ts';

const OF_FLOWS: BookKey[] = ['flows', 'leverage', 'leveragedSide', 'buyerCap', 'sellerCap'];
const OF_COMMODITY: BookKey[] = ['underlying', 'priceLag', 'fxLag', 'adjustmentDates'];
const OF_ONE_FIXING: BookKey[] = ['fixingDate', 'cap', 'floor'];

export const FORWARD_COLUMNS: BookKey[] = [
  'side',
  'forwardRate',
  'observations',
  ...OF_ONE_FIXING,
  ...OF_FLOWS,
  ...OF_COMMODITY,
];

const BOND_COLUMNS: BookKey[] = [
  'index',
  'percent',
  'spread',
  'firstInterest',
  'firstAmortization',
  'events',
  'marketRate',
];

const CURRENCY = 'uma moeda, como USD';
const OTHER_KIND = 'não se aplica a este tipo de termo';

/** A sheet of forwards alone may call the agreed rate just "Taxa". */
function forwardRateOf(entry: BookEntry): string {
  const key = entry.has('forwardRate') || !entry.has('rate') ? 'forwardRate' : 'rate';
  if (key === 'forwardRate') entry.refuseAny(['rate'], 'não se aplica a um termo');
  if (entry.text(key)?.includes('%')) entry.refuse(key, 'é um percentual, e a taxa a termo é um preço');
  return entry.needed('forwardRate', entry.decimal(key));
}

/** `size` is the field that an observation's own amount goes in. */
function averageOf(entry: BookEntry, size: (amount: string) => object): object | undefined {
  const observations = itemsOf(entry, 'observations', (date, text) => {
    const amount = readDecimalWith(',', text);
    return text === '' ? { date } : amount && { date, ...size(amount) };
  });
  if (!observations && !entry.has('averageType')) return undefined;
  return {
    type: entry.needed('averageType', entry.choice('averageType', CHOICES.averageType)),
    observations: entry.needed('observations', observations),
  };
}

function commodityOf(entry: BookEntry): object {
  entry.refuseAny([...OF_FLOWS, ...OF_ONE_FIXING], OTHER_KIND);
  return {
    underlying: entry.needed('underlying', entry.text('underlying')),
    currency: entry.needed('baseCurrency', entry.text('baseCurrency')).toUpperCase(),
    quantity: entry.needed('quantity', entry.units()),
    forwardPrice: forwardRateOf(entry),
    forwardInBrl: entry.choice('forwardInBrl', CHOICES.forwardInBrl),
    priceLag: entry.integer('priceLag'),
    fxLag: entry.integer('fxLag'),
    adjustmentDates: datesOf(entry, 'adjustmentDates'),
    average: averageOf(entry, (quantity) => ({ quantity: Number(quantity) })),
  };
}

const FLOW = /^(.+?)(?: a ([\d.,]+))?(?: fixing (\S+))?$/;

function flowsOf(entry: BookEntry): object {
  entry.refuseAny([...OF_ONE_FIXING, 'observations'], OTHER_KIND);
  function usualFixing(date: IsoDate): IsoDate {
    const lag = entry.integer('lag');
    const doubt = 'A linha não diz o fixing de cada fluxo, nem a defasagem, e tomou-se o dia útil anterior.';
    if (lag === undefined && !entry.doubts.includes(doubt)) entry.doubts.push(doubt);
    return isInCalendar(date) ? currentCalendar().shift(date, -(lag ?? 1)) : date;
  }
  const flows = itemsOf(entry, 'flows', (date, text) => {
    const [, size = '', rate, fixing] = FLOW.exec(text) ?? [];
    const [portion, forwardRate] = [portionIn(size), rate && readDecimalWith(',', rate)];
    const fixingDate = fixing ? readDate(fixing) : usualFixing(date);
    return portion && fixingDate && (forwardRate ?? !rate)
      ? { date, fixingDate, ...portion, forwardRate }
      : undefined;
  });
  const factor = entry.decimal('leverage');
  function capOf(key: 'buyerCap' | 'sellerCap'): object | undefined {
    const amount = entry.amount(key);
    return amount
      ? { amount, type: entry.needed('capType', entry.choice('capType', CHOICES.capType)) }
      : undefined;
  }
  return {
    flows: entry.needed('flows', flows),
    leverage: factor && {
      factor,
      side: entry.needed('leveragedSide', entry.choice('leveragedSide', CHOICES.leveragedSide)),
    },
    buyerCap: capOf('buyerCap'),
    sellerCap: capOf('sellerCap'),
  };
}

function singleFixingOf(entry: BookEntry): object {
  entry.refuseAny(OF_FLOWS, OTHER_KIND);
  return {
    fixingDate: entry.date('fixingDate'),
    forwardInBrl: entry.choice('forwardInBrl', CHOICES.forwardInBrl),
    cap: entry.decimal('cap'),
    floor: entry.decimal('floor'),
    average: averageOf(entry, (notional) => ({ notional })),
  };
}

export function forwardIn(entry: BookEntry, product: ProductCode, maturityDate: IsoDate): object {
  const family = familyOf(product);
  const tradeDate = entry.needed('issueDate', entry.date('issueDate'));
  entry.refuseAny(BOND_COLUMNS, 'não se aplica a um termo');
  const common = {
    product,
    side: entry.needed('side', entry.choice('side', CHOICES.side)),
    tradeDate,
    maturityDate,
  };
  if (family === 'commodity-forward') return { ...common, ...commodityOf(entry) };
  entry.refuseAny([...OF_COMMODITY, 'quantity'], OTHER_KIND);
  const [baseCurrency, quoteCurrency = 'BRL'] = entry.needed(
    'baseCurrency',
    entry.worded('baseCurrency', currenciesIn, CURRENCY),
  );
  return {
    ...common,
    baseCurrency,
    quoteCurrency: entry.worded('quoteCurrency', currenciesIn, CURRENCY)?.[0] ?? quoteCurrency,
    notional: entry.needed('faceValue', entry.amount('faceValue')),
    forwardRate: forwardRateOf(entry),
    ...(family === 'currency-forward' ? singleFixingOf(entry) : flowsOf(entry)),
  };
}
