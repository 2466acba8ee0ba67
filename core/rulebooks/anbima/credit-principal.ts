// What one day of the schedule does to the principal of a debenture, CRI or CRA.
import { ruleViolation } from '../../base/refusal.ts';
import { extraordinaryAmount, refuseUnlessBelow } from '../../factors/early-payment.ts';
import { formatDate } from '../../locale/format.ts';
import { exceedsPlaces } from '../../terms/conditions.ts';
import type { Installment } from '../../terms/timeline.ts';
import { constant, type Figure } from '../../trace/figure.ts';
import type { Credit, Occasion } from './credit-plan.ts';
import { installmentAt, percentOf, shareOfBalance } from './installment.ts';
import { INTERPRETATIONS } from './rules.ts';

/** The principal at some point of the schedule, at the prices of one day. */
export interface Outstanding {
  balance: Figure;
  /** What percentages of the VNE are taken of. */
  vne: Figure;
  /** The percentages of the VNE paid so far. */
  paid: Figure;
  /** Some of the principal has been paid, so the balance is no longer the whole of `vne`. */
  wasAmortized: boolean;
  /** The written convention has already applied it to the two amounts above. */
  appliedIndex?: Figure;
  /** The observed convention keeps them unindexed, and applies it to each payment. */
  pendingIndex?: Figure;
}

/** An amount of the deed. A registry may keep more places of it than ANBIMA does. */
export function statedAmount({ context: { trace }, rules }: Credit, label: string, value: string): Figure {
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

/** Whether a percentage instalment leaves the unpaid share of the VNE, whatever the balance was before it (§2.2.1). */
export const keepsShareOfVne = ({ bond, convention, isCertificate }: Credit): boolean =>
  bond.amortization?.base === 'vne' && convention === 'written' && !isCertificate;

function payOrdinary(
  credit: Credit,
  outstanding: Outstanding,
  { date, installment, isLast }: Occasion,
): Amortized {
  const { context, rules } = credit;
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
  const balance =
    percent && keepsShareOfVne(credit)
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
  const { context, rules, bond, convention } = credit;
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
  const percent = percentOf(credit, installment);
  if (bond.amortization?.base === 'vna')
    return { amount: installmentAt(credit, outstanding.balance, percent) };
  if (convention === 'written') return { percent, amount: installmentAt(credit, outstanding.vne, percent) };
  return { amount: installmentAt(credit, outstanding.balance, shareOfBalance(credit, installment)) };
}
