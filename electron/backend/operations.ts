import type { Handler } from './handlers/handler.ts';

/**
 * Every operation of the product is `noun.verb`, and its noun says which file has it. IPC, the browser host and
 * the command line all go through this table. A file is loaded by the first call that needs it.
 */
const FILES = {
  anticipation: () => import('./handlers/anticipation.ts'),
  backup: () => import('./handlers/backups.ts'),
  book: () => import('./handlers/book.ts'),
  'calculation agenda': () => import('./handlers/calculation.ts'),
  calendar: () => import('./handlers/calendar.ts'),
  check: () => import('./handlers/check.ts'),
  contract: () => import('./handlers/contracts.ts'),
  debenture: () => import('./handlers/debentures.ts'),
  export: () => import('./handlers/exports.ts'),
  forwards: () => import('./handlers/forwards.ts'),
  'import value': () => import('./handlers/imports.ts'),
  inference: () => import('./handlers/inference.ts'),
  portfolio: () => import('./handlers/portfolio.ts'),
  rates: () => import('./handlers/rates.ts'),
  'release projection': () => import('./handlers/releases.ts'),
  'series curve': () => import('./handlers/series.ts'),
  'sync settings': () => import('./handlers/sync.ts'),
  task: () => import('./handlers/tasks.ts'),
};

type Merged<Union> = (Union extends unknown ? (part: Union) => void : never) extends (
  whole: infer Whole,
) => void
  ? Whole
  : never;
type Table = Merged<Awaited<ReturnType<(typeof FILES)[keyof typeof FILES]>>['handlers']>;

export type Operation = keyof Table;
export type InputOf<Name extends Operation> = NonNullable<Table[Name]['input']>;
export type OutputOf<Name extends Operation> = Awaited<ReturnType<Table[Name]['run']>>;

/** These can take longer than a key press, and so run on other threads. */
export const SLOW: ReadonlySet<unknown> = new Set<Operation>([
  'backup.create',
  'backup.restore',
  'backup.restoreFile',
  'book.check',
  'book.keep',
  'book.plan',
  'calculation.evolve',
  'check.compare',
  'check.lines',
  'check.run',
  'contract.deleteUnedited',
  'export.calculation',
  'export.report',
  'export.table',
  'forwards.mark',
  'forwards.shift',
  'inference.run',
  'portfolio.cash',
  'portfolio.rows',
  'portfolio.value',
  'portfolio.lacks',
  'rates.contributors',
  'rates.curve',
  'rates.eligibility',
  'rates.federal',
  'rates.private',
  'rates.tunnel',
]);

export const NOUNS = Object.keys(FILES).flatMap((nouns) => nouns.split(' '));

type Handlers = Record<string, Handler<unknown, unknown>>;

const loaded = new Map<string, Handlers>();

/** Returns the handlers of the file that serves `noun`, and loads that file on first use. */
export async function handlersFor(noun: string): Promise<Handlers> {
  const known = loaded.get(noun);
  const load = Object.entries(FILES).find(([nouns]) => nouns.split(' ').includes(noun))?.[1];
  if (known ?? !load) return known ?? {};
  const { handlers } = await load();
  loaded.set(noun, handlers);
  return handlers;
}
