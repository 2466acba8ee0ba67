// Values today's portfolio while the window is still opening, since that is the first thing that it will ask for.
import { isDeepStrictEqual } from 'node:util';
import type { IsoDate } from '../../core/calendar/dates.ts';
import { monthIncomeFrom } from '../../core/calendar/income-period.ts';
import { pagesOfIds, showsValuesFirst } from './base/portfolio-pages.ts';
import type { Reply } from './handlers/failure.ts';
import type { InputOf } from './operations.ts';
import type { Store } from './store/store.ts';
import { THREADS, type Threads } from './threads.ts';

const OPERATION = 'portfolio.rows';
/** This work cannot be cancelled, so it stops at what takes a few seconds. */
const MOST_PAGES = 20;
/** One core is left to the window. */
const LANES = THREADS - 1;

export class HeadStart {
  private readonly store: Store;
  private readonly revision: string;
  private pages: { input: InputOf<typeof OPERATION>; reply: Promise<Reply> }[] = [];

  constructor(store: Store, threads: Pick<Threads, 'call'>, date: IsoDate) {
    this.store = store;
    this.revision = store.revision();
    const pages = pagesOfIds(store.contracts.ids());
    const detail = showsValuesFirst(pages) ? 'value' : 'all';
    for (const ids of pages.slice(0, MOST_PAGES)) {
      const input = { date, from: monthIncomeFrom(date), ids, detail } as const;
      const ask = (): Promise<Reply> => threads.call({ operation: OPERATION, input });
      this.pages.push({ input, reply: this.pages.at(-LANES)?.reply.then(ask) ?? ask() });
    }
  }

  /** Hands over, once, the reply to a call that was made ahead. After any write to the store, there is none. */
  take(operation: string, input: unknown): Promise<Reply> | undefined {
    if (operation !== OPERATION || this.pages.length === 0) return undefined;
    if (this.store.revision() !== this.revision) this.pages = [];
    const position = this.pages.findIndex((page) => isDeepStrictEqual(page.input, input));
    return position < 0 ? undefined : this.pages.splice(position, 1)[0]?.reply;
  }
}
