import type { IsoDate } from '../../calendar/dates.ts';
import { Decimal } from '../../decimal/decimal.ts';
import type { Context } from '../../factors/context.ts';
import { formatDate } from '../../locale/format.ts';
import { ruleViolation } from '../../refusal.ts';
import type { Figure } from '../../trace/figure.ts';
import type { Outcome } from './flow-settlement.ts';
import {
  afterCaps,
  capLeft,
  flowOn,
  type FlowState,
  forwardRateOf,
  type OpenFlow,
  remainingNotional,
  SIDE_NAMES,
  SIDES,
} from './flow-state.ts';
import { DOCUMENT, INTERPRETATIONS, rules } from './rules.ts';
import { informed, portionOf, reduced, unwind } from './shared-steps.ts';
import type { AnticipationOf, FlowForward } from './terms.ts';

type Terms = AnticipationOf<FlowForward>;

/** One flow's part in an anticipation. */
interface Cut {
  flow: OpenFlow;
  anticipated: Figure;
  remaining: Figure;
  pricing: Pick<Terms, 'parity' | 'discountRate' | 'discountFactor'>;
}

/** §3.2 for a termo com fluxo, and §3.3 for a TARF. `field` is where a refusal points. */
export function anticipateFlows(
  context: Context,
  forward: FlowForward,
  state: FlowState,
  terms: Terms,
  field: string,
): Outcome {
  const { trace } = context;
  if (state.flows.length === 0)
    throw ruleViolation(field, `Em ${formatDate(terms.date)} o contrato não tem mais fluxos a antecipar.`);
  const isTarf = forward.product === 'TARF';
  const { cuts, caps } = isTarf
    ? tarfCuts(context, state, terms, field)
    : { cuts: listedCuts(context, state, terms, field), caps: state.caps };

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
  const after = afterCaps({ caps, flows: left });

  const { source } = rules.currencyAnticipation;
  const anticipatedNotional = trace.sum(
    cuts.map(({ anticipated }) => anticipated),
    () => ({ label: rules.anticipatedNotional.label, source }),
  );
  if (terms.settlement)
    return {
      after,
      figures: {
        anticipatedNotional,
        settlement: informed(trace, 'Liquidação combinada', new Decimal(terms.settlement).toFixed(2)),
      },
    };
  const settlements = cuts.flatMap(({ flow, anticipated: notional, pricing: { parity, ...discount } }) => {
    const unwinding = {
      ...discount,
      date: terms.date,
      due: flow.terms.date,
      notional,
      forwardRate: forwardRateOf(trace, forward, flow),
      quoteToBrl: terms.quoteToBrl,
    };
    return parity ? unwind(context, forward, { ...unwinding, parity }).settlement : [];
  });
  if (isTarf) trace.warn('tarf-anticipation', INTERPRETATIONS.tarfSettlement);
  const settlement = trace.sum(settlements, () => ({
    label: rules.currencyAnticipation.label,
    detail: 'soma dos fluxos',
    source,
    interpretation: isTarf ? INTERPRETATIONS.tarfSettlement : undefined,
  }));
  return { after, figures: { anticipatedNotional, settlement } };
}

/** A flow's own discount, of either kind, replaces the anticipation's. */
export function pricingOf(terms: Terms, own: Cut['pricing'] = {}): Cut['pricing'] {
  const { discountRate, discountFactor } = (own.discountRate ?? own.discountFactor) ? own : terms;
  return { parity: own.parity ?? terms.parity, discountRate, discountFactor };
}

function openFlowOn(state: FlowState, date: IsoDate, field: string): OpenFlow {
  const flow = flowOn(state, date);
  if (flow) return flow;
  throw ruleViolation(`${field}.date`, `Não há fluxo em aberto em ${formatDate(date)} (${DOCUMENT}, §3.2).`);
}

function listedCuts({ trace }: Context, state: FlowState, terms: Terms, field: string): Cut[] {
  const listed: NonNullable<Terms['flows']> =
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

function tarfCuts(
  { trace }: Context,
  state: FlowState,
  terms: Terms,
  field: string,
): { cuts: Cut[]; caps: FlowState['caps'] } {
  const VB_rem = remainingNotional(trace, state);
  const VB_ant = portionOf(trace, VB_rem, { amount: terms.notional, percent: terms.percent, field });
  const corrected = (label: string, antes: Figure): Figure =>
    trace.apply(rules.tarfCorrection, { antes, VB_ant, VB_rem }, () => ({ label }));

  const pricings = new Map(
    terms.flows?.map((own, index) => [openFlowOn(state, own.date, `${field}.flows.${index}`), own]),
  );
  const cuts = state.flows.map((flow) => {
    const remaining = corrected(`Novo valor do fluxo de ${formatDate(flow.terms.date)}`, flow.value);
    const anticipated = trace.apply(rules.tarfReduction, { antes: flow.value, novo: remaining });
    return {
      flow,
      remaining,
      anticipated,
      pricing: pricingOf(terms, pricings.get(flow)),
    };
  });
  const caps = SIDES.flatMap((side) => {
    const cap = state.caps[side];
    if (!cap) return [];
    // Shrinking the part already received too could end the contract with most of it unpaid.
    const left = corrected(`Novo saldo do cap do ${SIDE_NAMES[side]}`, capLeft(trace, side, cap));
    const limit = trace.sum([cap.received, left], () => ({
      label: `Novo cap do ${SIDE_NAMES[side]}`,
      source: rules.tarfCorrection.source,
    }));
    return [[side, { ...cap, limit }] as const];
  });
  return { cuts, caps: Object.fromEntries(caps) };
}
