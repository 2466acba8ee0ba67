// What is still open of a forward on a day, in the one shape that its mark, its quote and the book all read.
import type { IsoDate } from '../../../calendar/dates.ts';
import type { Context } from '../../../factors/context.ts';
import { formatCount } from '../../../locale/format.ts';
import type { Figure } from '../../../trace/figure.ts';
import type { Figures, Ledger } from '../../rulebook.ts';
import type { AnticipatedFlow } from '../flow-cut.ts';
import type { AnticipationOf, Forward, Question } from '../terms.ts';
import type { Prices } from './prices.ts';
import { MARK_SOURCE } from './rules.ts';

/** One settlement to come: a contract's only one, or a flow. */
export interface Leg {
  due: IsoDate;
  /** The notional or quantity that is open. */
  amount: Figure;
  fixings: IsoDate[];
  /** The parity or price at which the leg would be anticipated. With `parcel`, it is that observation's alone. */
  parity(prices: Prices, parcel?: IsoDate): Figure;
  /** The quote that takes the leg's result to reais. It is absent when the result is in reais already. */
  inReais?: (prices: Prices) => Figure;
  /** The contract's own rate or price. */
  agreed(prices: Prices): Figure;
}

export interface Position {
  legs: Leg[];
  /** What is left of each observation of a weighted average. */
  parcels?: ReadonlyMap<IsoDate, Figure>;
  /** What a whole antecipação would settle for each leg, in their order. Legs that a cap would cancel are left out. */
  worth(prices: Prices): Figure[];
}

export interface ForwardLedger<Kind extends Forward = Forward> extends Ledger {
  /** `question` replaces the one that the ledger was opened with. */
  values(date: IsoDate, question?: Question<Kind>): Figures;
  /** It counts the day's own settlement as open, as an antecipação does. */
  position(date: IsoDate): Position;
  /** Only a contract with flows has it. */
  anticipatedFlows?(anticipation: AnticipationOf<Kind>): AnticipatedFlow[];
}

/** Runs a supposition, whose balances never existed and so must stay out of the memory's history. */
export function hypothetically<Outcome>({ trace }: Context, work: () => Outcome): Outcome {
  const listed = trace.milestones.length;
  const outcome = work();
  trace.milestones.length = listed;
  return outcome;
}

/** Puts a step above a figure, whose `detail` says in a few words where the figure came from. */
export const sourced = ({ trace }: Context, figure: Figure, label: string, detail: () => string): Figure =>
  trace.explained(figure, () => ({ label, detail: detail(), source: MARK_SOURCE }), [[undefined, figure]]);

/** Where a figure came from. It is known only when steps were asked for. */
export function sourceOf({ derivation }: Figure): string {
  return derivation?.step.detail ?? derivation?.step.label ?? '';
}

export function describeAverage(made: number, all: number): string {
  const done = formatCount(made, 'fixing feito', 'fixings feitos');
  if (made === all) return `média de ${done}`;
  return made === 0
    ? `média de ${formatCount(all, 'fixing', 'fixings')} pela curva`
    : `média de ${done} e ${all - made} pela curva`;
}
