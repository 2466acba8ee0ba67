import { create } from 'zustand';
import type { IsoDate } from '../../core/calendar/dates.ts';
import { checkedInTurn, type CheckedRow } from '../../electron/backend/book/outcome.ts';
import type { Reply } from '../../electron/backend/backend.ts';
import { call } from '../api.ts';
import { base64Of } from '../components/files.ts';

export interface BookState {
  file?: File;
  /** The file's JSON, where it is a saved calculation and not a book. */
  saved?: unknown;
  notes: string[];
  rows: CheckedRow[];
  total: number;
  isRunning: boolean;
  problem?: string;
}

const EMPTY: BookState = { notes: [], rows: [], total: 0, isRunning: false };

/** It outlives the screen, so that a visit to a contract or to the market data loses nothing. */
export const useBook = create<BookState>(() => EMPTY);

let currentRun = 0;

export function cancelBook(): void {
  currentRun++;
  useBook.setState({ isRunning: false });
}

function dataOf<Data>(reply: Reply<Data>): Data {
  if ('error' in reply) throw new Error(reply.error.message);
  return reply.data;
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
  const run = ++currentRun;
  function update(change: (state: BookState) => Partial<BookState>): boolean {
    if (run === currentRun) useBook.setState(change);
    return run === currentRun;
  }
  useBook.setState({ ...EMPTY, file, isRunning: true }, true);
  try {
    const content = await base64Of(file);
    const saved = await savedIn(file);
    const { rows, notes } = saved ? EMPTY : dataOf(await call('book.read', { content, date }));
    update(() => ({ saved, notes, total: rows.length }));
    for await (const some of checkedInTurn(rows, async (asked) =>
      dataOf(await call('book.check', { rows: asked })),
    )) {
      if (!update((state) => ({ rows: [...state.rows, ...some] }))) return;
    }
  } catch (error) {
    update(() => ({ problem: (error as Error).message }));
  }
  update(() => ({ isRunning: false }));
}
