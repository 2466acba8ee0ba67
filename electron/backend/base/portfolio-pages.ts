// How the window asks for a portfolio: a page of contracts at a time, so that the threads share the work.
import { chunksOf } from './in-turn.ts';

export const PAGE_CONTRACTS = 250;

/** The first and the last id of each page. */
export const pagesOfIds = (ids: readonly number[]): [number, number][] =>
  chunksOf(ids, PAGE_CONTRACTS).map((page) => [Math.min(...page), Math.max(...page)]);

/** A portfolio of several pages shows its values first, and its income, rates and risk afterwards. */
export const showsValuesFirst = (pages: readonly unknown[]): boolean => pages.length > 1;
