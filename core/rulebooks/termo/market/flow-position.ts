import type { IsoDate } from '../../../calendar/dates.ts';
import type { Context } from '../../../factors/context.ts';
import { ONE_REAL } from '../../../factors/quotes.ts';
import { type FlowState, forwardRateOf, type OpenFlow } from '../flow-state.ts';
import { discountFactorAt } from '../shared-steps.ts';
import { discountedFlows } from '../tarf-anticipation.ts';
import type { FlowForward } from '../terms.ts';
import { expectedInReais, expectedParity } from './currency-quotes.ts';
import { hypothetically, type Leg, type Position } from './position.ts';

export function flowPosition(
  context: Context,
  forward: FlowForward,
  date: IsoDate,
  state: FlowState,
): Position {
  function legOf(flow: OpenFlow): Leg {
    const fixing = { date: flow.terms.fixingDate };
    return {
      due: flow.terms.date,
      amount: flow.value,
      fixings: [fixing.date],
      parity: (prices) => expectedParity(prices, forward, fixing),
      agreed: () => forwardRateOf(context.trace, forward, flow),
      inReais:
        forward.quoteCurrency === 'BRL' ? undefined : (prices) => expectedInReais(prices, forward, fixing),
    };
  }
  const parts = state.flows.map((flow) => ({ flow, leg: legOf(flow) }));
  return {
    legs: parts.map(({ leg }) => leg),
    worth: (prices) =>
      hypothetically(context, () =>
        discountedFlows(context, forward, state.caps, parts, ({ leg }) => ({
          parity: prices.parityOf(leg),
          forwardRate: leg.agreed(prices),
          inReais: leg.inReais?.(prices) ?? ONE_REAL,
          discountFactor: discountFactorAt(context, prices.discountRate(leg.due), date, leg.due),
        })),
      ),
  };
}
