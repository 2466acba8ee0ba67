import type { IsoDate } from '../../../core/calendar/dates.ts';
import type { Values } from '../../../core/engine/result.ts';
import type { PositionRow, PricedLot } from '../../../core/portfolio/rows.ts';
import type { Codes } from '../debentures/codes.ts';

type Bond = { product: string; maturityDate: IsoDate };

export type HeldValue = Pick<PositionRow, 'amount' | 'caveat' | 'refusal'>;

export type HeldLot = PricedLot & { caveat?: string };

/** What a row needs to know of the store, and of the run. */
export interface RowContext {
  /** The day for a row that has none of its own. */
  date?: IsoDate;
  codes: Pick<Codes, 'canonical' | 'find' | 'on'>;
  /** How many units of a paper, named as in `custody.ts`, the portfolio holds. It is `undefined` if it holds none, and `null` if it does not say how many. */
  held(paper: string, date: IsoDate): number | null | undefined;
  /** What a saved contract is worth on the curve, as the portfolio shows it. */
  heldValue(id: number, date: IsoDate): HeldValue | undefined;
  /** The purchases of a federal bond that the portfolio still holds, each valued at its own rate. */
  heldLots(bond: Bond, date: IsoDate): HeldLot[];
  /** A federal bond's PU at a rate, even if it has a warning. It only tells which value a number is nearer to. */
  bondPrice(bond: Bond, date: IsoDate, rate: string): string | undefined;
  /** ANBIMA's stored indicative rate of a federal bond. */
  bondRate(bond: Bond, date: IsoDate): string | undefined;
  /** A federal bond's PU at a rate, and its rate at a price. It is undefined if the calculation is refused or has a warning. */
  bondQuote(bond: object, date: IsoDate, given: { rate: string } | { price: string }): Values | undefined;
  /** ANBIMA's stored PU of a debenture. */
  marketPrice(code: string, date: IsoDate): string | undefined;
}
