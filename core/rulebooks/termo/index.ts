import { z } from 'zod';
import { attempt, type Problem, Refusal } from '../../base/refusal.ts';
import { earlier, type IsoDate } from '../../calendar/dates.ts';
import type { Context } from '../../factors/context.ts';
import { date as isoDate, positiveDecimal } from '../../schema/fields.ts';
import { parse } from '../../schema/parse.ts';
import type { Contract, ContractEvent, Figures, Ledger } from '../rulebook.ts';
import { chargesOf } from './charges.ts';
import { openCommodityForward } from './commodity-forward.ts';
import type { AnticipatedFlow } from './flow-cut.ts';
import { openFlowForward } from './flow-forward.ts';
import { openFxForward } from './fx-forward.ts';
import { ANTICIPATION_LABEL } from './history.ts';
import { foreignCurrencies, markedFlows, markOf } from './market/mark.ts';
import type { ForwardLedger, Position } from './market/position.ts';
import { Prices } from './market/prices.ts';
import { type Blanks, quoteOf } from './market/quote.ts';
import {
  type Anticipation,
  type AnticipationOf,
  commodityAnticipation,
  flowAnticipation,
  type Forward,
  fxAnticipation,
  instrument,
  maturityScenario,
  type Question,
  spread,
} from './terms.ts';
import { warnOfUnusedTerms } from './unused-terms.ts';
import { validateCommodityForward } from './validation/commodity.ts';
import { validateFlowForward } from './validation/flows.ts';
import { validateFxForward } from './validation/fx.ts';
import { marketProblems } from './validation/market.ts';

export const terms = z.strictObject({ rulebook: z.literal('termo'), instrument });

/** What a request may add to the terms. An anticipation's shape depends on the product, and is checked with it. */
export const question = {
  anticipation: z.custom<Anticipation>().optional(),
  maturityScenario: maturityScenario.optional(),
  markToMarket: z.boolean().optional(),
  /** The day's curves fill in the rates that the antecipação leaves out. */
  fromCurves: z.boolean().optional(),
  spread: spread.optional(),
  liveSpot: positiveDecimal.optional(),
  /** Where the day has no curve, the latest one from this day on stands in, and the result is marked. */
  curvesSince: isoDate.optional(),
};

type Asked = z.output<typeof terms> & Partial<z.output<z.ZodObject<typeof question>>> & { date?: IsoDate };

interface Product<Kind extends Forward> {
  anticipation: z.ZodType<Omit<Kind['anticipations'][number], 'date'>>;
  /** The same, for an antecipação that may leave its price to the curves. */
  blanks: z.ZodType<object>;
  validate: (forward: Kind, question: Question<Kind>) => Iterable<Problem>;
  open: (context: Context, forward: Kind, question: Question<Kind>) => ForwardLedger<Kind>;
}

/** A forward's ledger also serves the desk, which reads the open legs and their market rates. */
export interface DeskLedger extends Ledger {
  position(date: IsoDate): Position;
  prices(date: IsoDate): Prices;
  /** The request's antecipação with every rate stated. */
  agreed(): AnticipationOf<Forward> | undefined;
  /** What that antecipação takes from each flow, if the contract has flows. */
  agreedFlows(): AnticipatedFlow[];
}

interface ForwardContract extends Contract {
  open(context: Context): DeskLedger;
}

const FX_BLANKS = fxAnticipation.partial();
const COMMODITY_BLANKS = commodityAnticipation.partial();

export function contract(asked: Asked): ForwardContract {
  const forward = asked.instrument;
  switch (forward.product) {
    case 'FX-FORWARD':
      return bind(forward, asked, {
        anticipation: fxAnticipation,
        blanks: FX_BLANKS,
        validate: validateFxForward,
        open: openFxForward,
      });
    case 'COMMODITY-FORWARD':
      return bind(forward, asked, {
        anticipation: commodityAnticipation,
        blanks: COMMODITY_BLANKS,
        validate: validateCommodityForward,
        open: openCommodityForward,
      });
    case 'FLOW-FORWARD':
    case 'TARF':
      return bind(forward, asked, {
        anticipation: flowAnticipation,
        blanks: flowAnticipation,
        validate: validateFlowForward,
        open: openFlowForward,
      });
  }
}

function bind<Kind extends Forward>(forward: Kind, request: Asked, product: Product<Kind>): ForwardContract {
  const { anticipation: given, maturityScenario: scenario, date = '', markToMarket, fromCurves } = request;
  const read = (schema: z.ZodType<object>): object | undefined =>
    given === undefined ? undefined : { ...parse(schema, given, 'anticipation'), date };
  // An antecipação with blanks is checked once the curves have filled them.
  const blanks = fromCurves ? (read(product.blanks) as Blanks | undefined) : undefined;
  const anticipation = fromCurves
    ? undefined
    : (read(product.anticipation) as AnticipationOf<Kind> | undefined);
  const asked = { anticipation, scenario };
  return {
    life: { start: forward.tradeDate, end: forward.maturityDate },
    validate: () => [...product.validate(forward, asked), ...marketProblems(forward, request)],
    open(context) {
      warnOfUnusedTerms(context.trace, forward);
      const ledger = product.open(context, forward, asked);
      function prices(day: IsoDate): Prices {
        const [{ liveSpot: value, curvesSince = day }, [currency]] = [request, foreignCurrencies(forward)];
        const spot = value && currency ? { currency, value } : undefined;
        return new Prices({ ...context, date: day, since: earlier(curvesSince, day) }, spot);
      }
      function quote(typed: Blanks): ReturnType<typeof quoteOf<Kind>> {
        function validate(filled: AnticipationOf<Kind>): Iterable<Problem> {
          // A spread can take a parity where no typed one may go, such as below zero.
          const stated = Object.entries(filled).filter(([name]) => name !== 'date' && name !== 'derived');
          parse(product.anticipation, Object.fromEntries(stated), 'anticipation');
          return product.validate(forward, { anticipation: filled });
        }
        return quoteOf({ forward, ledger, prices: prices(date), spread: request.spread, validate }, typed);
      }
      function simulated(day: IsoDate): Figures {
        if (!blanks) return ledger.values(day);
        const { anticipation: filled, compare } = quote(blanks);
        const figures = ledger.values(day, { anticipation: filled, scenario });
        return { ...figures, ...(figures.settlement && compare(figures.settlement)) };
      }
      function marked(day: IsoDate): Figures {
        const others = attempt(() => ({ figures: simulated(day) }));
        if ('error' in others) {
          // A commodity's running balance needs the day's price, and its market value does not.
          if (!others.error.missing || (given ?? scenario)) throw new Refusal(others.error);
          context.trace.warn(
            'market-value-only',
            `Só o valor de mercado foi calculado. ${others.error.message}`,
          );
        }
        return {
          ...('figures' in others && others.figures),
          ...markOf(forward, ledger.position(day), prices(day)),
        };
      }
      // A simulation takes place after its day's recorded anticipations and before that day's settlement. Settlements
      // from that day on are left out, since they may not have been fixed yet.
      const own = (): ContractEvent[] =>
        ledger
          .events()
          .filter(
            (event) =>
              (given ?? scenario) === undefined || event.date < date || event.label === ANTICIPATION_LABEL,
          );
      const agreed = (): AnticipationOf<Kind> | undefined =>
        blanks ? quote(blanks).anticipation : anticipation;
      return {
        prices,
        position: (day) => ledger.position(day),
        agreed,
        agreedFlows() {
          const stated = 'flows' in forward ? agreed() : undefined;
          return (stated && ledger.anticipatedFlows?.(stated)) ?? [];
        },
        values: markToMarket ? marked : simulated,
        flows:
          markToMarket && 'flows' in forward
            ? (day) => markedFlows(ledger.position(day), prices(day))
            : undefined,
        events: () => [...chargesOf(context, forward), ...own()].sort((a, b) => a.date.localeCompare(b.date)),
      };
    },
  };
}
