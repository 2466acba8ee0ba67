import { readFileSync } from 'node:fs';
import { currentCalendar } from '../../calendar/calendar.ts';
import { EMPTY_MARKET } from '../../market/market.ts';
import { overlay } from '../../market/overlay.ts';
import { indexNumbers } from '../../rulebooks/cetip21/testing/market.ts';

/** A made-up DI that changes every month, up to the eve of `end`; the same as in histories.py. */
export const diRates = (end = '2021-01-01') =>
  Object.fromEntries(
    currentCalendar()
      .listBusinessDays('2018-01-01', end)
      .map((day) => {
        const k = (Number(day.slice(0, 4)) - 2019) * 12 + Number(day.slice(5, 7));
        return [day, ((615 + 25 * ((k * k) % 13)) / 100).toFixed(2)];
      }),
  );

export const storeWith = (series = { di: diRates(), ipca: indexNumbers() }) =>
  overlay(EMPTY_MARKET, { series }, '2021-01-01');

/** One of the files that histories.py writes. */
export const historyText = (code) => readFileSync(new URL(`${code}.txt`, import.meta.url), 'utf8');

/** Its rows, oldest first. */
export function historyRows(code) {
  const figure = (cell) => (cell === '-' ? '0' : cell.replaceAll('.', '').replace(',', '.'));
  const lines = historyText(code).trim().split('\n').slice(1).reverse();
  return lines.map((line) => {
    const [day, , ...cells] = line.split('\t');
    const [nominal, interest, premium, pu] = cells.map(figure);
    return { date: day.split('/').reverse().join('-'), nominal, interest, premium, pu };
  });
}

/** A series as a file that a store can import. */
export const seriesCsv = (values) => `date,value\n${Object.entries(values).join('\n')}\n`;
