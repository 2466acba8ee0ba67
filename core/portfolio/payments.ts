// What a bond pays, in one shape for every rulebook.
import { calendarAsOf } from '../calendar/calendar.ts';
import { addDays, type IsoDate } from '../calendar/dates.ts';
import { open } from '../engine/calculate.ts';
import { warningsOf } from '../market/quotes.ts';
import { isFederal } from '../rulebooks/anbima/terms.ts';
import type { ContractEvent } from '../rulebooks/rulebook.ts';
import type { Bond } from '../terms/bond.ts';
import type { Trace } from '../trace/trace.ts';
import { caveatIn } from '../trace/warning.ts';
import { amountOf, difference, product, total } from './money.ts';
import type { Paper } from './paper.ts';
import * as anbima from '../rulebooks/anbima/index.ts';

export interface Paid {
  /** In reais, for the quantity asked. The interest includes any premium. */
  interest: string;
  amortization: string;
  /** What the day adds to the principal of one unit, besides its correction. An amortization makes it negative. */
  principalChange: () => string;
  /** It is present when the amounts rest on an assumption. */
  caveat?: string;
}

export interface Due extends Pick<ContractEvent, 'date' | 'label' | 'isDue'> {
  paymentDate: IsoDate;
  /** It throws a refusal when market data is missing. */
  paidTo(quantity: number): Paid;
}

/** The paper's events after `since`, oldest first. */
export function duesAfter(paper: Paper, since: IsoDate): Due[] {
  const { terms, life, market } = paper;
  const { instrument } = terms;
  if (isFederal(instrument)) {
    // A federal bond lists its payments only to someone who bought it.
    const holding = { holder: 'company', purchaseDate: since } as const;
    const contract = anbima.contract({ rulebook: 'anbima', instrument, quantity: 1, holding });
    const { ledger, trace } = open({ contract, market, date: life.end }, life.end);
    return ledger.events().map((event) => dueOf(paper, event, trace));
  }
  if (terms.rulebook === 'rta') return rtaDues(paper, instrument).filter(({ date }) => date > since);
  const { ledger, trace } = paper.ledgerOn(life.end);
  return ledger
    .events()
    .filter(({ date }) => date > since)
    .map((event) => dueOf(paper, event, trace));
}

function dueOf(paper: Paper, event: ContractEvent, trace: Trace): Due {
  const { date, paymentDate = date, label, isDue } = event;
  function paidTo(quantity: number): Paid {
    const { figures, accounts } = event.payment();
    // With client accounts the rulebook cuts the amount of each, so its own totals are the ones that are paid.
    const inReais = (unit: string, amount: string): string | undefined =>
      accounts ? figures[amount]?.text() : figures[unit] && amountOf(figures[unit].text(), quantity);
    return {
      interest: total([inReais('interest', 'interestAmount'), inReais('unitPremium', 'premiumAmount')]),
      amortization: total([inReais('amortization', 'amortizationAmount')]),
      principalChange: () =>
        difference(
          figures.incorporatedInterest?.text() ?? incorporatedUnderAnbima(paper, date),
          figures.amortization?.text() ?? '0',
        ),
      caveat: Object.values(figures).some(({ assumed }) => assumed) ? caveatIn(warningsOf(trace)) : undefined,
    };
  }
  return { date, paymentDate, label, isDue, paidTo };
}

/** ANBIMA's events do not show the interest that they incorporate. It is what the same paper would have paid. */
function incorporatedUnderAnbima({ terms, market, date: valuedOn }: Paper, date: IsoDate): string {
  const { instrument: bond } = terms;
  if (terms.rulebook !== 'anbima' || isFederal(bond)) return '0';
  const isInitial = bond.incorporationDate === date;
  if (!isInitial && !bond.incorporationDates?.includes(date)) return '0';
  const paying: Bond = isInitial
    ? {
        ...bond,
        incorporationDate: undefined,
        incorporationDates: undefined,
        interestSchedule: { dates: [date] },
      }
    : { ...bond, incorporationDates: bond.incorporationDates?.filter((other) => other !== date) };
  const contract = anbima.contract({
    rulebook: 'anbima',
    instrument: { ...paying, horizonDate: undefined },
    date: valuedOn,
  });
  const { ledger } = open({ contract, market, date }, contract.life.end);
  const event = ledger.events().find((one) => one.date === date);
  return event?.payment().figures.interest?.text() ?? '0';
}

/** The RTA defines a value for each day, and no payment. Principal that leaves is taken as paid with its interest. */
function rtaDues(paper: Paper, { faceValue, maturityDate, prepayments = [] }: Bond): Due[] {
  const prepaidBy = (date: IsoDate): string =>
    total(prepayments.filter((one) => one.date <= date).map(({ amount }) => amount));
  const dates = [...new Set([...prepayments.map(({ date }) => date), maturityDate])].sort();
  return dates.map((date) => ({
    date,
    paymentDate: calendarAsOf(maturityDate).following(date),
    label: date === maturityDate ? 'Vencimento' : 'Liquidação antecipada',
    isDue: true,
    paidTo(quantity) {
      const { ledger, trace } = paper.ledgerOn(date);
      const { factor } = ledger.values(date);
      const principal = difference(
        date === maturityDate ? faceValue : prepaidBy(date),
        prepaidBy(addDays(date, -1)),
      );
      const unit = amountOf(product(principal, factor?.text() ?? '1'), 1);
      const amortization = amountOf(principal, quantity);
      return {
        interest: difference(amountOf(unit, quantity), amortization),
        amortization,
        principalChange: () => difference('0', principal),
        caveat: factor?.assumed ? caveatIn(warningsOf(trace)) : undefined,
      };
    },
  }));
}
