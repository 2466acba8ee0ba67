// What kind of thing a cell holds, for telling what its column is.
import { familyOf } from '../../../../core/products/catalogue.ts';
import { periodIn, readRemuneration } from '../../../../core/products/remuneration.ts';
import { looksLikeDate } from '../../tables/dates.ts';
import { looksLikeNumber } from '../../tables/numbers.ts';
import type { Cell } from '../../tables/table.ts';
import { bareAmount, bareDate, bareRate } from '../bare-cells.ts';
import { productLeading } from '../cell-words.ts';

export type Test = (cell: Cell) => boolean;

export const isDay: Test = (cell) => looksLikeDate(bareDate(cell)) && !/^\d{6}$|^\d+[.,]\d+$/.test(cell.text);
/** A date that is a bare serial number counts as a date only under a header that has to be one. */
export const isWrittenDay: Test = (cell) => isDay(cell) && !looksLikeNumber(cell);
export const isAmount: Test = (cell) => looksLikeNumber(bareAmount(cell));
export const isRate: Test = (cell) => readRemuneration(cell.worded ?? bareRate(cell).text) !== undefined;
export const hasIndex: Test = ({ text, worded }) => readRemuneration(worded ?? text)?.index !== undefined;
/** The unit of a rate that is in another cell, as `% a.m.` is. */
export const isPeriod: Test = ({ text }) =>
  /^%? ?a\W{0,2}[am]\.?$/i.test(text) && periodIn(text) !== undefined;

export function namesFederalBond({ text }: Cell): boolean {
  const product = productLeading(text);
  return product !== undefined && familyOf(product) === 'federal';
}

export function mostly(cells: Cell[], test: Test | undefined): boolean {
  return test === undefined || cells.filter(test).length * 2 >= cells.length;
}
