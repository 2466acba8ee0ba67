// Says why a row does not come out, as far as the row itself tells.
import { currentCalendar } from '../calendar/calendar.ts';
import type { IsoDate } from '../calendar/dates.ts';
import { addsUp } from './history.ts';
import { fitOf, type Recomputed } from './recompute.ts';

export interface Unexplained {
  from: IsoDate;
  to: IsoDate;
  message: string;
}

const REASONS = {
  noPrice: 'O SND não traz o PU desse dia.',
  premium: 'O SND registra um prêmio nesse dia, que não faz parte da remuneração.',
  withoutInterest: 'O SND dá o PU sem os juros, como em um dia de pagamento, mas eles continuam correndo.',
  columns: 'No próprio arquivo, o valor nominal e os juros não somam o PU.',
  truncated: 'O SND cortou a última casa, em vez de arredondá-la.',
  lastDigits: 'Só os últimos dígitos diferem: o SND arredondou algum passo de outro modo.',
  otherDay: 'O PU é o de um dia vizinho: o SND pulou ou repetiu um dia.',
  closedDay: 'O dia não é útil, e o SND o calculou de outro modo.',
  correction: 'O valor nominal difere: o SND usou outra projeção ou outro índice nesse dia.',
  nominal: 'O valor nominal difere, e nenhuma amortização ou incorporação o explica.',
  moreInterest:
    'Os juros são maiores que os calculados: pode ser um pagamento em atraso, com ou sem multa, ou outra taxa.',
  lessInterest:
    'Os juros são menores que os calculados: pode ser um pagamento parcial, um pagamento depois desfeito, ou outra taxa.',
};

function reasonFor(day: Recomputed, neighbours: Recomputed[], error: number, isIndexed: boolean): string {
  const { row, values } = day;
  if (day.error) return day.error.message;
  if (row.pu === undefined) return REASONS.noPrice;
  if (day.fit === 'close') {
    const excess = Number(values?.pu) - Number(row.pu);
    return excess > 0 && excess < 2 * error ? REASONS.truncated : REASONS.lastDigits;
  }
  const isSum = addsUp(row, error);
  if (!isSum && Number(row.premium ?? 0) !== 0) return REASONS.premium;
  if (!isSum) return Number(row.pu) === Number(row.nominal) ? REASONS.withoutInterest : REASONS.columns;
  if (neighbours.some((other) => fitOf(row.pu, other.values?.pu, error) !== 'apart')) return REASONS.otherDay;
  if (!currentCalendar().isBusinessDay(row.date)) return REASONS.closedDay;
  if (fitOf(row.nominal, values?.vna, error) === 'apart')
    return isIndexed ? REASONS.correction : REASONS.nominal;
  return Number(row.interest) > Number(values?.interest) ? REASONS.moreInterest : REASONS.lessInterest;
}

/** For each day, why it is not exact, or undefined if it is. */
export function reasonsFor(days: Recomputed[], error: number, isIndexed: boolean): (string | undefined)[] {
  // Each day's refusal names the days that it lacks, and the last one names them all.
  const lack = days.findLast((day) => day.error?.missing)?.error?.message;
  return days.map((day, position) => {
    if (day.fit === 'exact') return undefined;
    const neighbours = [days[position - 1], days[position + 1]].flatMap((other) => other ?? []);
    return day.error?.missing ? lack : reasonFor(day, neighbours, error, isIndexed);
  });
}

/** Joins consecutive rows that have the same reason. */
export function spansOf(days: { date: IsoDate; reason?: string }[]): Unexplained[] {
  const spans: Unexplained[] = [];
  for (const [position, { date, reason }] of days.entries()) {
    const open = spans.at(-1);
    if (open && reason && reason === days[position - 1]?.reason) open.to = date;
    else if (reason) spans.push({ from: date, to: date, message: reason });
  }
  return spans;
}
