// What one row of a user's own sheet asks: its terms, spelt out or by their code, its day and its claims.
import type { IsoDate } from '../../../core/calendar/dates.ts';
import { writtenPlaces } from '../../../core/decimal/decimal.ts';
import type { Request, Terms } from '../../../core/engine/request.ts';
import { formatDate, formatDecimal, formatQuoted } from '../../../core/locale/format.ts';
import type { Purchase } from '../../../core/portfolio/trades.ts';
import { familyOf, PRODUCTS } from '../../../core/products/catalogue.ts';
import { requestFor } from '../debentures/coded-request.ts';
import { type Coded, unknownCode } from '../debentures/codes.ts';
import type { ContractData } from '../store/contract-store.ts';
import { simplified } from '../tables/sheet.ts';
import type { BookEntry } from './book-entry.ts';
import { productLeading } from './cell-words.ts';
import { type BookKey, CHOICES, RISK_FIGURES } from './columns.ts';
import { holdingOf, statedRulebook, termsIn, withoutBlanks } from './contract-row.ts';
import type { SheetLayout } from './layout.ts';
import { mismatchesOf } from './mismatches.ts';
import type { BookRow, Claim } from './outcome.ts';
import { marketRateIn, statedRemuneration } from './rate-cells.ts';
import type { RowContext } from './row-context.ts';
import { valueOf } from './row-verdict.ts';
import { wordingOf } from './sheet/header-words.ts';

const [CENTAVO, CENTAVO_PLACES] = [0.01, 2];
const NAME_LENGTH = 200;

export function unitFigure({ rulebook }: Pick<Terms, 'rulebook'>, isPriced: boolean): string {
  return { rta: 'updatedValue', cetip21: 'pu', termo: 'settlement', anbima: isPriced ? 'pu' : 'puPar' }[
    rulebook
  ];
}

const nameOf = (entry: BookEntry): string | undefined => entry.verbatim('name') ?? entry.text('code');

/** A row that spells out its terms is read as it is written, whatever its code stands for. */
function codedIn(entry: BookEntry, { codes }: RowContext, date: IsoDate): Coded | undefined {
  const code = entry.text('code');
  const product = productLeading(entry.text('product') ?? entry.text('name') ?? code ?? '');
  const isFederal = product !== undefined && familyOf(product) === 'federal';
  const isSpeltOut = isFederal
    ? entry.has('maturityDate')
    : entry.has('issueDate') && (entry.has('faceValue') || entry.has('invested'));
  if (!code || isSpeltOut) return undefined;
  if (codes.find(code)) return codes.on(code, date, entry.has('marketRate'));
  if (!entry.has('issueDate')) throw unknownCode(code);
  return undefined;
}

function termsByCode(entry: BookEntry, { terms }: Coded, date: IsoDate): Terms {
  const stated = { ...statedRemuneration(entry), maturityDate: entry.date('maturityDate') };
  entry.text('product');
  // The doubts on how a rate was read do not concern a row whose rate comes from its code.
  entry.doubts.splice(0);
  entry.conflicts.push(...mismatchesOf(terms, date, stated));
  if (terms.rulebook === 'termo') return terms;
  const rulebook =
    statedRulebook(entry, terms.instrument.product) ?? (entry.has('marketRate') ? 'anbima' : terms.rulebook);
  const quantity = entry.integer('quantity');
  return withoutBlanks({
    rulebook,
    instrument: terms.instrument,
    quantity,
    holding: holdingOf(entry),
  }) as Terms;
}

function marketRateOf(entry: BookEntry, { instrument }: Terms): string | undefined {
  const isSpread =
    PRODUCTS[instrument.product].index === 'selic' ||
    ('floating' in instrument && instrument.floating !== undefined);
  const header = entry.column('rate')?.header;
  // A federal bond has no rate of its own, so the one beside it is the one that it was traded at, unless it is its coupon.
  const isTraded =
    familyOf(instrument.product) === 'federal' &&
    !entry.has('marketRate') &&
    header &&
    !/cupom|juros/.test(simplified(header));
  if (isTraded)
    entry.doubts.push(`A coluna ${formatQuoted(header)} foi tomada como a taxa de mercado do título.`);
  return marketRateIn(entry, isTraded ? 'rate' : 'marketRate', isSpread);
}

function claimIn(entry: BookEntry, key: BookKey): Claim | undefined {
  const scale = Math.max(0, entry.column(key)?.scale ?? 0);
  const written = entry.claimed(key, scale > 0 ? 0 : CENTAVO_PLACES);
  return written === undefined ? undefined : { written, scale };
}

function claimsOf(
  entry: BookEntry,
  terms: Terms,
  isPriced: boolean,
): Pick<BookRow, 'figure' | 'claim' | 'position' | 'mayBePosition' | 'isInconsistent'> {
  const [stated, unit] = [entry.choice('figure', CHOICES.figure), unitFigure(terms, isPriced)];
  const [claim, position] = [claimIn(entry, 'claim'), claimIn(entry, 'position')];
  const quantity = 'quantity' in terms ? terms.quantity : undefined;
  if (stated)
    return { figure: stated === 'pu' && terms.rulebook === 'rta' ? unit : stated, claim: claim ?? position };
  const isMarked =
    terms.rulebook === 'termo' &&
    wordingOf(entry.column(claim ? 'claim' : 'position')?.header ?? '').ideas.has('mercado');
  if (isMarked) return { figure: 'marketValue', claim: claim ?? position };
  const mayBePosition = (quantity ?? 1) > 1;
  const isOfAll = quantity !== undefined && (position !== undefined || entry.section.isAbsent);
  if (!claim) return { figure: isOfAll ? 'amount' : unit, claim: position };
  if (!position || quantity) return { figure: unit, claim, mayBePosition, position };
  const [price, total] = [Number(valueOf(claim)), Number(valueOf(position))];
  const units = Math.max(1, Math.round(total / price));
  // Each unit may have been cut at the centavo, and a total in thousands at its own last place.
  const slack = units * CENTAVO + 10 ** (position.scale - writtenPlaces(position.written));
  const isInconsistent = Math.abs(total - units * price) > slack;
  if (units > 1 || isInconsistent)
    entry.conflicts.push(
      `Sem a quantidade, o valor da posição, ${formatDecimal(valueOf(position))}, não foi conferido${isInconsistent ? ', e ele não é um múltiplo do PU' : ''}.`,
    );
  return { figure: unit, claim, isInconsistent };
}

function dayOf(entry: BookEntry, layout: SheetLayout, context: RowContext): IsoDate {
  const day = entry.date('date') ?? entry.section.date ?? context.date ?? layout.titleDate;
  if (!day) throw entry.problem('date', 'falta nesta linha, e nenhuma foi informada para o arquivo (--date)');
  return day;
}

/** A column headed just "Data" may be any date, such as the purchase's. So the row says that it went before the one asked for. */
function otherDayOf(
  entry: BookEntry,
  day: IsoDate,
  { date: asked }: RowContext,
): Pick<BookRow, 'askedDate' | 'remarks'> {
  const header = entry.column('date')?.header;
  if (!header || !asked || asked === day) return {};
  const remark = `Calculado em ${formatDate(day)}, a data da coluna ${formatQuoted(header)}, e não em ${formatDate(asked)}.`;
  return { askedDate: asked, remarks: simplified(header).includes(' ') ? [] : [remark] };
}

/** A purchase needs its day, its price and its quantity. Without one of them, the others are said to be unused. */
function purchasesIn(entry: BookEntry, terms: Terms): Purchase[] | undefined {
  const quantity = 'quantity' in terms ? terms.quantity : undefined;
  if (!quantity || !entry.has('purchaseDate') || !entry.has('purchasePrice')) return undefined;
  const [date, price] = [entry.date('purchaseDate'), entry.amount('purchasePrice')];
  return date && price ? [{ date, quantity, price }] : undefined;
}

function contractOf(entry: BookEntry, terms: Terms, coded: Coded | undefined): ContractData | undefined {
  const { findings, issuer } = coded?.debenture ?? {};
  const [counterparty, portfolio] = [entry.verbatim('counterparty'), entry.verbatim('portfolio')];
  // Terms that hold only until some day are not fit to be kept.
  if (findings?.until) return undefined;
  const product = PRODUCTS[terms.instrument.product].name;
  return {
    name: (
      nameOf(entry) ?? `${entry.text('product') ?? product} ${formatDate(terms.instrument.maturityDate)}`
    ).slice(0, NAME_LENGTH),
    code: entry.text('code')?.slice(0, NAME_LENGTH) ?? '',
    counterparty: (counterparty ?? issuer ?? '').slice(0, NAME_LENGTH),
    notes: coded?.debenture ? coded.remarks.map(({ message }) => message).join('\n') : '',
    terms,
    assumptions: coded?.assumptions ?? {},
    purchases: purchasesIn(entry, terms),
    ...(portfolio && { portfolio: portfolio.slice(0, NAME_LENGTH) }),
  };
}

export function ownRow(entry: BookEntry, layout: SheetLayout, context: RowContext): Partial<BookRow> {
  const date = dayOf(entry, layout, context);
  const coded = codedIn(entry, context, date);
  const terms = coded ? termsByCode(entry, coded, date) : termsIn(entry);
  const rate = marketRateOf(entry, terms);
  const claims = claimsOf(entry, terms, rate !== undefined);
  const isRisk = Object.values(RISK_FIGURES).includes(claims.figure ?? '');
  if (isRisk) entry.needed('marketRate', rate);
  if (['netAmount', 'incomeTax', 'iof'].includes(claims.figure ?? ''))
    entry.needed('holder', entry.text('holder'));
  const question = {
    ...terms,
    date,
    ...(rate && { rate }),
    ...(isRisk && { risk: true }),
    ...(claims.figure === 'marketValue' && { markToMarket: true }),
  };
  return {
    request: (coded ? requestFor(coded, question) : question) as Request,
    ...claims,
    ...otherDayOf(entry, date, context),
    contract: contractOf(entry, terms, coded),
    unread: entry.unread(),
    doubts: entry.doubts,
    conflicts: entry.conflicts,
  };
}
