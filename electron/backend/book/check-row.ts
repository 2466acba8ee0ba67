// A row's outcome: the verdict on its claims, and what its reading adds to that or holds back.
import { formatList } from '../../../core/locale/format.ts';
import type { Market } from '../../../core/market/market.ts';
import { amountOf, difference } from '../../../core/portfolio/money.ts';
import type { BookRow, CheckedRow } from './outcome.ts';
import type { HeldValue, RowContext } from './row-context.ts';
import { type RowVerdict, unitValueOf, valueOf, verdictOn } from './row-verdict.ts';
import { outcomeOfCutRate } from './treasury-row.ts';

const sentences = (...all: (string | false | undefined)[]): string => all.filter(Boolean).join(' ');

function withDoubts(
  verdict: RowVerdict,
  { doubts = [], conflicts = [], isInconsistent }: BookRow,
): RowVerdict {
  if (verdict.status === 'agrees' && conflicts.length > 0)
    return {
      ...verdict,
      status: isInconsistent ? 'withheld' : 'agrees',
      remark: sentences(...conflicts, 'O valor conferido bate com as condições usadas.', verdict.remark),
      caveat: sentences(...conflicts, verdict.caveat),
    };
  const text = sentences(...conflicts, ...doubts);
  if (!text || verdict.status === 'agrees' || verdict.status === 'refused') return verdict;
  return {
    ...verdict,
    remark: sentences(text, verdict.remark),
    caveat: sentences(text, verdict.caveat),
    cause: 'doubtful-terms',
    isDoubted: true,
  };
}

function withLackOfPayments(verdict: RowVerdict, { lacksPayments }: BookRow): RowVerdict {
  const isExplained = verdict.status === 'agrees' || verdict.cause !== undefined;
  if (!lacksPayments || isExplained || verdict.status === 'refused') return verdict;
  return {
    ...verdict,
    remark: sentences(lacksPayments, verdict.remark),
    caveat: sentences(lacksPayments, verdict.caveat),
  };
}

/**
 * A column that names a term holds back any verdict. One that may be anything holds back all but an agreement, which
 * shows that it changed nothing.
 */
function withUnexplained(verdict: RowVerdict, { unexplained = [] }: BookRow): RowVerdict {
  if (unexplained.length === 0) return verdict;
  const named = formatList(unexplained.map(({ text }) => text));
  const isHarmless = verdict.status === 'agrees' && unexplained.every(({ danger }) => danger !== 'term');
  if (isHarmless || verdict.status === 'refused')
    return { ...verdict, remark: sentences(verdict.remark, `Coluna não entendida: ${named}.`) };
  const caveat = `O Aferir não entendeu, e não usou, o que pode mudar o preço: ${named}. Diga o que é a coluna, ou que ela não conta.`;
  return {
    ...verdict,
    status: 'withheld',
    caveat,
    remark: sentences(caveat, verdict.status === 'agrees' && 'Sem ela, o valor confere.', verdict.caveat),
  };
}

function heldBeyondOf(
  { custody, request, heldCurve, unpriced }: BookRow,
  market: Market,
): string | undefined {
  if (heldCurve) return heldCurve.beyond;
  const { quantities } = custody ?? {};
  const pu = quantities && request && !unpriced && unitValueOf(request, market);
  return pu ? difference(amountOf(pu, quantities.held), amountOf(pu, quantities.stated)) : undefined;
}

/** What the file lacks is worth what the portfolio says. */
function asAbsent(remark: string, { amount, caveat, refusal }: HeldValue = {}): RowVerdict {
  return {
    status: 'absent',
    figure: 'amount',
    result: amount,
    caveat,
    remark: sentences(remark, refusal?.message, caveat),
  };
}

function withCustody(verdict: RowVerdict, { custody }: BookRow): RowVerdict {
  if (!custody) return verdict;
  const { side, remark } = custody;
  const { theirValue } = custody;
  const isValueRight = verdict.status === 'agrees' && side === 'both';
  return {
    ...verdict,
    ...(verdict.status === 'refused' && theirValue && { figure: 'amount', claimed: theirValue }),
    status: side === 'both' && verdict.status !== 'refused' ? 'differs' : verdict.status,
    cause: side === 'both' ? 'quantity' : verdict.cause,
    isOnlyTheirs: side === 'theirs' || undefined,
    remark: sentences(
      remark,
      isValueRight && 'Para a quantidade do arquivo, o valor confere.',
      verdict.remark,
    ),
  };
}

function outcomeOf(row: BookRow, market: Market, marketPrice: () => string | undefined): RowVerdict {
  if (row.custody?.side === 'ours') return asAbsent(row.custody.remark, row.custody.ours);
  const verdict: RowVerdict = row.unpriced
    ? { status: 'unpriced', remark: row.unpriced }
    : ((row.isRateCut ? outcomeOfCutRate(row, market) : undefined) ?? verdictOn(row, market, marketPrice));
  return withCustody(withUnexplained(withDoubts(withLackOfPayments(verdict, row), row), row), row);
}

export function checkRow(
  row: BookRow,
  market: Market,
  context?: Pick<RowContext, 'marketPrice'>,
): CheckedRow {
  const { line, sheet, name, code, request, contract, claim, unread = [], remarks = [] } = row;
  const date = request?.date ?? row.date;
  const marketPrice = (): string | undefined => contract && date && context?.marketPrice(contract.code, date);
  const outcome = outcomeOf(row, market, marketPrice);
  return {
    line,
    sheet,
    name,
    code,
    date,
    figure: row.figure,
    claimed: claim && valueOf(claim),
    quantity: request && 'quantity' in request ? request.quantity : undefined,
    isContract: contract !== undefined,
    ...outcome,
    heldBeyond: heldBeyondOf(row, market),
    remark: sentences(
      ...remarks,
      outcome.remark,
      unread.length > 0 && `Não entrou na conta: ${formatList(unread)}.`,
    ),
  };
}
