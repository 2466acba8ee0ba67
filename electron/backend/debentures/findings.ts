import type { IsoDate } from '../../../core/calendar/dates.ts';

/** A day beyond which the terms give no value, and why. */
export interface Bound {
  date: IsoDate;
  /** It completes "O catálogo não diz…". */
  lack: string;
}

/** How far the catalogue settles a debenture's terms. Each text is in Portuguese. */
export class Findings {
  /** What no value can do without. Each completes "O catálogo não diz…". */
  readonly lacks: string[] = [];
  /** What the catalogue never says, and was taken to be as usual. Each completes "Tomou-se o usual:". */
  readonly usual: string[] = [];
  /** Sentences on why a value may be wrong. */
  readonly doubts: string[] = [];
  /** No value holds before this day. */
  from?: Bound;
  /** No value holds from this day on. Nor does any market price, which discounts the later flows. */
  until?: Bound;

  endAt(bound: Bound): void {
    if (!this.until || bound.date < this.until.date) this.until = bound;
  }
}
