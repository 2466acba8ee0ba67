import { Bench } from 'tinybench';
import { accepted } from '../core/base/refusal.ts';
import { check } from '../core/check/check.ts';
import { calculate } from '../core/engine/calculate.ts';
import { evolve } from '../core/engine/evolution.ts';
import { sensitivity } from '../core/engine/simulation.ts';
import { openStore } from '../electron/backend/store/store.ts';
import { ANTICIPATION, diPaper, longPaper } from './contracts.ts';
import { type Line, median, milliseconds, race, seconds, times } from './measure.ts';
import { aferir, DATABASE, SHARED } from './workspace.ts';

function medianOf(work: () => unknown): number {
  const [task] = new Bench({ time: 1000, iterations: 9, warmupIterations: 2, warmupTime: 300, throws: true })
    .add('work', work)
    .runSync();
  return task?.result.state === 'completed' ? task.result.latency.p50 : NaN;
}

const TURNS = 25;

function timeOf(work: () => unknown, repeats: number): number {
  const start = performance.now();
  for (let repeat = 0; repeat < repeats; repeat++) work();
  return (performance.now() - start) / repeats;
}

/**
 * How the time grows with ten times the work. Each turn sets ten small jobs against one large one, so that both sides
 * last about as long, and meet the same load on the machine and the same share of garbage collection.
 */
function growth(small: () => unknown, large: () => unknown): string {
  const turns = Array.from({ length: TURNS }, () => ({ few: timeOf(small, 10), many: timeOf(large, 1) }));
  const typical = (figureOf: (turn: { few: number; many: number }) => number): number =>
    median(turns.map(figureOf));
  return `${milliseconds(typical(({ few }) => few))} and ${milliseconds(typical(({ many }) => many))}: ${times(typical(({ few, many }) => many / few))}`;
}

export function* calculations(): Generator<Line> {
  const store = openStore(DATABASE);
  const market = store.market();

  const evolutions = [2020, 2032, 2047].map((year) => {
    const request = {
      ...diPaper('2017-01-02', `${year}-01-02`),
      date: '2018-01-02',
      market: { assume: { di: '14.90' } },
    };
    return milliseconds(medianOf(() => evolve(request, market)));
  });
  yield {
    work: 'Daily evolution of a DI paper of 3, 15 and 30 years',
    figure: evolutions.join(', '),
    target: 'Linear',
  };

  const ways = {
    CETIP21: undefined,
    "ANBIMA's written": 'written',
    "ANBIMA's observed": 'observed',
  } as const;
  const growths = Object.entries(ways).map(([name, convention]) => {
    const paperOf = (days: number) => (): unknown => accepted(calculate(longPaper(days, convention), market));
    return `${name}, ${growth(paperOf(30), paperOf(3))}`;
  });
  yield {
    work: 'Every event of a thirty-year IPCA paper, with 360 and with 3,600 of them',
    figure: growths.join('; '),
    target: 'At most 10 times',
  };

  const grid = medianOf(() => sensitivity(ANTICIPATION, { rows: 10, columns: 10 }, market));
  yield { work: 'Antecipação grid, 21 × 21', figure: milliseconds(grid), target: 'One frame, 16.7 ms' };

  const claimed = {
    ...diPaper('2020-02-17', '2025-02-18'),
    date: '2025-02-17',
    claim: { pu: '1777.123456' },
  };
  if (accepted(check(claimed, market)).causes.length > 0) throw new Error('The claim must have no cause');
  yield {
    work: '`check` on a five-year DI paper, no cause',
    figure: milliseconds(medianOf(() => check(claimed, market))),
    target: 'Under 1 s',
  };
  store.close();

  const [slow = NaN] = race(3, aferir('check', `${SHARED}/data/field/slow-check.json`));
  yield {
    work: '`check` on a thirty-year IPCA paper with monthly events, no cause',
    figure: seconds(slow),
    target: 'Under 5 s',
  };
}
