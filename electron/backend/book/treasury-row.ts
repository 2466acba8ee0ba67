// One price of the Treasury's Tesouro Direto file, as a request.
import { invalidInput } from '../../../core/base/refusal.ts';
import { calendarAsOf } from '../../../core/calendar/calendar.ts';
import { isInCalendar } from '../../../core/calendar/dates.ts';
import { reproduces } from '../../../core/check/claim.ts';
import { Decimal } from '../../../core/decimal/decimal.ts';
import { calculate } from '../../../core/engine/calculate.ts';
import { formatDate, formatDecimal, formatQuoted } from '../../../core/locale/format.ts';
import type { Market } from '../../../core/market/market.ts';
import { type CodeOf, PRODUCTS, codesByName, codesOf } from '../../../core/products/catalogue.ts';
import { caveatIn } from '../../../core/trace/warning.ts';
import { type SheetRow, simplified } from '../tables/sheet.ts';
import type { BookRow, Outcome } from './outcome.ts';

/** A row of the file has a price to buy and one to sell. Each becomes a row of the book, with these columns. */
export const TREASURY_PRICE = {
  title: ['Tipo Titulo'],
  maturityDate: ['Data Vencimento'],
  date: ['Data Base'],
  side: ['Ponta'],
  rate: ['Taxa'],
  pu: ['PU'],
};

export type Side = 'compra' | 'venda';

type Entry = SheetRow<keyof typeof TREASURY_PRICE>;

const TITLES = new Map(
  Object.entries(codesByName(codesOf('federal'))).map(([name, code]) => [simplified(name), code]),
);

/** Until this day a sale settled on the next business day, as a purchase still does. */
const SAME_DAY_SALES_FROM = '2021-09-13';

const PUBLISHED_PLACES = 2;
const RATE_STEP = '0.01';

function productOf(entry: Entry): CodeOf<'federal'> {
  const title = entry.needed('title', entry.text('title'));
  const product = TITLES.get(simplified(title));
  if (product) return product;
  throw invalidInput(
    /^tesouro (renda|educa)\b/.test(simplified(title))
      ? `O ${title} é uma NTN-B1, paga em parcelas mensais, e o Aferir não a calcula.`
      : `O Aferir não conhece o título ${formatQuoted(title)}.`,
  );
}

export function treasuryName(entry: Entry): string {
  const day = (key: 'date' | 'maturityDate'): string =>
    (entry.text(key) ?? '').replace(/^\d{4}-\d\d-\d\d$/, (iso) => formatDate(iso));
  const title = entry.text('title') ?? '';
  const product = TITLES.get(simplified(title));
  return `${product ? PRODUCTS[product].name : title} ${day('maturityDate')}, ${entry.text('side') ?? ''} de ${day('date')}`;
}

export function treasuryRow(entry: Entry): Partial<BookRow> {
  const product = productOf(entry);
  const { index } = PRODUCTS[product];
  const maturityDate = entry.needed('maturityDate', entry.date('maturityDate'));
  const day = entry.needed('date', entry.date('date'));
  if (!isInCalendar(day)) entry.refuse('date', 'está fora do calendário');
  const isNextDay = entry.text('side') === 'compra' || day < SAME_DAY_SALES_FROM;
  const isTraded = isNextDay && calendarAsOf(day).isBusinessDay(day);
  return {
    request: {
      rulebook: 'anbima',
      instrument: { product, maturityDate },
      date: isNextDay ? calendarAsOf(day).shift(day, 1) : day,
      rate: entry.needed('rate', entry.rate('rate')),
      // The Treasury corrects the VNA by calendar days, with what was known of the index on the day of the trade.
      ...((index === 'ipca' || index === 'igpm') && {
        proRata: 'calendar',
        ...(isTraded && { tradeDate: day }),
      }),
    },
    figure: 'pu',
    claim: { written: entry.needed('pu', entry.claimed('pu', PUBLISHED_PLACES)), scale: 0 },
    isRateCut: index === 'selic',
  };
}

/**
 * The Tesouro Selic trades at a rate of four places, of which the file prints two. A price that some rate near the
 * printed one gives can be neither confirmed nor called wrong.
 */
export function outcomeOfCutRate({ request, claim }: BookRow, market: Market): Outcome | undefined {
  const claimed = claim?.written;
  if (request?.rulebook !== 'anbima' || !request.rate || !claimed) return undefined;
  const { rate, ...unpriced } = request;
  const printed = calculate(request, market, { valuesOnly: true });
  const result = 'error' in printed ? undefined : printed.values.pu;
  if ('error' in printed || !result || reproduces(result, claimed)) return undefined;
  const solved = calculate({ ...unpriced, price: claimed }, market, { valuesOnly: true });
  const implied = 'error' in solved ? undefined : solved.values.rate;
  if (!implied || new Decimal(implied).minus(rate).abs().gte(RATE_STEP)) return undefined;
  return {
    status: 'inconclusive',
    result,
    difference: new Decimal(claimed).minus(result).toFixed(),
    remark: [
      `O arquivo dá a taxa do Tesouro Selic com 2 casas, e ela tem 4. O PU corresponde a cerca de ${formatDecimal(implied)}%.`,
      ...printed.warnings.map(({ message }) => message),
    ].join(' '),
    caveat: caveatIn(printed.warnings),
  };
}
