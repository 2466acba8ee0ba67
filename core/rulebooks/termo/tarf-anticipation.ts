// §3.3 says how an antecipação shrinks a TARF, but not what it pays. Aferir treats the anticipated part as a small TARF
// of its own, with its share of each flow and of each cap, and settles it at the parities given.
import { Decimal } from '../../decimal/decimal.ts';
import type { Context } from '../../factors/context.ts';
import { formatDate } from '../../locale/format.ts';
import { SIDE_NAMES } from '../../products/labels.ts';
import { constant, type Figure } from '../../trace/figure.ts';
import type { Trace } from '../../trace/trace.ts';
import { beyondCap } from './doubts.ts';
import { type Cut, type FlowTerms, openFlowOn, pricingOf, quotedFor } from './flow-cut.ts';
import { settleFlow } from './flow-settlement.ts';
import { capLeft, type FlowState, type OpenFlow, remainingNotional, SIDES } from './flow-state.ts';
import { INTERPRETATIONS, rules } from './rules.ts';
import { informed, portionOf, type Quoted, unwind } from './shared-steps.ts';
import type { FlowForward } from './terms.ts';

export interface TarfReduction {
  cuts: Cut[];
  remainingCaps: FlowState['caps'];
  anticipatedCaps: FlowState['caps'];
}

export function tarfReduction(
  trace: Trace,
  state: FlowState,
  terms: FlowTerms,
  field: string,
): TarfReduction {
  const { source } = rules.tarfCorrection;
  const VB_rem = remainingNotional(trace, state);
  const VB_ant = portionOf(trace, VB_rem, { amount: terms.notional, percent: terms.percent, field });
  const corrected = (label: string, antes: Figure): Figure =>
    trace.apply(rules.tarfCorrection, { antes, VB_ant, VB_rem }, () => ({ label }));
  const pricings = new Map(
    terms.flows?.map((own, index) => [openFlowOn(state, own.date, `${field}.flows.${index}`), own]),
  );

  // Truncating each flow on its own could lose a centavo on each, and anticipate more than was asked. So the running
  // total is reduced and truncated instead, and each flow is the difference between two totals.
  let totals: Record<'before' | 'after', Figure> | undefined;
  const cuts = state.flows.map((flow): Cut => {
    const day = formatDate(flow.terms.date);
    const previous = totals;
    const before = previous
      ? trace.sum([previous.before, flow.value], () => ({ label: `Fluxos até ${day}`, source }))
      : flow.value;
    const after = corrected(previous ? `Novos fluxos até ${day}` : `Novo valor do fluxo de ${day}`, before);
    totals = { before, after };
    const remaining = previous
      ? trace.apply(rules.tarfFlow, { total: after, anteriores: previous.after }, () => ({ detail: day }))
      : after;
    const anticipated = trace.apply(rules.tarfReduction, { antes: flow.value, novo: remaining });
    return { flow, remaining, anticipated, pricing: pricingOf(terms, pricings.get(flow)) };
  });

  const reduction: TarfReduction = { cuts, remainingCaps: {}, anticipatedCaps: {} };
  for (const side of SIDES) {
    const cap = state.caps[side];
    if (!cap) continue;
    const name = `cap do ${SIDE_NAMES[side]}`;
    // Only the unused part of the cap shrinks. Shrinking the whole cap could take it below what was already received,
    // and end the contract with most of it unpaid.
    const antes = capLeft(trace, side, cap);
    const novo = corrected(`Novo saldo do ${name}`, antes);
    const limit = trace.sum([cap.received, novo], () => ({ label: `Novo ${name}`, source }));
    reduction.remainingCaps[side] = { ...cap, limit };
    reduction.anticipatedCaps[side] = {
      isExact: cap.isExact,
      received: constant(0),
      limit: trace.apply(rules.tarfReduction, { antes, novo }, () => ({
        label: `Parte antecipada do ${name}`,
      })),
    };
  }
  return reduction;
}

/** What each flow would pay, with its leverage and discounted to the day. The list ends where a cap is reached. */
export function discountedFlows<Part extends { flow: OpenFlow }>(
  context: Context,
  forward: FlowForward,
  caps: FlowState['caps'],
  parts: Part[],
  quotedOf: (part: Part) => Quoted,
): Figure[] {
  const { trace } = context;
  let state: FlowState = { flows: parts.map(({ flow }) => flow), caps };
  const settlements: Figure[] = [];
  for (const part of parts) {
    if (state.flows.length === 0) break;
    const { flow } = part;
    const [due, quoted] = [flow.terms.date, quotedOf(part)];
    const { after, figures, isCapped, leverage } = settleFlow(context, forward, state, flow, quoted);
    const capped = { Liq_cap: figures.settlement, FD: quoted.discountFactor };
    settlements.push(
      isCapped
        ? trace.apply(rules.cappedAnticipation, capped, () => ({
            detail: `vencimento em ${formatDate(due)}`,
          }))
        : unwind(trace, forward, quoted, { notional: flow.value, due, leverage }),
    );
    state = after;
  }
  return settlements;
}

/** What the anticipated part of a TARF pays, and what each flow pays where those add up to it. */
export function tarfSettlement(
  context: Context,
  forward: FlowForward,
  terms: FlowTerms,
  { cuts, anticipatedCaps }: TarfReduction,
): { total: Figure; each?: Figure[] } {
  const { trace } = context;
  const parts = cuts.map((cut) => ({ cut, flow: { ...cut.flow, value: cut.anticipated } }));
  const settlements = discountedFlows(context, forward, anticipatedCaps, parts, ({ cut }) =>
    quotedFor(context, forward, terms, cut),
  );

  trace.warn('tarf-anticipation', INTERPRETATIONS.tarfSettlement);
  const lapsed = parts.length - settlements.length;
  const total = trace.sum(settlements, () => ({
    label: rules.currencyAnticipation.label,
    detail: lapsed > 0 ? 'soma dos fluxos até o que atinge o cap' : 'soma dos fluxos',
    source: rules.currencyAnticipation.source,
    interpretation: INTERPRETATIONS.tarfSettlement,
  }));
  // A discount factor below 1 would lift a capped payment over its cap.
  const saldo = capPassedBy(total, forward, anticipatedCaps);
  if (saldo) return { total: trace.apply(rules.exactCap, { Liq_R: total, saldo }) };
  return { total, each: parts.map((_, index) => settlements[index] ?? constant('0.00')) };
}

/** Returns the sum that the parties agreed on. One that exceeds a cap gets a warning, but is not changed. */
export function agreedSettlement(
  trace: Trace,
  forward: FlowForward,
  sum: string,
  { anticipatedCaps }: TarfReduction,
): Figure {
  const agreed = informed(trace, 'Liquidação combinada', new Decimal(sum).toFixed(2));
  const cap = capPassedBy(agreed, forward, anticipatedCaps);
  return cap ? beyondCap(trace, agreed, cap) : agreed;
}

/** The exact cap of whoever receives `amount`, if the amount is more than it. */
function capPassedBy(amount: Figure, { side }: FlowForward, caps: FlowState['caps']): Figure | undefined {
  const cap = caps[amount.sign > 0 === (side === 'buyer') ? 'buyer' : 'seller'];
  return cap?.isExact && amount.value.abs().gt(cap.limit.value) ? cap.limit : undefined;
}
