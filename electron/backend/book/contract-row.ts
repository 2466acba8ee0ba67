// The terms that a row of a user's sheet spells out.
import { anniversaryIn } from '../../../core/calendar/anniversaries.ts';
import { addDays, addMonths, dayOf, type IsoDate, monthsBetween } from '../../../core/calendar/dates.ts';
import { Decimal } from '../../../core/decimal/decimal.ts';
import type { Terms } from '../../../core/engine/request.ts';
import { formatDate, formatDecimal, formatList, formatQuoted } from '../../../core/locale/format.ts';
import { familyOf, isUnder, type ProductCode, PRODUCTS } from '../../../core/products/catalogue.ts';
import type { RulebookId } from '../../../core/products/rulebooks.ts';
import { keyIn } from '../tables/sheet.ts';
import type { BookEntry } from './book-entry.ts';
import { currenciesIn, dayCountIn, monthsIn, rulebookIn, speaksOfPayments } from './cell-words.ts';
import { type BookKey, CHOICES, HEADERS } from './columns.ts';
import { FORWARD_COLUMNS, forwardIn } from './forward-row.ts';
import { datesOf, historyOf, installmentsOf, type Rates } from './history-cells.ts';
import { federalMaturityOf, neededProductOf } from './paper-cells.ts';
import { statedRemuneration } from './rate-cells.ts';
import { wordingOf } from './sheet/header-words.ts';

const oneOf = (choices: object): string => formatList(Object.keys(choices), 'ou');

const [RULEBOOK_NAMES, DAY_COUNTS] = [oneOf(CHOICES.rulebook), oneOf(CHOICES.dayCount)];
const FOREIGN_MONEY = /us\$|€|\b(usd|eur)\b/i;
const LEAST_PERCENT = 5;
const USUAL_FACE_VALUE = 1000;
const FACE_VALUE_PLACES = 8;

function remunerationOf(entry: BookEntry): Rates & { indexation?: object } {
  const { percent, rate, ...stated } = statedRemuneration(entry, true);
  const [index, lag] = [entry.needed('index', stated.index), entry.integer('lag')];
  function either<Value>(
    key: BookKey,
    inColumn: Value | undefined,
    inRate: Value | undefined,
  ): Value | undefined {
    if (inRate && entry.has(key) && inColumn !== inRate) entry.refuse(key, 'contradiz o que a taxa diz');
    return inRate ?? inColumn;
  }
  function fixedAt(value: string): object {
    const period = either(
      'period',
      entry.choice('period', CHOICES.period),
      stated.period === 'year' && !entry.has('period') ? undefined : stated.period,
    );
    return {
      rate: value,
      dayCount: either(
        'dayCount',
        entry.worded('dayCount', entry.leniently(dayCountIn), DAY_COUNTS),
        stated.dayCount,
      ),
      period,
    };
  }
  const fixed = rate && (index === 'fixed' || Number(rate) !== 0) ? fixedAt(rate) : undefined;
  const isWhole = percent === undefined || Number(percent) === 100;
  if (index === 'fixed') {
    if (!isWhole) throw entry.problem('percent', 'não se aplica a um prefixado');
    return { fixed: entry.needed('rate', fixed) };
  }
  if (index === 'di' || index === 'selic') {
    const isImplied = !fixed && percent === undefined && !entry.hasColumn('percent') && !entry.has('index');
    if (isImplied) entry.doubts.push('A linha não diz o percentual do indexador, e tomou-se 100%.');
    else if (!fixed) entry.needed('percent', percent);
    if (Number(percent) < LEAST_PERCENT)
      throw entry.problem('percent', 'é baixo demais: escreva 92,52 para 92,52%');
    return { fixed, floating: { index, percent: isImplied ? '100' : percent, lag } };
  }
  if (index === 'usd' || index === 'eur') {
    if (!isWhole) throw entry.problem('percent', 'a correção por moeda é sempre de 100% da variação');
    return { fixed, indexation: { index, fixingLag: entry.needed('lag', lag) } };
  }
  return {
    fixed,
    indexation: {
      index,
      percent,
      lag,
      frequency: entry.needed('frequency', entry.choice('frequency', CHOICES.frequency)),
      anniversaryDay: entry.integer('anniversaryDay'),
      truncatesRatio: entry.choice('truncatesRatio', CHOICES.truncatesRatio),
    },
  };
}

interface Life {
  issueDate: IsoDate;
  maturityDate: IsoDate;
}

/** "Semestral" alone gives the dates only where counting from the issue and back from maturity give the same ones. */
function firstCouponOf(
  entry: BookEntry,
  everyMonths: number,
  { issueDate, maturityDate }: Life,
): IsoDate | undefined {
  if (dayOf(issueDate) !== dayOf(maturityDate) || monthsBetween(issueDate, maturityDate) % everyMonths !== 0)
    return undefined;
  const first = anniversaryIn(addMonths(issueDate, everyMonths), dayOf(issueDate));
  entry.doubts.push(
    `A linha não diz quando começam os juros, e tomou-se ${formatDate(first)}, sem carência.`,
  );
  return first;
}

function scheduleOf(entry: BookEntry, first: BookKey, every: BookKey, life?: Life): object | undefined {
  const text = entry.text(every);
  const everyMonths =
    text && (monthsIn(text) ?? Number(/^(\d+) meses$/.exec(text)?.[1] ?? entry.integer(every)));
  const from =
    entry.date(first) ?? (life && everyMonths ? firstCouponOf(entry, everyMonths, life) : undefined);
  if (from === undefined && !everyMonths) return undefined;
  return { from: entry.needed(first, from), everyMonths: entry.needed(every, everyMonths) };
}

function interestScheduleOf(entry: BookEntry, life: Life): object | undefined {
  const dates = datesOf(entry, 'interestDates');
  if (!dates) return scheduleOf(entry, 'firstInterest', 'interestMonths', life);
  if (entry.has('firstInterest'))
    entry.refuse('interestDates', 'dispensa as colunas de primeiros juros e de intervalo');
  return { dates };
}

/** The other columns of the purchase are read only with a holder, which is what asks for the tax. */
export function holdingOf(entry: BookEntry): object | undefined {
  const holder = entry.choice('holder', CHOICES.holder);
  return holder === undefined
    ? undefined
    : { holder, purchaseDate: entry.date('purchaseDate'), purchasePrice: entry.amount('purchasePrice') };
}

function repaymentsOf(entry: BookEntry, rulebook: string): object {
  const [schedule, events] = [
    scheduleOf(entry, 'firstAmortization', 'amortizationMonths'),
    installmentsOf(entry),
  ];
  if (rulebook === 'rta' && !schedule) return { prepayments: events };
  if (!schedule && !events) return {};
  const base = entry.needed('amortizationBase', entry.choice('amortizationBase', CHOICES.amortizationBase));
  return { amortization: { base, schedule, installments: events } };
}

/** "Valor nominal" is that of all the units where it is a thousand for each, and the position is about as much. */
function totalIn(entry: BookEntry, stated: string): string | undefined {
  const units = entry.quantity() ?? 1;
  if (units === 1 || Number(stated) !== units * USUAL_FACE_VALUE || !entry.has('position')) return undefined;
  if (Number(entry.amount('position')) / Number(stated) >= Math.sqrt(units)) return undefined;
  entry.doubts.push(`O valor nominal, ${formatDecimal(stated)}, foi tomado como o de todas as unidades.`);
  return stated;
}

/** A sheet may give what was invested in all the units, and not the face value of one. */
function faceValueOf(entry: BookEntry, issueDate: IsoDate): string {
  for (const key of ['faceValue', 'invested'] as const)
    if (FOREIGN_MONEY.test(`${entry.column(key)?.header} ${entry.peek(key)}`))
      entry.refuse(key, 'está em moeda estrangeira: informe o valor em reais');
  const [stated, invested] = [entry.amount('faceValue'), entry.amount('invested')];
  const key = stated === undefined ? 'invested' : 'faceValue';
  const { ideas } = wordingOf(entry.column(key)?.header ?? '');
  if (ideas.has('aplicacao') && entry.has('purchaseDate') && (entry.date('purchaseDate') ?? '') > issueDate)
    throw entry.problem(
      'faceValue',
      `o papel foi comprado depois da emissão, e ${formatQuoted(entry.peek(key))} é o preço pago. Informe o valor na emissão`,
    );
  const total = stated === undefined ? invested : totalIn(entry, stated);
  if (total === undefined) return entry.needed('faceValue', stated);
  const unit = new Decimal(total).div(entry.units() ?? 1);
  if (!unit.isFinite() || unit.decimalPlaces() > FACE_VALUE_PLACES)
    entry.refuse('invested', 'não se divide pela quantidade: informe o valor nominal unitário');
  return unit.toFixed();
}

/** A column headed "Prazo" may have the calendar days from the issue in the place of a date. */
function maturityOf(entry: BookEntry): IsoDate | undefined {
  const days =
    entry.column('maturityDate')?.header.match(/prazo/i) &&
    /^\d\.?\d{0,3}$/.exec(entry.text('maturityDate') ?? '');
  const issueDate = days ? entry.date('issueDate') : undefined;
  if (!days || !issueDate) return entry.date('maturityDate');
  const date = addDays(issueDate, Number(days[0].replace('.', '')));
  entry.doubts.push(`O prazo foi contado em dias corridos desde a emissão, até ${formatDate(date)}.`);
  return date;
}

function doubtCurrency(entry: BookEntry, { indexation }: { indexation?: object }): void {
  const text = entry.has('baseCurrency') ? entry.text('baseCurrency') : undefined;
  if (text && currenciesIn(text)?.[0] !== 'BRL')
    entry.doubts.push(
      `A linha dá a moeda ${formatQuoted(text)}, e os valores foram tomados em reais${indexation ? '' : ', sem correção'}.`,
    );
}

function instrumentOf(entry: BookEntry, product: ProductCode, rulebook: string): object {
  if (familyOf(product) === 'federal')
    return { product, maturityDate: entry.needed('maturityDate', federalMaturityOf(entry, product)) };
  const maturityDate = entry.needed('maturityDate', maturityOf(entry));
  if (isUnder(product, 'termo')) return forwardIn(entry, product, maturityDate);
  const issueDate = entry.needed('issueDate', entry.date('issueDate'));
  const faceValue = faceValueOf(entry, issueDate);
  entry.refuseAny(FORWARD_COLUMNS, 'só se aplica a um termo');
  const remuneration = remunerationOf(entry);
  const interestSchedule = interestScheduleOf(entry, { issueDate, maturityDate });
  doubtCurrency(entry, remuneration);
  const telling = interestSchedule
    ? undefined
    : [entry.peek('product'), entry.peek('name')].find(speaksOfPayments);
  if (telling) entry.doubts.push(`O que o nome diz, ${formatQuoted(telling)}, não entrou na conta.`);
  return {
    product,
    issueDate,
    accrualStart: entry.date('accrualStart'),
    maturityDate,
    faceValue,
    ...remuneration,
    interestSchedule,
    ...repaymentsOf(entry, rulebook),
    ...historyOf(entry, remuneration),
    incentivized: entry.text('holder') && entry.choice('incentivized', CHOICES.incentivized),
  };
}

export function withoutBlanks(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutBlanks);
  if (typeof value !== 'object' || value === null) return value;
  const filled: Record<string, unknown> = {};
  for (const name in value) {
    const field = (value as Record<string, unknown>)[name];
    if (field !== undefined) filled[name] = withoutBlanks(field);
  }
  return filled;
}

/**
 * Whether the row asks for a price at its market rate. A custodian may print that rate beside a value on the curve, or
 * for a product that ANBIMA does not price, and it is then only for information.
 */
export function hasMarketRate(entry: BookEntry, product: ProductCode): boolean {
  const header = entry.column('marketRate')?.header;
  if (header === undefined) return false;
  if (entry.isClaimAt('curva')) return familyOf(product) === 'federal';
  return isUnder(product, 'anbima') || keyIn(HEADERS, { text: header }) !== undefined;
}

/** A rulebook that is given for all rows is only for those whose product it accepts. */
export function statedRulebook(entry: BookEntry, product: ProductCode): RulebookId | undefined {
  const stated = entry.worded('rulebook', entry.leniently(rulebookIn), RULEBOOK_NAMES);
  const isOwn = entry.has('rulebook');
  return stated && (isOwn || (isUnder(product, stated) && !hasMarketRate(entry, product)))
    ? stated
    : undefined;
}

/** A row's terms, in the request's shape. Their rulebook is what checks them. */
export function termsIn(entry: BookEntry): Terms {
  const product = neededProductOf(entry);
  const stated = statedRulebook(entry, product);
  // The two registries give different digits for the same terms, so neither can be taken for granted.
  if (!stated && isUnder(product, 'rta') && isUnder(product, 'cetip21'))
    throw entry.problem('rulebook', 'diga se o registro é no RTA ou no CETIP21');
  const [usual] = PRODUCTS[product].rulebooks;
  const rulebook = stated ?? (hasMarketRate(entry, product) && usual !== 'termo' ? 'anbima' : usual);
  if (rulebook !== 'anbima' && hasMarketRate(entry, product))
    entry.refuseAny(['marketRate'], 'só se aplica à regra ANBIMA');
  const terms = {
    rulebook,
    instrument: instrumentOf(entry, product, rulebook),
    ...(rulebook !== 'termo' && { quantity: entry.quantity(), holding: holdingOf(entry) }),
  };
  return withoutBlanks(terms) as Terms;
}
