// Sets a row's claims against its calculation.
import type { RefusalData } from '../../../core/base/refusal.ts';
import { check } from '../../../core/check/check.ts';
import { digitsOf, FEWEST_TELLING_DIGITS, reproduces } from '../../../core/check/claim.ts';
import { Decimal, writtenPlaces } from '../../../core/decimal/decimal.ts';
import { calculate } from '../../../core/engine/calculate.ts';
import type { Request } from '../../../core/engine/request.ts';
import type { Values } from '../../../core/engine/result.ts';
import { formatDate, formatDecimal } from '../../../core/locale/format.ts';
import type { Market } from '../../../core/market/market.ts';
import { difference } from '../../../core/portfolio/money.ts';
import { headlineOf, looksLikePosition } from '../../../core/products/labels.ts';
import { caveatIn, isCaveat, type Warning } from '../../../core/trace/warning.ts';
import { shifted } from './book-entry.ts';
import type { HeldCurve } from './layout.ts';
import { type BookRow, type CheckedRow, type Claim, explanationsOf } from './outcome.ts';

export type RowVerdict = Omit<CheckedRow, 'line' | 'name' | 'isContract'>;

/** A custodian multiplies the quantity by a PU that it first cuts at one of these places. */
const PU_PLACES = [2, 4, 6, 8];

const refused = (error: RefusalData | undefined): RowVerdict => ({
  status: 'refused',
  remark: error?.problems?.map(({ message }) => message).join(' ') ?? error?.message ?? '',
});

export const valueOf = ({ written, scale }: Claim): string => (scale > 0 ? shifted(written, scale) : written);

const gives = (result: Decimal | string | undefined, { written, scale }: Claim): boolean =>
  result !== undefined && reproduces(new Decimal(`${result.toString()}e-${scale}`), written);

function valuesOf(request: Request, market: Market): Values {
  const answer = calculate(request, market, { valuesOnly: true });
  return 'error' in answer ? {} : answer.values;
}

export function unitValueOf(request: Request, market: Market): string | undefined {
  const values = valuesOf(request, market);
  return values[headlineOf(values) ?? ''];
}

function remarked(sentences: string[], warnings: Warning[]): Pick<RowVerdict, 'remark' | 'caveat'> {
  return {
    remark: [...sentences, ...warnings.map(({ message }) => message)].join(' '),
    caveat: caveatIn(warnings),
  };
}

function valued(request: Request, figure: string, market: Market): RowVerdict {
  const answer = calculate(request, market, { valuesOnly: true });
  if ('error' in answer) return refused(answer.error);
  // A forward has no settlement before its maturity.
  const shown = Object.hasOwn(answer.values, figure) ? figure : headlineOf(answer.values);
  if (!shown) return refused({ code: 'invalid-input', message: 'Falta a taxa de mercado, que dá o preço.' });
  return { status: 'valued', figure: shown, result: answer.values[shown], ...remarked([], answer.warnings) };
}

/** A claim in thousands may end before the units, which a request's claim cannot say. */
function coarse(request: Request, figure: string, claim: Claim, market: Market): RowVerdict | undefined {
  const outcome = claim.scale > 0 ? valued(request, figure, market) : undefined;
  if (outcome?.figure !== figure || !gives(outcome.result, claim)) return undefined;
  const isTelling = digitsOf(claim.written) >= FEWEST_TELLING_DIGITS;
  const remark = isTelling
    ? 'Confere só até as casas que o valor tem.'
    : 'O seu valor tem poucos dígitos para distinguir este contrato de outro parecido.';
  return {
    ...outcome,
    status: isTelling ? 'agrees' : 'inconclusive',
    claimed: valueOf(claim),
    remark: `${remark} ${outcome.remark}`.trim(),
  };
}

function checked(request: Request, figure: string, claim: Claim, market: Market): RowVerdict {
  const claimed = valueOf(claim);
  const short = coarse(request, figure, claim, market);
  if (short) return short;
  const verdict = check({ ...request, claim: { [figure]: claimed } }, market);
  if ('error' in verdict) return { ...refused(verdict.error), figure, claimed };
  const { conclusion, result } = verdict;
  const agrees = conclusion === 'agrees';
  const warnings = verdict.warnings
    // A publisher prints six of the eight places on every row, and that is no news.
    .filter(
      ({ code }) =>
        !(agrees && (code === 'terms-source' || (code === 'few-digits' && /\.\d{6}/.test(claimed)))),
    )
    // A price that agrees bears the terms out, so a doubt about them is no longer one about the result.
    .map((warning) =>
      agrees && warning.code === 'doubtful-terms' ? { ...warning, code: 'terms-source' } : warning,
    );
  return {
    status: conclusion,
    figure,
    claimed,
    isDoubted:
      warnings.filter(isCaveat).length > (verdict.assumptions ?? []).filter(({ reason }) => !reason).length,
    result,
    difference: verdict.difference,
    cause: verdict.causes[0]?.code ?? warnings.find(({ code }) => code === 'doubtful-terms')?.code,
    ...remarked(explanationsOf(verdict), warnings),
  };
}

/** Ways to a position that no rule of the calculation explains: another PU times the quantity. */
function positionCause(
  request: Request,
  claim: Claim,
  market: Market,
  marketPrice?: string,
): string | undefined {
  const quantity = 'quantity' in request ? (request.quantity ?? 1) : 1;
  const pu = new Decimal(unitValueOf(request, market) ?? 0);
  if (marketPrice && gives(new Decimal(marketPrice).times(quantity), claim))
    return `Seu valor está a mercado: é o PU da ANBIMA, ${formatDecimal(marketPrice)}, vezes a quantidade.`;
  // If the whole PU gives a claim in centavos, the check has named the cause already: the total was rounded.
  if (writtenPlaces(claim.written) === 2 && gives(pu.times(quantity), claim)) return undefined;
  const cuts = PU_PLACES.flatMap((places) =>
    [Decimal.ROUND_DOWN, Decimal.ROUND_HALF_UP].map((mode) => pu.toFixed(places, mode)),
  );
  const cut = cuts.find((one) => gives(new Decimal(one).times(quantity), claim));
  return cut && `Seu valor é a quantidade vezes o PU ${formatDecimal(cut)}.`;
}

function otherCause(
  row: BookRow & { request: Request },
  figure: string,
  claim: Claim,
  market: Market,
  marketPrice?: string,
): string | undefined {
  const { request, askedDate } = row;
  if (askedDate && gives(valuesOf({ ...request, date: askedDate }, market)[figure], claim))
    return `Seu valor é o de ${formatDate(askedDate)}: a data da linha parece ser outra coisa, como a da compra.`;
  if (figure === 'amount') return positionCause(request, claim, market, marketPrice);
  return gives(marketPrice, claim) ? 'Seu valor está a mercado: é o PU da ANBIMA desse dia.' : undefined;
}

/** Several purchases have no one calculation to search for a cause in, so their sum is only compared. */
function onLots(
  { pu, amount, caveat }: HeldCurve,
  { figure, claim, position, mayBePosition }: BookRow,
): RowVerdict {
  if (!claim) return { status: 'valued', figure: 'amount', result: amount, caveat, remark: caveat ?? '' };
  const isWhole =
    figure === 'amount' || (mayBePosition && looksLikePosition(valueOf(claim), { pu, amount }, 'pu'));
  // A mean PU may be cut in many ways, so the total decides wherever the row has one.
  const [name, one, result] = position
    ? ['amount', position, amount]
    : isWhole
      ? ['amount', claim, amount]
      : ['pu', claim, pu];
  const [claimed, agrees] = [valueOf(one), gives(result, one)];
  return {
    status: agrees ? 'agrees' : 'differs',
    figure: name,
    claimed,
    result,
    difference: difference(claimed, result),
    caveat,
    isDoubted: caveat !== undefined,
    remark: [
      !agrees && 'A linha foi comparada com as compras somadas, e por isso não se procurou a causa.',
      caveat,
    ]
      .filter(Boolean)
      .join(' '),
  };
}

/** Whether a row's calculation gives its claim. It looks for no cause, and so is quick. */
export function isBorneOut({ request, figure = '', claim }: BookRow, market: Market): boolean {
  if (!request || !claim) return false;
  const values = valuesOf(request, market);
  return gives(values[figure], claim) || gives(values.amount, claim);
}

/** `marketPrice` gives ANBIMA's PU of the row's paper on its day, if one is stored. */
export function verdictOn(row: BookRow, market: Market, marketPrice: () => string | undefined): RowVerdict {
  const { request, figure = '', claim, position } = row;
  if (!request) return { ...refused(row.error), figure: row.figure };
  if (row.heldCurve && !row.heldCurve.rate) return onLots(row.heldCurve, row);
  if (!claim) return valued(request, figure, market);
  function on(name: string, one: Claim, asked: Request): RowVerdict {
    const verdict = checked(asked, name, one, market);
    const isOnCurve = !('rate' in asked);
    const cause =
      verdict.status === 'differs' &&
      otherCause({ ...row, request: asked }, name, one, market, isOnCurve ? marketPrice() : undefined);
    return cause
      ? { ...verdict, cause: 'other-figure', remark: [cause, verdict.caveat].filter(Boolean).join(' ') }
      : verdict;
  }
  const name =
    row.mayBePosition && looksLikePosition(valueOf(claim), valuesOf(request, market), figure)
      ? 'amount'
      : figure;
  const first = on(name, claim, request);
  const second =
    position && ['agrees', 'inconclusive'].includes(first.status)
      ? on('amount', position, request)
      : undefined;
  if (!second || second.status === first.status || second.status === 'inconclusive') return first;
  return second.status === 'agrees'
    ? second
    : { ...second, remark: `O PU confere, e o valor da posição não. ${second.remark}` };
}
