import { currentCalendar } from '../core/calendar/calendar.ts';
import { addDays } from '../core/calendar/dates.ts';
import { calculate } from '../core/engine/calculate.ts';
import { type BookedForward, markBook, shiftBook } from '../core/engine/forward-book.ts';
import type { TermoTerms } from '../core/engine/request.ts';
import { openStore } from '../electron/backend/store/store.ts';
import { A_TARF, AN_NDF } from './contracts.ts';
import { type Line, median, milliseconds, run } from './measure.ts';
import { aferir, DATABASE, randomBelow, SHARED } from './workspace.ts';

const DATE = '2026-09-14';
const COUNT = 2000;

/** NDFs of up to three years. One in twenty is an average of six fixings, and one in twenty a TARF of twelve flows. */
function madeUpBook(): BookedForward[] {
  const [random, calendar] = [randomBelow(19), currentCalendar()];
  return Array.from({ length: COUNT }, (_, id): BookedForward => {
    const first = 2 + random(730);
    const dates = Array.from({ length: 12 }, (_none, month) =>
      calendar.following(addDays(DATE, first + 30 * month)),
    );
    const dueOn = (date = ''): Record<'maturityDate' | 'fixingDate', string> => ({
      maturityDate: date,
      fixingDate: calendar.shift(date, -1),
    });
    const pair = {
      side: random(2) === 0 ? 'buyer' : 'seller',
      tradeDate: '2026-06-01',
      baseCurrency: 'USD',
      quoteCurrency: 'BRL',
      notional: '1200000',
      forwardRate: `5.${1000 + random(8000)}`,
    } as const;
    const kinds: TermoTerms['instrument'][] = [
      {
        ...pair,
        ...A_TARF,
        maturityDate: dates[11] ?? '',
        flows: dates.map((date) => ({ date, fixingDate: dueOn(date).fixingDate, amount: '100000' })),
        buyerCap: { amount: '400000', type: 'exact' },
      },
      {
        ...pair,
        ...dueOn(dates[6]),
        ...AN_NDF,
        average: { type: 'simple', observations: dates.slice(0, 6).map((date) => ({ date })) },
      },
    ];
    const instrument = kinds[id % 20] ?? { ...pair, ...dueOn(dates[0]), ...AN_NDF };
    return {
      id,
      counterparty: `Cliente ${random(50)}`,
      assumptions: {},
      terms: { rulebook: 'termo', instrument },
    };
  });
}

function timed(work: () => unknown): string {
  const times = Array.from({ length: 5 }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return `${milliseconds(median(times))}; the first time, ${milliseconds(times[0] ?? NaN)}`;
}

export function* forwards(): Generator<Line> {
  run(aferir('import', `${SHARED}/data/published/di-curve/TaxaSwap-${DATE}.txt`));
  const store = openStore(DATABASE);
  const [book, market, day] = [madeUpBook(), store.market(), { date: DATE }];

  const figure = timed(() => {
    const marked = markBook(book, day, 7, market).forwards.filter(({ values }) => values);
    if (marked.length < COUNT) throw new Error('Every forward must be marked');
  });
  yield { work: '2,000 forwards marked, with sensitivities and exposures', figure, target: 'Under 1 s' };

  const requests = book.map(({ terms }) => ({ ...terms, ...day, markToMarket: true }));
  yield {
    work: 'The same, as 2,000 requests',
    figure: timed(() => requests.map((request) => calculate(request, market, { valuesOnly: true }))),
    target: 'Under 1 s',
  };

  const percents = Array.from({ length: 11 }, (_, index) => String(2 * index - 10));
  yield {
    work: 'The same under 11 shifts of the dollar',
    figure: timed(() => shiftBook(book, day, { currency: 'USD', percents }, market)),
    target: '',
  };
  store.close();
}
