import type { RefusalData } from '../../../core/base/refusal.ts';
import type { IsoDate } from '../../../core/calendar/dates.ts';
import type { Conclusion, Verdict } from '../../../core/check/check.ts';
import type { Request } from '../../../core/engine/request.ts';
import { formatCount, formatDate, formatDecimal, formatForSpreadsheet } from '../../../core/locale/format.ts';
import { describeValue } from '../../../core/products/labels.ts';
import { inTurn } from '../base/in-turn.ts';
import type { Table } from '../export/table.ts';
import type { ContractData } from '../store/contract-store.ts';
import type { Unexplained } from './book-entry.ts';
import type { Page } from './pages.ts';
import type { HeldValue } from './row-context.ts';
import type { RowRate } from './row-rate.ts';

/** A number to be checked, with the places that it is written with. Its column may be in thousands: `scale` is then 3. */
export interface Claim {
  written: string;
  scale: number;
}

/** What one row asks: a request and a figure of it, or why it could not be read. */
export interface BookRow {
  /** It is 0 for a holding that a custodian's file lacks. */
  line: number;
  /** The row's sheet, in a workbook with contracts on several. */
  sheet?: string;
  name: string;
  /** In a custodian's position, the paper's code, if the row is named by something else. */
  code?: string;
  request?: Request;
  figure?: string;
  claim?: Claim;
  /** The row does not say whether its claim is one unit's value or all the units'. */
  mayBePosition?: boolean;
  /** A second claim, for all the units. */
  position?: Claim;
  contract?: ContractData;
  /** The contract's name and issuer are a custodian's words for the paper, which do not replace the user's own. */
  isDescribed?: boolean;
  /** The filled cells that played no part. */
  unread?: string[];
  unexplained?: Unexplained[];
  /** Sentences on readings and terms that may be wrong. A claim that agrees settles them. */
  doubts?: string[];
  /** What the row states and the calculation did not bear out. */
  conflicts?: string[];
  /** The row's two values cannot both be right. */
  isInconsistent?: boolean;
  /** Sentences that stand whatever the verdict. */
  remarks?: string[];
  /** The day that was asked for, where the row has another of its own. */
  askedDate?: IsoDate;
  /** Where a custodian's row and the portfolio part. With `both`, it is in the quantity. */
  custody?: {
    side?: 'ours' | 'theirs' | 'both';
    remark: string;
    /** What the portfolio gives a paper that only it has. */
    ours?: HeldValue;
    /** The value that the file gives a paper that only it has. */
    theirValue?: string;
    /** The paper's two quantities, given only on its first row. */
    quantities?: { held: number; stated: number };
  };
  /** Why a publisher's row has no price to check, and its day. */
  unpriced?: string;
  date?: IsoDate;
  rateSource?: RowRate['rateSource'];
  heldCurve?: RowRate['heldCurve'];
  /** What the row is, in a list of trades. A sale is no position. */
  trade?: 'purchase' | 'sale';
  /** The terms are the row's own, and not those of its code. */
  isSpeltOut?: boolean;
  /** The doubt on a paper that was priced with no payment before its maturity. A claim that agrees, or that a cause explains, settles it. */
  lacksPayments?: string;
  /** The file prints the rate with fewer places than the price was made with. */
  isRateCut?: boolean;
  error?: RefusalData;
}

export interface Outcome {
  status: keyof typeof STATUS_NAMES;
  result?: string;
  difference?: string;
  /** The cause, the refusal or the warnings. */
  remark: string;
  /** The code of the likeliest cause, by which a report groups the row. */
  cause?: string;
  /** Why the result itself may be wrong. The remark has it too. */
  caveat?: string;
  /** The caveat is about more than an assumption that the user stated. */
  isDoubted?: boolean;
  /** A custodian has the paper, and the portfolio does not. */
  isOnlyTheirs?: boolean;
  /** What the portfolio holds of the paper beyond the file's quantity, in reais. It is negative if it holds less. */
  heldBeyond?: string;
}

/** Without the terms: a large book's would take most of its time and memory. */
export interface CheckedRow
  extends Pick<BookRow, 'line' | 'sheet' | 'name' | 'code' | 'figure' | 'date'>, Outcome {
  claimed?: string;
  quantity?: number;
  /** It could go into the portfolio. */
  isContract: boolean;
}

export const STATUS_NAMES: Record<
  Conclusion | 'refused' | 'valued' | 'withheld' | 'unpriced' | 'absent',
  string
> = {
  agrees: 'Confere',
  inconclusive: 'Inconclusivo',
  differs: 'Difere',
  'missing-projection': 'Falta projeção',
  refused: 'Recusado',
  valued: 'Calculado',
  withheld: 'Em suspenso',
  unpriced: 'Sem preço',
  absent: 'Falta no arquivo',
};

/** Why a claim differs, in sentences. */
export function explanationsOf({ agrees, causes, impliedRate, conclusion }: Verdict): string[] {
  if (agrees || causes.length > 0) return [...new Set(causes.map(({ message }) => message))];
  if (conclusion === 'missing-projection')
    return ['Sem a projeção do índice naquele dia, não há como dizer se o seu valor está certo.'];
  const implied =
    impliedRate &&
    (impliedRate.isOwn
      ? ` A diferença é pequena demais para vir de outra ${impliedRate.label}.`
      : ` Ele corresponde a uma ${impliedRate.label} de cerca de ${formatDecimal(impliedRate.value)}.`);
  return [`Nenhum desvio conhecido, sozinho ou em par, reproduz o seu valor.${implied ?? ''}`];
}

/** A custodian may give dozens of papers the same description, so the code goes before it. */
export const titleOf = ({ name, code }: Pick<BookRow, 'name' | 'code'>): string =>
  code ? `${code} · ${name}` : name;

/** A row that needs no more attention. */
export const isSettled = ({ status, caveat, isOnlyTheirs }: Outcome): boolean =>
  ['agrees', 'valued', 'unpriced'].includes(status) && caveat === undefined && !isOnlyTheirs;

export function summaryOf(rows: Pick<Outcome, 'status' | 'caveat' | 'isOnlyTheirs'>[]): string {
  const count = (status: Outcome['status']): number => rows.filter((row) => row.status === status).length;
  const ifAny = (total: number, one: string, many = one): string[] =>
    total > 0 ? [formatCount(total, one, many)] : [];
  const agreeingWithCaveat = rows.filter(({ status, caveat }) => status === 'agrees' && caveat).length;
  const counts = [
    [
      formatCount(count('agrees'), 'confere', 'conferem'),
      ...ifAny(agreeingWithCaveat, 'com ressalva').map((text) => `(${text})`),
    ].join(' '),
    formatCount(count('differs'), 'difere', 'diferem'),
    formatCount(count('refused'), 'recusada', 'recusadas'),
    ...ifAny(count('inconclusive'), 'inconclusiva', 'inconclusivas'),
    ...ifAny(count('missing-projection'), 'sem projeção'),
    ...ifAny(count('withheld'), 'em suspenso'),
    ...ifAny(count('valued'), 'sem valor a conferir'),
    ...ifAny(count('unpriced'), 'sem preço'),
    ...ifAny(count('absent'), 'só na carteira'),
  ].join(', ');
  // These rows are in the counts too, each under its own status.
  const onlyTheirs = rows.filter(({ isOnlyTheirs }) => isOnlyTheirs).length;
  return onlyTheirs > 0
    ? `${counts}; das linhas do arquivo, ${formatDecimal(onlyTheirs)} fora da carteira`
    : counts;
}

/** `hasSheets` adds a last column with each row's sheet. */
export function outcomeTable(rows: CheckedRow[], hasSheets = rows.some(({ sheet }) => sheet)): Table {
  const numeric = (header: string): Table['columns'][number] => ({ header, isNumeric: true });
  return {
    columns: [
      numeric('Linha'),
      ...['Nome', 'Data', 'Situação', 'Valor'].map((header) => ({ header })),
      ...['Informado', 'Aferir', 'Diferença'].map(numeric),
      { header: 'Causa ou motivo' },
      ...(hasSheets ? [{ header: 'Aba' }] : []),
    ],
    rows: rows.map((row) => [
      row.line > 0 ? String(row.line) : '',
      row.name,
      formatDate(row.date ?? ''),
      row.status === 'agrees' && row.isDoubted ? 'Confere com ressalva' : STATUS_NAMES[row.status],
      row.figure ? describeValue(row.figure).label : '',
      ...[row.claimed, row.result, row.difference].map((value) => formatForSpreadsheet(value ?? '')),
      row.remark,
      ...(hasSheets ? [row.sheet ?? ''] : []),
    ]),
  };
}

/** Some rows of a page, and the check of its next ones, which is already under way. */
interface Batch {
  rows: CheckedRow[];
  next?: Promise<Batch>;
}

/** Yields the rows in order as they are checked. `check` answers the rows of a page from `from` on, and may stop short. */
export async function* checkedInTurn(
  pages: Page[],
  check: (page: string, from: number) => Promise<CheckedRow[]>,
): AsyncGenerator<CheckedRow[]> {
  let isWanted = true;
  async function batchOf(page: Page, from: number): Promise<Batch> {
    const rows = await check(page.text, from);
    // A slow page goes on while the pages before it are awaited, so that no thread stands idle.
    const next = isWanted && from + rows.length < page.count ? batchOf(page, from + rows.length) : undefined;
    // This only avoids an unhandled rejection. The error is thrown when the batch's turn comes.
    next?.catch(() => undefined);
    return { rows, next };
  }
  try {
    for await (const first of inTurn(pages, (page) => batchOf(page, 0)))
      for (let batch: Batch | undefined = first; batch; batch = await batch.next) yield batch.rows;
  } finally {
    isWanted = false;
  }
}

export const rowCountOf = (pages: Page[]): number => pages.reduce((total, { count }) => total + count, 0);
