import { ruleViolation } from '../../base/refusal.ts';
import type { Context } from '../../factors/context.ts';
import { formatDate } from '../../locale/format.ts';
import type { Figure } from '../../trace/figure.ts';
import { checkedDate } from './doubts.ts';
import {
  type AnticipatedFlow,
  type Cut,
  type FlowTerms,
  openFlowOn,
  pricingOf,
  quotedFor,
} from './flow-cut.ts';
import type { Outcome } from './flow-settlement.ts';
import { afterCaps, type FlowState } from './flow-state.ts';
import { rules } from './rules.ts';
import { portionOf, reduced, unwind } from './shared-steps.ts';
import { agreedSettlement, tarfReduction, tarfSettlement } from './tarf-anticipation.ts';
import type { FlowForward } from './terms.ts';

/** Anticipates a termo com fluxo (§3.2) or a TARF (§3.3). `field` is the request's path that a refusal names. */
export function anticipateFlows(
  context: Context,
  forward: FlowForward,
  state: FlowState,
  terms: FlowTerms,
  field: string,
): Outcome & { parts: AnticipatedFlow[] } {
  const { trace } = context;
  if (state.flows.length === 0)
    throw ruleViolation(field, `Em ${formatDate(terms.date)} o contrato não tem mais fluxos a antecipar.`);
  const tarf = forward.product === 'TARF' ? tarfReduction(trace, state, terms, field) : undefined;
  const cuts = tarf?.cuts ?? listedCuts(context, state, terms, field);

  const flows = state.flows.map((flow) => {
    const cut = cuts.find((one) => one.flow === flow);
    if (!cut || cut.anticipated.value.isZero()) return flow;
    trace.markMilestone(cut.remaining);
    return {
      ...flow,
      value: cut.remaining,
      percent: trace.apply(rules.newFlowPercent, {
        A: flow.percent,
        antecipado: cut.anticipated,
        VB: flow.value,
      }),
    };
  });
  const left = flows.filter(({ value }) => !value.value.isZero());
  const after = afterCaps({ caps: tarf?.remainingCaps ?? state.caps, flows: left });

  const anticipatedNotional = trace.sum(
    cuts.map(({ anticipated }) => anticipated),
    () => ({ label: rules.anticipatedNotional.label, source: rules.currencyAnticipation.source }),
  );
  function settlement(): { total: Figure; each?: Figure[] } {
    if (!tarf) return unwindEach(context, forward, terms, cuts);
    return terms.settlement
      ? { total: agreedSettlement(trace, forward, terms.settlement, tarf) }
      : tarfSettlement(context, forward, terms, tarf);
  }
  // A parity that came from the curves has taken in a fixing that was made.
  const typed = cuts.filter(({ flow }) => !terms.derived?.get(flow.terms.date)?.parity);
  const fixings = { dates: typed.map(({ flow }) => flow.terms.fixingDate) };
  const { total, each } = settlement();
  return {
    after,
    parts: cuts.map(({ flow, anticipated }, index) => ({
      date: flow.terms.date,
      forwardRate: flow.terms.forwardRate ?? forward.forwardRate,
      notional: anticipated,
      settlement: each?.[index],
    })),
    figures: { anticipatedNotional, settlement: checkedDate(context, total, terms.date, fixings) },
  };
}

function unwindEach(
  context: Context,
  forward: FlowForward,
  terms: FlowTerms,
  cuts: Cut[],
): { total: Figure; each: Figure[] } {
  const { label, source } = rules.currencyAnticipation;
  const settlements = cuts.map((cut) =>
    unwind(context.trace, forward, quotedFor(context, forward, terms, cut), {
      notional: cut.anticipated,
      due: cut.flow.terms.date,
    }),
  );
  const total = context.trace.sum(settlements, () => ({ label, detail: 'soma dos fluxos', source }));
  return { total, each: settlements };
}

function listedCuts({ trace }: Context, state: FlowState, terms: FlowTerms, field: string): Cut[] {
  const listed: NonNullable<FlowTerms['flows']> =
    terms.flows ?? state.flows.map((flow) => ({ date: flow.terms.date }));
  return listed.map((own, index) => {
    const ownField = `${field}.flows.${index}`;
    const flow = openFlowOn(state, own.date, ownField);
    const anticipated = portionOf(trace, flow.value, {
      amount: own.notional,
      percent: own.percent ?? terms.percent,
      field: (own.notional ?? own.percent) ? ownField : field,
    });
    return {
      flow,
      anticipated,
      remaining: reduced(trace, flow.value, anticipated, terms.date),
      pricing: pricingOf(terms, own),
    };
  });
}
