// The dropped files that wait for a yes before they take the user to another screen.
import { create } from 'zustand';
import type { OutputOf } from '../api.ts';
import { openInference } from '../infer/infer-state.ts';
import { navigate } from '../navigation.ts';
import { useValuationDate } from '../valuation-date.ts';

export const BOOK_ROUTE = '/conferencia';

export type Screen = NonNullable<OutputOf<'import.jobs'>['screen']>;

export const SCREENS: Record<Screen, { action: string; open(file: File): Promise<void> | void }> = {
  check: {
    action: 'Conferir',
    async open(file) {
      navigate(BOOK_ROUTE);
      await (await import('../check/book-state.ts')).checkBook(file, useValuationDate.getState());
    },
  },
  infer: {
    action: 'Descobrir as condições',
    open: (file) => openInference(file),
  },
  backups: { action: 'Ir a Cópias', open: () => navigate('/copias') },
};

export interface Arrival extends Pick<OutputOf<'import.jobs'>, 'name' | 'advice'> {
  file: File;
  /** It is absent for a file that only the command line takes. */
  screen?: Screen;
}

export const useArrivals = create<{ arrivals: Arrival[] }>(() => ({ arrivals: [] }));

/** A file that is dropped again takes the place of its earlier self. */
export const announce = (added: Arrival[]): void =>
  useArrivals.setState(({ arrivals }) => ({
    arrivals: [...arrivals.filter(({ file }) => !added.some((one) => one.file.name === file.name)), ...added],
  }));

export const dismiss = (arrival: Arrival): void =>
  useArrivals.setState(({ arrivals }) => ({ arrivals: arrivals.filter((other) => other !== arrival) }));
