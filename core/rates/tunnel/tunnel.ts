import { calendarAsOf } from '../../calendar/calendar.ts';
import { countUpTo, type IsoDate } from '../../calendar/dates.ts';
import { formatDate } from '../../locale/format.ts';
import { invalidInput } from '../../refusal.ts';
import { type Explained, heading } from '../../trace/derivation.ts';
import { type Figure, written } from '../../trace/figure.ts';
import { Trace } from '../../trace/trace.ts';
import { type Bond, History } from '../curve/bonds.ts';
import { chooseLambdas, type ChosenLambdas, type Choices } from '../curve/parameters.ts';
import { lambdasOf } from '../curve/svensson.ts';
import { windowOf } from '../curve/window.ts';
import { sourceOf } from '../rules.ts';
import type { Limits } from '../statistics.ts';
import { conclude, dayOfStudy, nameOfBond, shown, type Study, type StudyOptions } from '../study.ts';
import { type BondName, type CurveName, CURVES, type TableRow } from '../tables.ts';
import { intervalOf, type Violation, violationOf } from './interval.ts';
import { type WatchedFuture, watchFutures } from './intraday.ts';
import { type Scenarios, scenariosUnder } from './scenarios.ts';
import { isWidened, wideningOf } from './widening.ts';

export interface TunnelInput extends StudyOptions, Partial<Omit<Choices, 'betas'>> {
  curve: CurveName;
  bondRates: TableRow<'bondRates'>[];
  spreads?: TableRow<'spreads'>[];
  futures?: TableRow<'futures'>[];
  intraday?: TableRow<'intraday'>[];
}

type Limit = 'openingLow' | 'openingHigh' | 'low' | 'high' | 'nextLow' | 'nextHigh';

/** `opening…` were set the day before, `low` and `high` are those after any recalculation, and `next…` are for D+1. */
export type BondInterval = {
  bond: BondName;
  maturity: IsoDate;
  rate: string;
  violation?: Violation;
  note?: string;
} & Partial<Record<Limit | 'staticSpread' | 'publishedLow' | 'publishedHigh', string>>;

export interface Tunnel extends Study {
  date: IsoDate;
  curve: CurveName;
  parameters: Pick<ChosenLambdas, 'lambda1' | 'lambda2'>;
  intervals: BondInterval[];
  /** Each one replaces that side's limit for every bond of the curve. */
  violations: { moment: 'close' | 'intraday'; side: Violation; note: string }[];
  futures?: WatchedFuture[];
}

/** A window's daily changes, and one more day for the first of them to start from. */
export const windowLength = (curve: CurveName): number => (curve === 'lft' ? 504 : 378) + 1;

/** Below this, the scenarios carry the swings of NTN-B that were about to mature. */
const SHORT_YEARS = 2;

type Interval = (Limits & { staticSpread: Figure }) | { lack: string };

/** One curve's tunnels, on any day that has the history for one, under the lambdas of `date`. */
export class Tunnels {
  readonly history: History;
  readonly lambdas: ChosenLambdas;
  private readonly trace: Trace;
  private readonly spreads: TunnelInput['spreads'];
  private readonly scenariosOf: ReturnType<typeof scenariosUnder>;

  constructor(trace: Trace, history: History, date: IsoDate, input: TunnelInput) {
    this.trace = trace;
    this.history = history;
    this.spreads = input.spreads;
    this.windowOn(date);
    this.lambdas = chooseLambdas(trace, history, date, { ...input, lambdas: input.lambdas ?? 'year' });
    this.scenariosOf = scenariosUnder(lambdasOf(this.lambdas));
    const widened = CURVES[history.curve].bonds.find(isWidened);
    if (widened && !input.spreads)
      trace.warn(
        'not-widened',
        `Os intervalos são os de antes da ampliação (§15), que pede a tabela de compra e venda da ${widened} às 11h.`,
      );
  }

  scenariosOn(date: IsoDate): Scenarios {
    return this.scenariosOf(this.windowOn(date));
  }

  /** By bond, for the day after `date`. */
  on(date: IsoDate): Map<string, Interval> {
    const scenarios = this.scenariosOn(date);
    const intervalFor = (bond: Bond): Interval => {
      const widening = this.spreads && wideningOf(this.trace, this.spreads, date, bond);
      return widening && 'lack' in widening ? widening : intervalOf(this.trace, bond, scenarios, widening);
    };
    return new Map(this.history.on(date).bonds.map((bond) => [nameOfBond(bond), intervalFor(bond)]));
  }

  /** The day whose tunnel was in force on `date`, if there is the history for it. */
  eveOf(date: IsoDate): IsoDate | undefined {
    const { dates, curve } = this.history;
    const before = countUpTo(dates, calendarAsOf(date).shift(date, -1));
    const eve = dates[before - 1];
    return eve && before >= windowLength(curve) && eve >= calendarAsOf(date).shift(date, -2)
      ? eve
      : undefined;
  }

  private windowOn(date: IsoDate): ReturnType<typeof windowOf> {
    return windowOf(this.trace, this.history, date, windowLength(this.history.curve), 'O túnel');
  }
}

const limitsIn = (interval: Interval | undefined): (Limits & { staticSpread: Figure }) | undefined =>
  interval && 'low' in interval ? interval : undefined;

/** §14 to §16: the intervals that `date` opened with, what violated them, and those of the next day. */
export function tunnel(input: TunnelInput): Tunnel {
  const [trace, date, { curve }] = [
    new Trace(input.explain ?? false),
    dayOfStudy(input.bondRates, input.date),
    input,
  ];
  const tunnels = new Tunnels(trace, new History(input.bondRates, curve), date, input);
  const eve = tunnels.eveOf(date);
  if (!eve)
    trace.warn(
      'no-opening',
      `Falta um dia de histórico para o intervalo de abertura de ${formatDate(date)}, e as violações não foram avaliadas.`,
    );
  const [before, after] = [eve ? tunnels.on(eve) : undefined, tunnels.on(date)];
  const bonds = tunnels.history.on(date).bonds.map((bond) => {
    const [opening, next] = [limitsIn(before?.get(nameOfBond(bond))), after.get(nameOfBond(bond))];
    return {
      bond,
      opening,
      next: limitsIn(next),
      note: next && 'lack' in next ? next.lack : undefined,
      violation: opening && violationOf(bond.rate, opening),
    };
  });

  if (curve === 'ipca' && bonds.some(({ bond }) => bond.duration < SHORT_YEARS))
    trace.warn(
      'short-end',
      'O intervalo de uma NTN-B de menos de dois anos costuma sair bem mais largo que o da ANBIMA.',
    );

  const watch = watchedOn(trace, tunnels, date, input);
  const violations = (['above', 'below'] as const).flatMap((side): Tunnel['violations'] => {
    const names = bonds.filter(({ violation }) => violation === side).map(({ bond }) => nameOfBond(bond));
    const [first] = (watch?.watched ?? [])
      .flatMap((future) =>
        future[`${side}At`]
          ? `${future[`${side}At`] ?? ''}, pelo DI futuro ${formatDate(future.maturity)}`
          : [],
      )
      .sort();
    return [
      ...(first ? [{ moment: 'intraday' as const, side, note: `Intervalos suspensos às ${first}.` }] : []),
      ...(names.length > 0 ? [{ moment: 'close' as const, side, note: `${names.join(', ')}.` }] : []),
    ];
  });
  const isReplaced = (side: Violation): boolean => violations.some((violation) => violation.side === side);

  const formed = bonds.map(
    ({ bond: { bond, maturity, rate, nextLow, nextHigh }, opening, next, note, violation }) => {
      const limits = shown<Limit>({
        openingLow: opening?.low,
        openingHigh: opening?.high,
        low: opening && (isReplaced('below') ? next : opening)?.low,
        high: opening && (isReplaced('above') ? next : opening)?.high,
        nextLow: next?.low,
        nextHigh: next?.high,
      });
      const parts = [
        opening &&
          heading({ label: `Intervalo de abertura, com as taxas de ${formatDate(eve ?? date)}` }, [
            opening.low,
            opening.high,
          ]),
        next &&
          heading(
            {
              label: 'Intervalo do dia seguinte',
              detail:
                violations.length > 0
                  ? 'substitui também o lado violado do intervalo de hoje (§16)'
                  : undefined,
            },
            [next.low, next.high],
          ),
      ];
      return {
        interval: {
          bond,
          maturity,
          rate,
          ...limits,
          violation,
          staticSpread: next && written(next.staticSpread),
          publishedLow: nextLow,
          publishedHigh: nextHigh,
          note,
        },
        memory: heading(
          { label: nameOfBond({ bond, maturity }), detail: note },
          parts.filter((part) => part !== undefined),
        ),
      };
    },
  );
  const { lambda1, lambda2 } = tunnels.lambdas;
  return {
    date,
    curve,
    parameters: { lambda1, lambda2 },
    intervals: formed.map(({ interval }) => interval),
    violations,
    futures: watch?.watched,
    ...conclude(trace, [
      lambdaMemory(trace, tunnels.lambdas),
      ...formed.map(({ memory }) => memory),
      ...(watch ? [watch.memory] : []),
    ]),
  };
}

export const lambdaMemory = (trace: Trace, { lambda1, lambda2, origin }: ChosenLambdas): Explained =>
  heading(
    { label: 'Lambdas, fixos em toda a janela', source: sourceOf('§14') },
    [lambda1, lambda2].map((value, position) =>
      trace.input(value, () => ({ label: `Lambda ${position + 1}`, ...origin })),
    ),
  );

function watchedOn(
  trace: Trace,
  own: Tunnels,
  date: IsoDate,
  input: TunnelInput,
): ReturnType<typeof watchFutures> | undefined {
  const { futures, intraday } = input;
  if (!futures && !intraday) return undefined;
  if (!futures || !intraday)
    throw invalidInput(
      'A violação ao longo do dia pede as duas tabelas do DI futuro: a dos ajustes e a do dia.',
      futures ? 'intraday' : 'futures',
    );
  // Given lambdas are those of the curve asked for.
  const lambdas = typeof input.lambdas === 'string' ? input.lambdas : undefined;
  const fixed =
    input.curve === 'pre'
      ? own
      : new Tunnels(trace, new History(input.bondRates, 'pre'), date, { ...input, lambdas });
  const eve = fixed.eveOf(date);
  if (!eve)
    throw invalidInput(
      'Os limites do DI futuro pedem o túnel prefixado da véspera, e falta um dia de histórico.',
      'bondRates',
    );
  return watchFutures(trace, { futures, intraday }, date, { date: eve, scenarios: fixed.scenariosOn(eve) });
}
