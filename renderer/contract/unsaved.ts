import { create } from 'zustand';
import type { Draft } from '../forms/spec.ts';

/** Edits not yet saved, by route. They outlive the screen, so that a visit to another one loses nothing. */
export const useUnsaved = create<Record<string, Draft | undefined>>(() => ({}));

export const setUnsaved = (route: string, draft: Draft | undefined): void =>
  useUnsaved.setState({ [route]: draft });

window.addEventListener('beforeunload', (event) => {
  // Changes to an example are play, not work.
  const hasWork = Object.entries(useUnsaved.getState()).some(
    ([route, draft]) => draft && !route.startsWith('/exemplos'),
  );
  if (hasWork) event.preventDefault();
});
