import { create } from 'zustand';
import type { Draft } from '../forms/spec.ts';

type Unsaved = Record<string, Draft | undefined>;

/** Edits not yet saved, by route. They outlive the screen, so that a visit to another one loses nothing. */
export const useUnsaved = create<Unsaved>(() => ({}));

export const setUnsaved = (route: string, draft: Draft | undefined): void =>
  useUnsaved.setState({ [route]: draft });

/** Changes to an example are play, not work. */
export const unsavedWork = (unsaved: Unsaved): [route: string, draft: Draft][] =>
  Object.entries(unsaved).flatMap(([route, draft]) =>
    draft && !route.startsWith('/exemplos') ? [[route, draft]] : [],
  );

window.addEventListener('beforeunload', (event) => {
  if (unsavedWork(useUnsaved.getState()).length > 0) event.preventDefault();
});
