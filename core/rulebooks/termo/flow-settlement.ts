import type { Context } from '../../factors/context.ts';
import { formatDate } from '../../locale/format.ts';
import type { Figure } from '../../trace/figure.ts';
import type { Figures } from '../rulebook.ts';
import {
  afterCaps,
  capLeft,
  type FlowState,
  forwardRateOf,
  type OpenFlow,
  SIDE_NAMES,
} from './flow-state.ts';
import { INTERPRETATIONS, rules } from './rules.ts';
import { difference } from './shared-steps.ts';
import type { FlowForward, Side } from './terms.ts';

export interface Outcome {
  after: FlowState;
  figures: Figures & { settlement: Figure };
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
): Outcome {
  const { side, leverage } = forward;
  const D = difference(trace, side, quotes.parity, forwardRateOf(trace, forward, flow));
  const creditor = D.value.gt(0) ? side : opposite(side);
  const factor = leverage?.side === opposite(creditor) ? (flow.terms.leverage ?? leverage.factor) : undefined;
  const settlementQuoted = factor
    ? trace.apply(rules.leveragedSettlement, {
        VB: flow.value,
        D,
        FA: trace.term('Fator de alavancagem', factor),
      })
    : trace.apply(rules.quotedSettlement, { VB: flow.value, D });

  const cap = state.caps[creditor];
  const whole = trace.apply(rules.settlement, { Liq: settlementQuoted, C: quotes.inReais }, () => ({
    detail: `fluxo de ${formatDate(flow.terms.date)}`,
    interpretation: cap && !cap.isExact ? INTERPRETATIONS.inclusiveCap : undefined,
  }));
  const settlement = cap?.isExact
    ? trace.apply(rules.exactCap, { Liq_R: whole, saldo: capLeft(trace, creditor, cap) })
    : whole;
  const figures = {
    flowNotional: flow.value,
    flowPercent: flow.percent,
    spot: quotes.parity,
    settlementQuoted,
    settlement,
  };
  if (!cap) return { figures, after: without(state, flow) };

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
    after: afterCaps({ ...without(state, flow), caps: { ...state.caps, [creditor]: { ...cap, received } } }),
  };
}
