import { create } from 'zustand';
import type { IsoDate } from '../../core/calendar/dates.ts';
import type { TermoRequest } from '../../core/engine/request.ts';
import type { Confirmation } from '../../electron/backend/export/confirmation-pdf.ts';
import type { Draft } from '../forms/spec.ts';

export interface Desk {
  draft?: Draft;
  /** Simulations set aside to be compared. */
  scenarios?: TermoRequest[];
  /** The last antecipação recorded here. `history` is the contract's right after it, as JSON. */
  recorded?: { date: IsoDate; history: string; confirmation: Confirmation };
  /** True from the recording until the user starts another quote. */
  isDone?: boolean;
}

/**
 * Keeps each contract's draft and scenarios under its id, or under `typed` for an unsaved contract. The state outlives
 * the screen, so that the user can visit another screen without losing what was typed.
 */
export const useDesks = create<Record<string, Desk | undefined>>(() => ({}));

export function updateDesk(key: string, change: (desk: Desk) => Desk): void {
  useDesks.setState((desks) => ({ [key]: { ...desks[key], ...change(desks[key] ?? {}) } }));
}
