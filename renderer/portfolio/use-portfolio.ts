// Asks the backend's threads for the portfolio's rows, a page of contracts at a time.
import { useEffect, useRef, useState } from 'react';
import type { IsoDate } from '../../core/calendar/dates.ts';
import type { CashRow } from '../../core/portfolio/rows.ts';
import { inTurn } from '../../electron/backend/base/in-turn.ts';
import { PAGE_CONTRACTS, pagesOfIds, showsValuesFirst } from '../../electron/backend/base/portfolio-pages.ts';
import { call, dataOf, type InputOf, type OutputOf, useRevision } from '../api.ts';
import { progressClock } from '../components/Progress.tsx';

const MOST_DRAWING_MS = 1000;

export type Position = OutputOf<'portfolio.rows'>[number];

export interface Paged<Row> {
  /** They may answer an earlier question while the next answer is on its way. */
  rows?: Row[];
  isStale: boolean;
  /** The rows are a first answer, and a fuller one is on its way. */
  isPartial?: boolean;
  /** Only of a portfolio that takes a while. */
  progress?: { done: number; total: number };
  /** The first page, while there are no `rows` yet. Nothing may be added up from it. */
  firstRows?: Row[];
  /** The user stopped it. There are no rows then, because a part of them would pass for the whole. */
  isCancelled?: boolean;
  problem?: string;
  cancel: () => void;
}

/** The last full answer of each kind, which a return to the screen shows at once if nothing was written since. */
const lastAnswers = new WeakMap<object, { key: string; revision: number; rows: unknown[] }>();

/** `key` is the question that an answer belongs to. */
type Answered<Row> = Omit<Paged<Row>, 'cancel' | 'isStale' | 'firstRows'> & {
  key?: string;
  first?: { key: string; rows?: Row[] };
};

type Page = { ids: [number, number] };

const lastWrite = async (): Promise<string> => dataOf(await call('portfolio.revision', {}));

/** `quick` gives a first answer for a large portfolio, which is shown while `full` works. Both must never change. */
function usePaged<Input, Row>(
  input: Input,
  full: (input: Input & Page) => Promise<Row[]>,
  quick?: typeof full,
): Paged<Row> {
  const revision = useRevision();
  const key = JSON.stringify(input);
  const [state, setState] = useState<Answered<Row>>({});
  const last = lastAnswers.get(full);
  const known = last?.key === key && last.revision === revision ? (last.rows as Row[]) : undefined;
  if (known && (state.rows !== known || state.key !== key)) setState({ key, rows: known });
  const cancel = useRef(() => {});
  const answeredKey = useRef<string>(undefined);

  useEffect(() => {
    const answered = lastAnswers.get(full);
    if (answered?.key === key && answered.revision === revision) {
      answeredKey.current = key;
      return undefined;
    }
    const run = new AbortController();
    cancel.current = () => {
      run.abort();
      answeredKey.current = undefined;
      setState({ key, isCancelled: true });
    };
    async function load(mayRestart = true): Promise<void> {
      const [ids, written] = await Promise.all([call('portfolio.ids', {}).then(dataOf), lastWrite()]);
      const pages = pagesOfIds(ids);
      const isDue = progressClock();
      // On a mere refresh the full rows stay on the screen, and a first answer would blank half of them.
      const passes = quick && showsValuesFirst(pages) && answeredKey.current !== key ? [quick, full] : [full];
      for (const ask of passes) {
        const answers: Row[][] = [];
        const askPage = (page: Page['ids']): Promise<Row[]> =>
          ask({ ...(JSON.parse(key) as Input), ids: page });
        for await (const some of inTurn(pages, askPage)) {
          if (run.signal.aborted) return;
          answers.push(some);
          const progress = { done: answers.length * PAGE_CONTRACTS, total: ids.length };
          if (ask === passes[0] && answers.length < pages.length && isDue())
            setState((before) => ({ ...before, progress, first: { key, rows: answers[0] } }));
        }
        // Pages from before and after a write would add up to a total that was never true. A sync writes many times
        // and refreshes the screen at its end, so the work starts again only once.
        const isMixed = mayRestart && pages.length > 1 && (await lastWrite()) !== written;
        if (run.signal.aborted) return;
        if (isMixed) return load(false);
        answeredKey.current = ask === full ? key : undefined;
        const rows = answers.flat();
        if (ask === full) lastAnswers.set(full, { key, revision, rows });
        setState({ key, rows, isPartial: ask !== full });
        // The fuller answer takes every core, so it waits until the first one is on the screen.
        if (ask !== full)
          await new Promise((idle) => requestIdleCallback(idle, { timeout: MOST_DRAWING_MS }));
      }
    }
    load().catch((error: unknown) => {
      if (!run.signal.aborted) setState({ key, problem: (error as Error).message });
    });
    return () => run.abort();
  }, [key, revision, full, quick]);

  const firstRows = state.first?.key === key ? state.first.rows : undefined;
  return { ...state, firstRows, isStale: state.key !== key, cancel: () => cancel.current() };
}

const rowsWith =
  (detail: 'all' | 'value') =>
  async (input: InputOf<'portfolio.rows'>): Promise<Position[]> =>
    dataOf(await call('portfolio.rows', { ...input, detail }));
const [inFull, valuesAlone] = [rowsWith('all'), rowsWith('value')];
const payments = async (input: InputOf<'portfolio.cash'>): Promise<CashRow[]> =>
  dataOf(await call('portfolio.cash', input));

export const usePositions = (date: IsoDate, from: IsoDate): Paged<Position> =>
  usePaged({ date, from }, inFull, valuesAlone);

export const useCash = (input: InputOf<'portfolio.cash'>): Paged<CashRow> => usePaged(input, payments);
