// What one row of a user's own sheet asks: its terms, spelt out or by their code, its day and its claims.
import { attempt } from '../../../core/base/refusal.ts';
import { type IsoDate, monthsBetween } from '../../../core/calendar/dates.ts';
import type { Request, Terms } from '../../../core/engine/request.ts';
import { formatDate } from '../../../core/locale/format.ts';
import { isUnder, PRODUCTS } from '../../../core/products/catalogue.ts';
import { requestFor } from '../debentures/coded-request.ts';
import { type Coded, unknownCode } from '../debentures/codes.ts';
import type { ContractData } from '../store/contract-store.ts';
import type { BookEntry } from './book-entry.ts';
import { claimsOf, marketRemarksOn, uncheckedIn } from './claim-cells.ts';
import { RATE_KEYS, RISK_FIGURES, SCHEDULE_KEYS } from './columns.ts';
import { hasMarketRate, holdingOf, statedRulebook, termsIn, withoutBlanks } from './contract-row.ts';
import { rowKeyOf } from './held-lots.ts';
import type { SheetLayout } from './layout.ts';
import { mismatchesOf } from './mismatches.ts';
import type { BookRow } from './outcome.ts';
import { codeOf, federalBondIn, labelledProduct, productOf } from './paper-cells.ts';
import { holdBackOtherRate, isFederal, purchasesIn, tradeIn } from './purchase-cells.ts';
import { statedRemuneration } from './rate-cells.ts';
import type { RowContext } from './row-context.ts';
import { dayOf, otherDayOf } from './row-day.ts';
import { rowRateOf } from './row-rate.ts';
import { wordingOf } from './sheet/header-words.ts';

const NAME_LENGTH = 200;
const RISKS = new Set<string | undefined>(Object.values(RISK_FIGURES));

const nameOf = (entry: BookEntry): string | undefined => entry.verbatim('name') ?? entry.text('code');

function conflictsWith(entry: BookEntry, { terms }: Coded, date: IsoDate): string[] {
  const stated = { ...statedRemuneration(entry), maturityDate: entry.date('maturityDate') };
  // The rate at which a paper was bought need not be its own.
  const isBoughtAt = RATE_KEYS.some((key) => wordingOf(entry.column(key)?.header ?? '').ideas.has('compra'));
  return mismatchesOf(terms, date, isBoughtAt ? { maturityDate: stated.maturityDate } : stated);
}

/**
 * A list of debentures often gives their dates and rates, and not their payments. Read as it is written, each would be
 * a paper that pays only at maturity. So the code's terms are used if the row agrees with them.
 */
function isSummaryOf(entry: BookEntry, code: string, { codes }: RowContext, date: IsoDate): boolean {
  const product = labelledProduct(entry);
  if (!product || !isUnder(product, 'anbima') || SCHEDULE_KEYS.some((key) => entry.hasColumn(key)))
    return false;
  const found = attempt(() => codes.find(code));
  if (!found || 'error' in found) return false;
  const { instrument } = found.terms;
  if (!('issueDate' in instrument) || !(instrument.interestSchedule ?? instrument.amortization)) return false;
  const isSame =
    conflictsWith(entry, found, date).length === 0 &&
    [instrument.issueDate, instrument.accrualStart].includes(entry.date('issueDate')) &&
    (!entry.has('faceValue') || Number(entry.amount('faceValue')) === Number(instrument.faceValue));
  if (!isSame)
    entry.doubt(
      `${code} tem pagamentos antes do vencimento, que a linha não traz. Para usar as condições do código, deixe a emissão em branco.`,
    );
  return isSame;
}

/** A row that spells out its terms is read as it is written, whatever its code stands for. */
function codedIn(entry: BookEntry, code: string, context: RowContext, date: IsoDate): Coded | undefined {
  if (federalBondIn(entry)) return undefined;
  const isSpeltOut =
    entry.has('issueDate') &&
    (entry.has('faceValue') || entry.has('invested')) &&
    (entry.has('side') || RATE_KEYS.some((key) => entry.hasColumn(key))) &&
    productOf(entry) !== undefined;
  if (isSpeltOut && !isSummaryOf(entry, code, context, date)) return undefined;
  const found = context.codes.find(code);
  if (found) return context.codes.on(code, date, hasMarketRate(entry, found.terms.instrument.product));
  if (!entry.has('issueDate')) throw unknownCode(code);
  return undefined;
}

function termsByCode(entry: BookEntry, coded: Coded, date: IsoDate): Terms {
  const { terms } = coded;
  const { product } = terms.instrument;
  entry.conflicts.push(...conflictsWith(entry, coded, date));
  entry.text('product');
  // The doubts on how a rate was read do not concern a row whose rate comes from its code.
  entry.doubts.splice(0);
  if (terms.rulebook === 'termo') return terms;
  return withoutBlanks({
    rulebook: statedRulebook(entry, product) ?? (hasMarketRate(entry, product) ? 'anbima' : terms.rulebook),
    instrument: terms.instrument,
    quantity: entry.quantity(),
    holding: holdingOf(entry),
  }) as Terms;
}

const MONTHS_OF_A_SHORT_PAPER = 12;

/** Nearly every debenture, CRI and CRA pays along the way, and a sheet that has no column for that says nothing of it. */
function doubtOnPayments(entry: BookEntry, { instrument }: Terms): string | undefined {
  if (!('issueDate' in instrument) || !isUnder(instrument.product, 'anbima')) return undefined;
  const isShort = monthsBetween(instrument.issueDate, instrument.maturityDate) <= MONTHS_OF_A_SHORT_PAPER;
  if (isShort || SCHEDULE_KEYS.some((key) => entry.hasColumn(key) || entry.text(key))) return undefined;
  return 'A planilha não diz quando o papel paga juros e amortiza, e ele foi calculado como se pagasse tudo no vencimento.';
}

/** Why a row that was read has no number to give. */
function unpricedBy(
  entry: BookEntry,
  terms: Terms,
  isPriced: boolean,
  { claim }: Pick<BookRow, 'claim'>,
): string | undefined {
  if (entry.units() === 0 && !claim) return 'A quantidade é zero, e não há valor a conferir.';
  // An indexed bond still has a VNA to show.
  if (
    !isFederal(terms) ||
    isPriced ||
    entry.has('figure') ||
    (!claim && PRODUCTS[terms.instrument.product].index)
  )
    return undefined;
  if (claim) entry.doubt('O valor informado não foi conferido.');
  return 'Falta a taxa de mercado, que dá o preço. Informe-a, ou importe as taxas da ANBIMA desse dia.';
}

function contractOf(
  entry: BookEntry,
  terms: Terms,
  context: RowContext,
  coded: Coded | undefined,
  code = '',
): ContractData | undefined {
  const { findings, issuer } = coded?.debenture ?? {};
  const [counterparty, portfolio] = [entry.verbatim('counterparty'), entry.verbatim('portfolio')];
  const name = nameOf(entry);
  // Terms that hold only until some day are not fit to be kept.
  if (findings?.until) return undefined;
  // Nor is a quantity that the portfolio cannot hold.
  if (terms.rulebook !== 'termo' && entry.units() !== entry.quantity()) return undefined;
  const product = PRODUCTS[terms.instrument.product].name;
  return {
    name: (name ?? `${entry.text('product') ?? product} ${formatDate(terms.instrument.maturityDate)}`).slice(
      0,
      NAME_LENGTH,
    ),
    // A federal bond's name may stand in the column of codes.
    code: code.includes(' ') && federalBondIn(entry) ? '' : code.slice(0, NAME_LENGTH),
    counterparty: (counterparty ?? issuer ?? '').slice(0, NAME_LENGTH),
    notes: coded?.debenture ? coded.remarks.map(({ message }) => message).join('\n') : '',
    terms,
    assumptions: coded?.assumptions ?? {},
    purchases: purchasesIn(entry, terms, context),
    ...(portfolio && { portfolio: portfolio.slice(0, NAME_LENGTH) }),
  };
}

export function ownRow(entry: BookEntry, layout: SheetLayout, context: RowContext): Partial<BookRow> {
  const date = dayOf(entry, layout, context);
  const code = codeOf(entry, context);
  const coded = code ? codedIn(entry, code, context, date) : undefined;
  const terms = coded ? termsByCode(entry, coded, date) : termsIn(entry);
  const held = layout.heldCurves?.[rowKeyOf(entry)];
  const { rate, rateSource, heldCurve, remark: onRate } = rowRateOf(entry, terms, { date, held }, context);
  const isPriced = rate !== undefined || heldCurve !== undefined;
  holdBackOtherRate(entry, terms);
  const claims = claimsOf(entry, terms, isPriced);
  const isRisk = RISKS.has(claims.figure);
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
  const unpriced = unpricedBy(entry, terms, isPriced, claims);
  const isVna = isFederal(terms) && !isPriced && !unpriced && !entry.has('figure');
  const trade = terms.rulebook === 'termo' ? undefined : tradeIn(entry);
  const lacksPayments = coded ? undefined : doubtOnPayments(entry, terms);
  const { askedDate, remarks = [] } = otherDayOf(entry, date, context);
  return {
    request: (coded ? requestFor(coded, question) : question) as Request,
    askedDate,
    remarks: [
      ...remarks,
      ...(onRate ? [onRate] : []),
      ...(isVna ? ['Sem taxa, o valor dado é o VNA, e não o preço.'] : []),
      ...(trade === 'sale' ? ['A linha é uma venda.'] : []),
      ...uncheckedIn(entry),
      ...(isPriced || terms.rulebook === 'termo' ? [] : marketRemarksOn(entry)),
    ],
    rateSource,
    heldCurve,
    unpriced,
    trade,
    isSpeltOut: !coded,
    lacksPayments,
    contract:
      trade === 'sale'
        ? undefined
        : contractOf(entry, terms, context, coded, coded ? code : entry.text('code')),
    unread: entry.unread(),
    doubts: [...entry.doubts, ...((coded ? undefined : entry.section.doubts) ?? [])],
    conflicts: entry.conflicts,
    ...claims,
  };
}
