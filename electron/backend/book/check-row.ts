import { check } from '../../../core/check/check.ts';
import { calculate } from '../../../core/engine/calculate.ts';
import { formatList } from '../../../core/locale/format.ts';
import type { Market } from '../../../core/market/market.ts';
import { headlineOf } from '../../../core/products/labels.ts';
import { caveatIn, isCaveat, type Warning } from '../../../core/trace/warning.ts';
import { type BookRow, type CheckedRow, explanationsOf, type Outcome } from './outcome.ts';
import { outcomeOfCutRate } from './treasury-row.ts';

const refused = (error: BookRow['error']): Outcome => ({
  status: 'refused',
  remark: error?.problems?.map(({ message }) => message).join(' ') ?? error?.message ?? '',
});

function remarked(sentences: string[], warnings: Warning[]): Pick<Outcome, 'remark' | 'caveat'> {
  return {
    remark: [...sentences, ...warnings.map(({ message }) => message)].join(' '),
    caveat: caveatIn(warnings),
  };
}

export function checkRow(row: BookRow, market: Market): CheckedRow {
  const { line, name, figure, claimed, request, contract, unread = [] } = row;
  const outcome = (row.isRateCut ? outcomeOfCutRate(row, market) : undefined) ?? outcomeOf(row, market);
  const unused = unread.length > 0 ? `Não entrou na conta: ${formatList(unread)}.` : '';
  return {
    line,
    name,
    figure,
    claimed,
    date: request?.date,
    quantity: request && 'quantity' in request ? request.quantity : undefined,
    isContract: contract !== undefined,
    ...outcome,
    remark: `${outcome.remark} ${unused}`.trim(),
  };
}

function outcomeOf(
  { request, figure = '', claimed, error }: BookRow,
  market: Market,
): Outcome & { figure?: string } {
  if (!request) return refused(error);
  if (claimed === undefined) {
    const answer = calculate(request, market, { valuesOnly: true });
    if ('error' in answer) return refused(answer.error);
    // A forward has no settlement before its maturity.
    const shown = Object.hasOwn(answer.values, figure) ? figure : headlineOf(answer.values);
    if (!shown)
      return refused({ code: 'invalid-input', message: 'Falta a taxa de mercado, que dá o preço.' });
    return {
      status: 'valued',
      figure: shown,
      result: answer.values[shown],
      ...remarked([], answer.warnings),
    };
  }
  const verdict = check({ ...request, claim: { [figure]: claimed } }, market);
  if ('error' in verdict) return refused(verdict.error);
  const { conclusion, result, difference, warnings } = verdict;
  // A publisher prints six of the eight places on every row, and that is no news.
  const isNews = ({ code }: Warning): boolean =>
    !(conclusion === 'agrees' && code === 'few-digits' && /\.\d{6}/.test(claimed));
  return {
    status: conclusion,
    isDoubted:
      warnings.filter(isCaveat).length > (verdict.assumptions ?? []).filter(({ reason }) => !reason).length,
    result,
    difference,
    cause: verdict.causes[0]?.code,
    ...remarked(explanationsOf(verdict), warnings.filter(isNews)),
  };
}
