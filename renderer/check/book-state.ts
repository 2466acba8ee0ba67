import { create } from 'zustand';
import type { MissingData } from '../../core/base/refusal.ts';
import type { IsoDate } from '../../core/calendar/dates.ts';
import { formatDate } from '../../core/locale/format.ts';
import { checkedInTurn, type CheckedRow, rowCountOf } from '../../electron/backend/book/outcome.ts';
import type { Mapping } from '../../electron/backend/book/mapping.ts';
import type { Reply } from '../../electron/backend/handlers/failure.ts';
import { call, dataOf, type Failure, type InputOf, type OutputOf } from '../api.ts';
import { base64Of } from '../components/files.ts';
import { notify } from '../components/Notices.tsx';
import { progressClock } from '../components/Progress.tsx';
import { isChosenDate, suggestValuationDate } from '../valuation-date.ts';

/** What the backend needs to read any row again. */
export type BookSource = Pick<OutputOf<'book.read'>, 'layout' | 'pages'> & { date: IsoDate };

/** What asks the backend for the row at a position among all the book's rows. */
export function rowAt({ pages, ...reading }: BookSource, position: number): InputOf<'book.row'> {
  const perPage = pages[0]?.count ?? 1;
  return { ...reading, page: pages[Math.floor(position / perPage)]?.text ?? '', from: position % perPage };
}

export type OpenedBook = OutputOf<'book.read'>;

export interface BookState {
  file?: File;
  /** The file's JSON, where it is a saved calculation and not a book. */
  saved?: unknown;
  /** How the file was read. While `isAsking`, the user is still looking at it, and no row has been checked. */
  opened?: OpenedBook;
  isAsking?: boolean;
  source?: BookSource;
  notes: string[];
  rows: CheckedRow[];
  done: number;
  total: number;
  isRunning: boolean;
  problem?: Failure;
  /** The market data that the refused rows lack, once it has been looked for. */
  lacks?: MissingData[];
}

const EMPTY: BookState = { notes: [], rows: [], done: 0, total: 0, isRunning: false };

/** It outlives the screen, so that a visit to a contract or to the market data loses nothing. */
export const useBook = create<BookState>(() => EMPTY);

/** The grid of a longer book waits for the end: drawing it again for each page would hold the window up. */
const MOST_ROWS_WHILE_RUNNING = 5000;

/** The rows of the check under way. */
let current: CheckedRow[] | undefined;

export function cancelBook(): void {
  useBook.setState({ isRunning: false, rows: [...(current ?? [])] });
  current = undefined;
}

async function savedIn(file: File): Promise<unknown> {
  if (!/^\s*\{/.test(await file.slice(0, 100).text())) return undefined;
  try {
    return JSON.parse(await file.text());
  } catch {
    throw new Error('O cálculo salvo está danificado: não é um JSON válido.');
  }
}

/** A sheet in the template's words, or one whose reading was kept, needs no look at its columns unless it lacks something. */
const needsAsking = ({ own, lacks }: OpenedBook): boolean =>
  own !== undefined && (lacks.length > 0 || !(own.isPlain || own.isRemembered));

/** The day in a sheet's title goes before a day that the user did not choose. */
function titleDateOf(reply: Reply<OpenedBook>, asked: IsoDate): IsoDate | undefined {
  if ('error' in reply || reply.data.layout.kind !== 'contracts' || isChosenDate(asked)) return undefined;
  const { titleDate } = reply.data.layout;
  return titleDate === asked ? undefined : titleDate;
}

/** Reads a file again with what the user said of it, and checks nothing. */
export async function readBook(file: File, date: IsoDate, mapping?: Mapping): Promise<Reply<OpenedBook>> {
  const content = await base64Of(file);
  return call('book.read', { content, fileName: file.name, date, mapping, remembers: mapping === undefined });
}

/** Checks every row. Without a `mapping`, it stops first at the columns of a sheet that it has not seen before. */
export async function checkBook(file: File, date: IsoDate, mapping?: Mapping): Promise<void> {
  const rows: CheckedRow[] = (current = []);
  const isDue = progressClock();
  function update(change: Partial<BookState>): void {
    if (rows === current) useBook.setState(change);
  }
  async function checkRows(opened: OpenedBook): Promise<void> {
    const { layout, pages, notes } = opened;
    update({ opened, source: { layout, pages, date }, notes, total: rowCountOf(pages) });
    for await (const some of checkedInTurn(pages, async (page, from) =>
      dataOf(await call('book.check', { layout, page, from, date })),
    )) {
      rows.push(...some);
      if (rows !== current) return;
      if (!isDue()) continue;
      update({ done: rows.length, ...(rows.length <= MOST_ROWS_WHILE_RUNNING && { rows: [...rows] }) });
    }
  }
  useBook.setState({ ...EMPTY, file, isRunning: true }, true);
  try {
    const saved = await savedIn(file);
    const reply = saved ? undefined : await readBook(file, date, mapping);
    const day = reply && !mapping ? titleDateOf(reply, date) : undefined;
    if (day && rows === current) {
      suggestValuationDate(day);
      notify(`A data de cálculo passou a ${formatDate(day)}, a do título da planilha.`);
      await checkBook(file, day);
      return;
    }
    if (!reply) update({ saved });
    else if ('error' in reply) update({ problem: reply.error });
    else if (!mapping && needsAsking(reply.data)) update({ opened: reply.data, isAsking: true });
    else await checkRows(reply.data);
  } catch (error) {
    update({ problem: { code: 'internal', message: (error as Error).message } });
  }
  update({ isRunning: false, rows });
}

/** Checks the open file again, with its columns read as they were. */
export function checkAgain(date: IsoDate): void {
  const { file, opened } = useBook.getState();
  if (file) void checkBook(file, date, opened?.own?.mapping);
}
