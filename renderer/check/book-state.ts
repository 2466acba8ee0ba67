import { create } from 'zustand';
import type { IsoDate } from '../../core/calendar/dates.ts';
import { checkedInTurn, type CheckedRow, rowCountOf } from '../../electron/backend/book/outcome.ts';
import { call, dataOf, type OutputOf } from '../api.ts';
import { base64Of } from '../components/files.ts';
import { progressClock } from '../components/Progress.tsx';

/** What the backend needs to read any row again. */
export type BookSource = Pick<OutputOf<'book.read'>, 'layout' | 'pages'> & { date: IsoDate };

export interface BookState {
  file?: File;
  /** The file's JSON, where it is a saved calculation and not a book. */
  saved?: unknown;
  source?: BookSource;
  notes: string[];
  rows: CheckedRow[];
  done: number;
  total: number;
  isRunning: boolean;
  problem?: string;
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

export async function checkBook(file: File, date: IsoDate): Promise<void> {
  const rows: CheckedRow[] = (current = []);
  const isDue = progressClock();
  function update(change: Partial<BookState>): void {
    if (rows === current) useBook.setState(change);
  }
  useBook.setState({ ...EMPTY, file, isRunning: true }, true);
  try {
    const content = await base64Of(file);
    const saved = await savedIn(file);
    if (saved) update({ saved });
    else {
      const { layout, pages, notes } = dataOf(await call('book.read', { content }));
      update({ source: { layout, pages, date }, notes, total: rowCountOf(pages) });
      for await (const some of checkedInTurn(pages, async (page, from) =>
        dataOf(await call('book.check', { layout, page, from, date })),
      )) {
        rows.push(...some);
        if (rows !== current) return;
        if (!isDue()) continue;
        update({ done: rows.length, ...(rows.length <= MOST_ROWS_WHILE_RUNNING && { rows: [...rows] }) });
      }
    }
  } catch (error) {
    update({ problem: (error as Error).message });
  }
  update({ isRunning: false, rows });
}
