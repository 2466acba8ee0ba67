import type { Context } from '../../factors/context.ts';
import { formatDate } from '../../locale/format.ts';
import { SIDE_NAMES } from '../../products/labels.ts';
import { type Figure, written } from '../../trace/figure.ts';
import type { Figures } from '../rulebook.ts';
import { afterCaps, capLeft, type FlowState, forwardRateOf, type OpenFlow } from './flow-state.ts';
import { INTERPRETATIONS, rules } from './rules.ts';
import { difference } from './shared-steps.ts';
import type { FlowForward, Side } from './terms.ts';

export interface Outcome {
  after: FlowState;
  figures: Figures & { settlement: Figure };
}

export interface Settled extends Outcome {
  /** The leverage factor, if one was applied to the flow. */
  leverage?: Figure;
  /** True if an exact cap reduced the payment. */
  isCapped: boolean;
}

const opposite = (side: Side): Side => (side === 'buyer' ? 'seller' : 'buyer');

export const without = (state: FlowState, flow: OpenFlow): FlowState => ({
  ...state,
  flows: state.flows.filter((other) => other !== flow),
});

/** One flow's settlement (§3.1), with the TARF's leverage and caps. */
export function settleFlow(
  { trace }: Context,
  forward: FlowForward,
  state: FlowState,
  flow: OpenFlow,
  quotes: Record<'parity' | 'inReais', Figure>,
): Settled {
  const { side, leverage } = forward;
  const D = difference(trace, side, quotes.parity, forwardRateOf(trace, forward, flow));
  const creditor = D.sign > 0 ? side : opposite(side);
  const factor = leverage?.side === opposite(creditor) ? (flow.terms.leverage ?? leverage.factor) : undefined;
  const FA = factor === undefined ? undefined : trace.term('Fator de alavancagem', factor);
  const wholeQuoted = FA
    ? trace.apply(rules.leveragedSettlement, { VB: flow.value, D, FA })
    : trace.apply(rules.quotedSettlement, { VB: flow.value, D });

  const cap = state.caps[creditor];
  const whole = trace.apply(rules.settlement, { Liq: wholeQuoted, C: quotes.inReais }, () => ({
    detail: `fluxo de ${formatDate(flow.terms.date)}`,
    interpretation: cap && !cap.isExact ? INTERPRETATIONS.inclusiveCap : undefined,
  }));
  const settlement = cap?.isExact
    ? trace.apply(rules.exactCap, { Liq_R: whole, saldo: capLeft(trace, creditor, cap) })
    : whole;
  const isCapped = settlement !== whole && written(settlement) !== written(whole);
  const figures = {
    flowNotional: flow.value,
    flowPercent: flow.percent,
    spot: quotes.parity,
    settlementQuoted: isCapped
      ? trace.apply(rules.cappedQuoted, { Liq_cap: settlement, C: quotes.inReais })
      : wholeQuoted,
    settlement,
  };
  if (!cap) return { figures, isCapped, leverage: FA, after: without(state, flow) };

  const received = trace.apply(
    creditor === side ? rules.received : rules.paid,
    { antes: cap.received, Liq: settlement },
    () => ({
      label: `Recebido pelo ${SIDE_NAMES[creditor]} até ${formatDate(flow.terms.date)}`,
    }),
  );
  trace.markMilestone(received);
  return {
    figures,
    isCapped,
    leverage: FA,
    after: afterCaps({ ...without(state, flow), caps: { ...state.caps, [creditor]: { ...cap, received } } }),
  };
}
