// Follows the principal of a debenture, CRI or CRA through its schedule.
import { addDays, countUpTo, type IsoDate } from '../../calendar/dates.ts';
import { formatDate } from '../../locale/format.ts';
import { constant, type Figure } from '../../trace/figure.ts';
import type { CreditIndex } from './credit-index.ts';
import { accruedFactor, interestOn } from './credit-interest.ts';
import type { Credit, Occasion } from './credit-plan.ts';
import {
  amortize,
  incorporate,
  keepsShareOfVne,
  type Outstanding,
  statedAmount,
} from './credit-principal.ts';

/** The principal after some changes, and the days whose prices a certificate's balance and VNE are at. */
interface Reached {
  outstanding: Outstanding;
  since: IsoDate;
  vneBase: { value: Figure; since: IsoDate };
}

const incorporates = ({ period, date }: Occasion): boolean => period.isIncorporated && date === period.end;

const changesPrincipal = (occasion: Occasion): boolean =>
  (occasion.installment ?? occasion.extraordinary) !== undefined || occasion.isLast || incorporates(occasion);

const isPercentAlone = (occasion: Occasion): boolean =>
  !(occasion.installment?.amount ?? occasion.extraordinary) && !occasion.isLast && !incorporates(occasion);

export class Balances {
  private readonly credit: Credit;
  private readonly index: CreditIndex | undefined;
  private readonly changes: Occasion[];
  private readonly dates: IsoDate[];
  /** The positions of the changes whose balance the next change does not replace. */
  private readonly lasting: number[];
  private readonly issued: Reached;
  /** What each change left, for as many of them as have been needed. */
  private readonly reached: Reached[] = [];

  constructor(credit: Credit, index: CreditIndex | undefined) {
    this.credit = credit;
    this.index = index;
    this.changes = credit.occasions.filter(changesPrincipal);
    this.dates = this.changes.map(({ date }) => date);
    const isReplaced = (position: number): boolean =>
      // The memory lists every balance.
      !credit.context.trace.explains &&
      keepsShareOfVne(credit) &&
      this.changes.slice(position, position + 2).every(isPercentAlone);
    this.lasting = [...this.changes.keys()].filter((position) => !isReplaced(position));
    const face = statedAmount(credit, 'Valor nominal unitário', credit.bond.faceValue);
    const since = credit.timeline.start;
    this.issued = {
      outstanding: { balance: face, vne: face, paid: constant(0), wasAmortized: false },
      since,
      vneBase: { value: face, since },
    };
  }

  /** The principal after the events of `date`. `through` is the day up to which the index corrects it. */
  after(date: IsoDate, through = this.correctedThrough(date)): Outstanding {
    return this.afterChanges(countUpTo(this.dates, date), through);
  }

  /** The principal on `date`, before that day's events. */
  before(date: IsoDate): Outstanding {
    return this.afterChanges(countUpTo(this.dates, addDays(date, -1)), this.correctedThrough(date));
  }

  /** The day up to which the deed has corrected the principal on `date`. */
  correctedThrough(date: IsoDate): IsoDate {
    return this.index?.correctedThrough(date) ?? date;
  }

  private afterChanges(count: number, through: IsoDate): Outstanding {
    const { credit } = this;
    if (credit.rebases) return this.atPricesOf(this.reachedAfter(count), through);

    // Otherwise the index runs from the accrual start, with no new base at an amortization.
    const C = this.index?.between(credit.timeline.start, through);
    return !C || credit.convention === 'observed'
      ? { ...this.reachedAfter(count).outstanding, pendingIndex: C }
      : this.replayed(count, C);
  }

  /**
   * The written convention corrects the VNE first and amortizes it afterwards, so each day's index goes through the
   * changes again. Of several percentages of the VNE in a row, only the last one sets the balance.
   */
  private replayed(count: number, C: Figure): Outstanding {
    const { context, rules } = this.credit;
    const updated = context.trace.apply(rules.vna, { VNE: this.issued.outstanding.vne, C });
    let outstanding: Outstanding = {
      ...this.issued.outstanding,
      balance: updated,
      vne: updated,
      appliedIndex: C,
    };
    let done = 0;
    for (const lasting of this.lasting) {
      const position = Math.min(lasting, count - 1);
      const change = this.changes[position];
      if (!change || position < done) break;
      if (position > done)
        outstanding = { ...outstanding, paid: this.reachedAfter(position).outstanding.paid };
      outstanding = this.changed(outstanding, change);
      done = position + 1;
    }
    return outstanding;
  }

  private reachedAfter(count: number): Reached {
    const { reached, issued } = this;
    for (const change of this.changes.slice(reached.length, count))
      reached.push(this.next(reached.at(-1) ?? issued, change));
    return reached[count - 1] ?? issued;
  }

  private next(before: Reached, change: Occasion): Reached {
    if (!this.credit.rebases) return { ...before, outstanding: this.changed(before.outstanding, change) };
    // A certificate's balance takes a new base at each change (§22.2), and its VNE only when that changes too.
    const since = this.correctedThrough(change.date);
    const outstanding = this.changed(this.atPricesOf(before, since), change);
    const changesVne = change.period.isIncorporated || change.extraordinary;
    return { outstanding, since, vneBase: changesVne ? { value: outstanding.vne, since } : before.vneBase };
  }

  private changed(before: Outstanding, change: Occasion): Outstanding {
    const { credit, index } = this;
    const { period, date } = change;
    const grown = incorporates(change)
      ? incorporate(credit, before, interestOn(credit, before.balance, accruedFactor(credit, period, date)))
      : before;
    const indexThen = (): Figure | undefined =>
      index?.between(credit.timeline.start, this.correctedThrough(date));
    const { after } = amortize(credit, grown, change, credit.rebases ? undefined : indexThen);
    credit.context.trace.markMilestone(after.balance);
    return after;
  }

  private atPricesOf({ outstanding, since, vneBase }: Reached, day: IsoDate): Outstanding {
    const isOfVne = this.credit.bond.amortization?.base === 'vne';
    return {
      ...outstanding,
      balance: this.corrected(outstanding.balance, since, day),
      vne: isOfVne ? this.corrected(vneBase.value, vneBase.since, day) : outstanding.vne,
    };
  }

  private corrected(base: Figure, from: IsoDate, to: IsoDate): Figure {
    const { context, rules } = this.credit;
    return (this.index?.stages(from, to) ?? []).reduce(
      (VNE, { C, through }) =>
        context.trace.apply(rules.vna, { VNE, C }, () => ({ detail: `até ${formatDate(through)}` })),
      base,
    );
  }
}
