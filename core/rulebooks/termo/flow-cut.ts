import { ruleViolation } from '../../base/refusal.ts';
import type { IsoDate } from '../../calendar/dates.ts';
import type { Context } from '../../factors/context.ts';
import { formatDate } from '../../locale/format.ts';
import type { Figure } from '../../trace/figure.ts';
import { flowOn, type FlowState, forwardRateOf, type OpenFlow } from './flow-state.ts';
import { DOCUMENT } from './rules.ts';
import { type Quoted, quotedIn } from './shared-steps.ts';
import type { AnticipationOf, FlowForward } from './terms.ts';

/** An anticipation of a termo com fluxo or a TARF. */
export type FlowTerms = AnticipationOf<FlowForward>;

/** How an anticipation splits one flow: the part anticipated, the part that remains, and the pricing to use. */
export interface Cut {
  flow: OpenFlow;
  anticipated: Figure;
  remaining: Figure;
  pricing: Pick<FlowTerms, 'parity' | 'discountRate' | 'discountFactor' | 'quoteToBrl'>;
}

/** What an anticipation takes from one flow. It has no settlement if the total is not the sum of the flows' own. */
export interface AnticipatedFlow {
  date: IsoDate;
  forwardRate: string;
  notional: Figure;
  settlement?: Figure;
}

/** A flow's own parity, quote or discount (as a rate or as a factor) replaces that of the whole anticipation. */
export function pricingOf(terms: FlowTerms, own: Cut['pricing'] = {}): Cut['pricing'] {
  const { discountRate, discountFactor } = (own.discountRate ?? own.discountFactor) ? own : terms;
  return {
    parity: own.parity ?? terms.parity,
    discountRate,
    discountFactor,
    quoteToBrl: own.quoteToBrl ?? terms.quoteToBrl,
  };
}

export function quotedFor(context: Context, forward: FlowForward, terms: FlowTerms, cut: Cut): Quoted {
  const { parity, ...others } = cut.pricing;
  if (!parity) throw new Error('Validation lets no flow be anticipated without a parity');
  return quotedIn(context, forward, {
    ...others,
    parity,
    date: terms.date,
    due: cut.flow.terms.date,
    forwardRate: forwardRateOf(context.trace, forward, cut.flow),
    derived: terms.derived,
  });
}

export function openFlowOn(state: FlowState, date: IsoDate, field: string): OpenFlow {
  const flow = flowOn(state, date);
  if (flow) return flow;
  throw ruleViolation(`${field}.date`, `Não há fluxo em aberto em ${formatDate(date)} (${DOCUMENT}, §3.2).`);
}
