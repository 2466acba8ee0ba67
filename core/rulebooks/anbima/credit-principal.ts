import { ruleViolation } from '../../base/refusal.ts';
import type { IsoDate } from '../../calendar/dates.ts';
import { extraordinaryAmount, refuseUnlessBelow } from '../../factors/early-payment.ts';
import { installmentPercent } from '../../factors/installments.ts';
import { formatDate } from '../../locale/format.ts';
import { exceedsPlaces } from '../../terms/conditions.ts';
import type { Installment } from '../../terms/timeline.ts';
import { constant, type Figure } from '../../trace/figure.ts';
import type { CreditIndex } from './credit-index.ts';
import { accruedFactor, interestOn } from './credit-interest.ts';
import type { Credit, Occasion } from './credit-plan.ts';
import { installmentAt } from './installment.ts';
import { INTERPRETATIONS } from './rules.ts';

/** The principal at some point of the schedule, at the prices of one day. */
export interface Outstanding {
  balance: Figure;
  /** What percentages of the VNE are taken of. */
  vne: Figure;
  /** The percentages of the VNE paid so far. */
  paid: Figure;
  /** Some of the principal has been paid, so the balance is no longer the whole of `vne`. */
  wasAmortized?: boolean;
  /** The written convention has already applied it to the two amounts above. */
  appliedIndex?: Figure;
  /** The observed convention keeps them unindexed, and applies it to each payment. */
  pendingIndex?: Figure;
}

/** The principal after some changes, and the days whose prices a certificate's balance and VNE are at. */
interface Reached {
  outstanding: Outstanding;
  since: IsoDate;
  vneBase: { value: Figure; since: IsoDate };
}

// Every event goes back over the schedule, so what is the same for all of them is worked out once.
const reachedBy = new WeakMap<Credit, (Reached | undefined)[]>();
const sharesBy = new WeakMap<Credit, Map<Installment, Figure>>();

/** An amount of the deed. A registry may keep more places of it than ANBIMA does. */
function statedAmount({ context: { trace }, rules }: Credit, label: string, value: string): Figure {
  const { places } = rules.stated.precision;
  const informado = trace.term(label, value, places);
  return exceedsPlaces(value, places) ? trace.apply(rules.stated, { informado }) : informado;
}

/** An amount of the outstanding principal, at the prices that the principal is at. */
export function indexed(
  { context, rules }: Credit,
  { pendingIndex }: Outstanding,
  amount: Figure,
  label: string,
): Figure {
  return pendingIndex && amount.sign !== 0
    ? context.trace.apply(rules.vna, { VNE: amount, C: pendingIndex }, () => ({ label }))
    : amount;
}

/**
 * The principal after the `past` occasions, with the index up to `through`. Results are kept by position, so
 * `past` must be the first of the credit's occasions, and `index` the same on every call.
 */
export function outstandingAfter(
  credit: Credit,
  index: CreditIndex | undefined,
  past: Occasion[],
  through: IsoDate,
): Outstanding {
  const { context, bond, rules, timeline } = credit;
  const corrected = (base: Figure, from: IsoDate, to: IsoDate): Figure =>
    (index?.stages(from, to) ?? []).reduce(
      (VNE, { C, through: day }) =>
        context.trace.apply(rules.vna, { VNE, C }, () => ({ detail: `até ${formatDate(day)}` })),
      base,
    );
  const happen = (before: Outstanding, occasion: Occasion): Outstanding => {
    const { period, date } = occasion;
    const grown =
      period.isIncorporated && date === period.end
        ? incorporate(credit, before, interestOn(credit, before.balance, accruedFactor(credit, period, date)))
        : before;
    const indexThen = (): Figure | undefined => index?.between(timeline.start, index.correctedThrough(date));
    const { after } = amortize(credit, grown, occasion, credit.rebases ? undefined : indexThen);
    context.trace.markMilestone(after.balance);
    return after;
  };
  const changes = past.filter(
    ({ installment, extraordinary, isLast, period, date }) =>
      installment ?? extraordinary ?? (isLast || (period.isIncorporated && date === period.end)),
  );
  const atPricesOf = ({ outstanding, since, vneBase }: Reached, day: IsoDate): Outstanding => ({
    ...outstanding,
    balance: corrected(outstanding.balance, since, day),
    vne: bond.amortization?.base === 'vne' ? corrected(vneBase.value, vneBase.since, day) : outstanding.vne,
  });
  function next(before: Reached, occasion: Occasion): Reached {
    if (!credit.rebases) return { ...before, outstanding: happen(before.outstanding, occasion) };
    // A certificate's balance takes a new base at each change (§22.2), and its VNE only when that changes too.
    const since = index?.correctedThrough(occasion.date) ?? occasion.date;
    const outstanding = happen(atPricesOf(before, since), occasion);
    return {
      outstanding,
      since,
      vneBase:
        occasion.period.isIncorporated || occasion.extraordinary
          ? { value: outstanding.vne, since }
          : before.vneBase,
    };
  }
  const known = reachedBy.get(credit) ?? [];
  reachedBy.set(credit, known);
  const issued = (known[0] ??= issueOf(credit));
  const reached = (): Reached =>
    changes.reduce((before, occasion, position) => (known[position + 1] ??= next(before, occasion)), issued);
  if (credit.rebases) return atPricesOf(reached(), through);

  // Otherwise the index runs from the accrual start, with no new base at an amortization.
  const C = index?.between(timeline.start, through);
  if (!C || credit.convention === 'observed') return { ...reached().outstanding, pendingIndex: C };
  const updated = context.trace.apply(rules.vna, { VNE: issued.outstanding.vne, C });
  return changes.reduce(happen, { ...issued.outstanding, balance: updated, vne: updated, appliedIndex: C });
}

function issueOf(credit: Credit): Reached {
  const face = statedAmount(credit, 'Valor nominal unitário', credit.bond.faceValue);
  const since = credit.timeline.start;
  return {
    outstanding: { balance: face, vne: face, paid: constant(0) },
    since,
    vneBase: { value: face, since },
  };
}

/** The VNE, moved in the same proportion as the balance. */
function rescaled(
  { context, rules }: Credit,
  { vne: VNE, balance: antes }: Outstanding,
  depois: Figure,
): Figure {
  return antes.sign === 0 ? VNE : context.trace.apply(rules.rescaledVne, { VNE, antes, depois });
}

export function incorporate(credit: Credit, outstanding: Outstanding, J: Figure): Outstanding {
  const balance = credit.context.trace.apply(credit.rules.incorporated, { antes: outstanding.balance, J });
  return {
    ...outstanding,
    balance,
    vne: outstanding.wasAmortized ? rescaled(credit, outstanding, balance) : balance,
  };
}

/** What one day pays of the principal, at the prices that the principal is at. */
export interface Amortized {
  amount: Figure;
  /** The part of `amount` that was not due yet. */
  early?: Figure;
  after: Outstanding;
}

/**
 * The day's ordinary amortization, then its extraordinary one or its early redemption. An extraordinary amount is
 * in the money of its own day, and `indexThen` gives the index up to that day, if the principal is at other prices.
 */
export function amortize(
  credit: Credit,
  outstanding: Outstanding,
  occasion: Occasion,
  indexThen = (): Figure | undefined => outstanding.appliedIndex ?? outstanding.pendingIndex,
): Amortized {
  const { context, rules, deed } = credit;
  const { trace } = context;
  const { date, extraordinary, installment } = occasion;
  const isRedeemed = date === deed.earlyRedemption?.date;
  const ordinary = payOrdinary(credit, outstanding, isRedeemed ? { ...occasion, isLast: false } : occasion);
  if (!isRedeemed && (!extraordinary || occasion.isLast)) return ordinary;

  const left = ordinary.after;
  let early = left.balance;
  if (extraordinary) {
    early = extraordinaryAmount(trace, rules, extraordinary, left.balance);
    const C_evento = extraordinary.amount ? indexThen() : undefined;
    if (C_evento)
      early = trace.apply(rules.deflated, { valor: early, C: left.appliedIndex ?? constant(1), C_evento });
    refuseUnlessBelow(early, left.balance, extraordinary);
  }
  const balance = trace.apply(rules.remaining, { antes: left.balance, AM: early }, () => ({
    detail: `após ${formatDate(date)}`,
  }));
  return {
    early,
    amount: installment
      ? trace.sum([ordinary.amount, early], () => ({
          label: 'Amortização total',
          source: rules.installment.source,
        }))
      : early,
    after: { ...left, balance, vne: rescaled(credit, left, balance), wasAmortized: true },
  };
}

function payOrdinary(
  credit: Credit,
  outstanding: Outstanding,
  { date, installment, isLast }: Occasion,
): Amortized {
  const { context, rules, bond, convention, isCertificate } = credit;
  const { trace } = context;
  if (!installment && !isLast) return { amount: constant(0), after: outstanding };
  const dated = (): { detail: string } => ({ detail: `após ${formatDate(date)}` });
  const { amount, percent } =
    isLast || !installment
      ? { amount: outstanding.balance, percent: undefined }
      : installmentOf(credit, outstanding, installment);
  const paid = percent
    ? trace.sum([outstanding.paid, percent], () => ({
        label: 'Percentual já amortizado',
        source: rules.installment.source,
      }))
    : outstanding.paid;
  const isShareOfVne =
    percent && bond.amortization?.base === 'vne' && convention === 'written' && !isCertificate;
  const balance = isShareOfVne
    ? trace.apply(rules.remainingShare, { VNE: outstanding.vne, pago: paid }, dated)
    : trace.apply(rules.remaining, { antes: outstanding.balance, AM: amount }, dated);
  if (balance.sign < 0)
    throw ruleViolation(
      'instrument.amortization',
      `A amortização de ${formatDate(date)} é maior que o saldo do título.`,
    );
  return { amount, after: { ...outstanding, balance, paid, wasAmortized: true } };
}

function installmentOf(
  credit: Credit,
  outstanding: Outstanding,
  installment: Installment,
): { amount: Figure; percent?: Figure } {
  const { context, rules, bond, timeline, convention } = credit;
  const { trace } = context;
  if (installment.amount) {
    const stated = statedAmount(credit, `Parcela de ${formatDate(installment.date)}`, installment.amount);
    const C = outstanding.appliedIndex;
    return {
      amount: C
        ? trace.apply(rules.vna, { VNE: stated, C }, () => ({
            label: rules.installment.label,
            interpretation: INTERPRETATIONS.statedInstallment,
          }))
        : stated,
    };
  }
  const percentOf = (one: Installment): Figure => installmentPercent(trace, timeline, one, rules.equalPart);
  const percent = percentOf(installment);
  if (bond.amortization?.base === 'vna')
    return { amount: installmentAt(credit, outstanding.balance, percent) };
  if (convention === 'written') return { percent, amount: installmentAt(credit, outstanding.vne, percent) };

  const shares = sharesBy.get(credit) ?? new Map<Installment, Figure>();
  sharesBy.set(credit, shares);
  function shareOfBalance(): Figure {
    const later = timeline.installments.filter(({ date }) => date >= installment.date).map(percentOf);
    const restante = trace.sum(later, () => ({
      label: 'Percentual desta parcela e das seguintes',
      source: rules.shareOfBalance.source,
    }));
    return restante.sign === 0 ? percent : trace.apply(rules.shareOfBalance, { p: percent, restante });
  }
  const Ta = shares.get(installment) ?? shareOfBalance();
  shares.set(installment, Ta);
  return { amount: installmentAt(credit, outstanding.balance, Ta) };
}
