import type { IsoDate } from '../../calendar/dates.ts';
import type { Context } from '../../factors/context.ts';
import { formatDate } from '../../locale/format.ts';
import { constant, type Figure } from '../../trace/figure.ts';
import type { Figures } from '../rulebook.ts';
import { anticipateFlows } from './flow-anticipation.ts';
import { type Outcome, settleFlow, without } from './flow-settlement.ts';
import { capLeft, flowOn, type FlowState, registeredState, remainingNotional, SIDES } from './flow-state.ts';
import { ANTICIPATION_LABEL, asOf, eventOn, recorded, SIMULATED } from './history.ts';
import { flowPosition } from './market/flow-position.ts';
import type { ForwardLedger } from './market/position.ts';
import { parityOn, quoteInReais } from './parity.ts';
import { rules } from './rules.ts';
import { supposed } from './shared-steps.ts';
import type { FlowForward, MaturityScenario, Question } from './terms.ts';

/**
 * An anticipation or a flow's settlement. Its figures are worked out on demand, because they may need market data,
 * while the state after it seldom does.
 */
interface Happening {
  date: IsoDate;
  isAnticipation: boolean;
  happen: (before: FlowState) => { after: FlowState; figures: () => Figures };
}

/** A termo com fluxo or a TARF (Part III). */
export function openFlowForward(
  context: Context,
  forward: FlowForward,
  question: Question<FlowForward>,
): ForwardLedger<FlowForward> {
  const { trace } = context;
  const registered = registeredState(context, forward);
  const happenings = happeningsOf(context, forward);
  const outcomes: ReturnType<Happening['happen']>[] = [];

  function stateAfter(count: number): FlowState {
    for (const { happen } of happenings.slice(outcomes.length, count))
      outcomes.push(happen(outcomes.at(-1)?.after ?? registered));
    return outcomes[count - 1]?.after ?? registered;
  }
  function figuresOf(position: number): Figures {
    stateAfter(position + 1);
    return outcomes[position]?.figures() ?? {};
  }

  // A simulation sees the contract before the day's settlement. A plain valuation sees it after.
  const countUpTo = (date: IsoDate, isSimulation: boolean): number =>
    happenings.filter(
      (one) => one.date < date || (one.date === date && (one.isAnticipation || !isSimulation)),
    ).length;

  function values(date: IsoDate, { anticipation, scenario } = question): Figures {
    const count = countUpTo(date, anticipation !== undefined || scenario !== undefined);
    const before = stateAfter(count);
    const last = happenings[count - 1];
    const settled = last?.date === date && !last.isAnticipation ? figuresOf(count - 1) : {};
    const { after, figures } = anticipation
      ? anticipateFlows(context, forward, before, anticipation, SIMULATED)
      : { after: before, figures: settled };

    const left: Figures = { ...figures, remainingNotional: remainingNotional(trace, after) };
    for (const side of SIDES) {
      const cap = after.caps[side];
      if (cap) left[`${side}CapLeft`] = capLeft(trace, side, cap);
    }
    return scenario ? { ...left, heldSettlement: heldToMaturity(context, forward, after, scenario) } : left;
  }

  return {
    values,
    position: (date) => flowPosition(context, forward, date, stateAfter(countUpTo(date, true))),
    anticipatedFlows: (terms) =>
      anticipateFlows(context, forward, stateAfter(countUpTo(terms.date, true)), terms, SIMULATED).parts,
    events: () =>
      happenings.map(({ date, isAnticipation }, position) =>
        eventOn(date, isAnticipation ? ANTICIPATION_LABEL : 'Liquidação do fluxo', () => figuresOf(position)),
      ),
  };
}

function happeningsOf(context: Context, forward: FlowForward): Happening[] {
  const known = ({ after, figures }: Outcome): ReturnType<Happening['happen']> => ({
    after,
    figures: () => figures,
  });
  const anticipations = recorded(forward.anticipations).map(({ anticipation, field }): Happening => ({
    date: anticipation.date,
    isAnticipation: true,
    happen: (before) =>
      known(anticipateFlows(asOf(context, anticipation.date), forward, before, anticipation, field)),
  }));
  const settlements = forward.flows.map(({ date, fixingDate }): Happening => ({
    date,
    isAnticipation: false,
    happen(before) {
      const flow = flowOn(before, date);
      if (!flow) return known({ after: before, figures: { settlement: nothingDue(context, date) } });
      const fixing = { date: fixingDate };
      const settle = (): Outcome =>
        settleFlow(context, forward, before, flow, {
          parity: parityOn(context, forward, fixing),
          inReais: quoteInReais(context, forward, fixing),
        });
      return (forward.buyerCap ?? forward.sellerCap)
        ? known(settle())
        : { after: without(before, flow), figures: () => settle().figures };
    },
  }));
  // The sort is stable, which keeps an anticipation before the settlement of its own day.
  return [...anticipations, ...settlements].sort((a, b) => a.date.localeCompare(b.date));
}

function nothingDue({ trace }: Context, date: IsoDate): Figure {
  const detail = `o fluxo de ${formatDate(date)} foi todo antecipado, ou cancelado pelo cap`;
  return trace.input('0.00', () => ({
    label: rules.settlement.label,
    detail,
    source: rules.settlement.source,
  }));
}

function heldToMaturity(
  context: Context,
  forward: FlowForward,
  start: FlowState,
  scenario: MaturityScenario,
): Figure {
  const quotes = supposed(context.trace, forward, scenario, constant(forward.forwardRate));
  const settlements = [constant('0.00')];
  for (let state = start; state.flows[0];) {
    const { after, figures } = settleFlow(context, forward, state, state.flows[0], quotes);
    settlements.push(figures.settlement);
    state = after;
  }
  return context.trace.sum(settlements, () => ({
    label: 'Liquidação dos fluxos restantes, no cenário',
    source: rules.settlement.source,
  }));
}
