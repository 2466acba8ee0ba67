// An instalment given as a percentage: the percentage, and the amount that it comes to.
import { Decimal } from '../../decimal/decimal.ts';
import { installmentPercent } from '../../factors/installments.ts';
import type { Installment } from '../../terms/timeline.ts';
import { constant, type Figure } from '../../trace/figure.ts';
import type { Revision } from '../../trace/rule.ts';
import type { Credit } from './credit-plan.ts';
import { rules as anbima } from './rules.ts';

interface Percents {
  stated: Map<Installment, Figure>;
  ofBalance?: Map<Installment, Figure>;
}

// The schedule is gone over again for each event, so its percentages are worked out once for each credit.
const percentsByCredit = new WeakMap<Credit, Percents>();

function percentsOf(credit: Credit): Percents {
  let percents = percentsByCredit.get(credit);
  if (!percents) percentsByCredit.set(credit, (percents = { stated: new Map() }));
  return percents;
}

export function percentOf(credit: Credit, installment: Installment): Figure {
  const { context, timeline, rules } = credit;
  const { stated } = percentsOf(credit);
  let percent = stated.get(installment);
  if (!percent) {
    percent = installmentPercent(context.trace, timeline, installment, rules.equalPart);
    stated.set(installment, percent);
  }
  return percent;
}

/** The observed convention turns each percentage of the VNE into the percentage of the balance that it amounts to. */
export function shareOfBalance(credit: Credit, installment: Installment): Figure {
  const shares = (percentsOf(credit).ofBalance ??= sharesOfBalance(credit));
  return shares.get(installment) ?? percentOf(credit, installment);
}

function sharesOfBalance(credit: Credit): Map<Installment, Figure> {
  const {
    context: { trace },
    timeline,
    rules,
  } = credit;
  const shares = new Map<Installment, Figure>();
  let restante = trace.sum(
    timeline.installments.map((installment) => percentOf(credit, installment)),
    () => ({ label: rules.unpaidPercent.label, source: rules.unpaidPercent.source }),
  );
  for (const installment of timeline.installments) {
    if (restante.sign === 0) break;
    const p = percentOf(credit, installment);
    shares.set(installment, trace.apply(rules.shareOfBalance, { p, restante }));
    restante = trace.apply(rules.unpaidPercent, { antes: restante, p });
  }
  return shares;
}

/**
 * The calculator truncates the double as it is, so 917 × 9.0513% gives 83.000420 and not 83.000421. The published
 * prices do not, and so only `check` asks for it.
 */
export const installmentsInDoubles: Revision = (rule) =>
  rule.id === anbima.installment.id ? { ...rule, isInDoubles: true } : rule;

export function installmentAt({ context: { trace }, rules }: Credit, base: Figure, Ta: Figure): Figure {
  const rule = trace.inForce(rules.installment);
  if (!('isInDoubles' in rule)) return trace.apply(rules.installment, { base, Ta });
  const product = new Decimal((base.value.toNumber() * Ta.value.toNumber()) / 100);
  const produto = trace.explained(
    constant(product.toFixed()).with({ assumed: base.assumed }),
    () => ({ label: 'Base × Ta / 100, em ponto flutuante', source: 'Calculadora da ANBIMA' }),
    Object.entries({ base, Ta }),
  );
  return trace.apply({ ...rules.installment, formula: 'produto' as const }, { produto });
}
