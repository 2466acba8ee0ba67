import { expect } from 'vitest';
import { answerTo, refusalOf } from '../../../testing/requests.ts';
import { indexNumbers } from './market.ts';

/** A request for an LCA of 1000, unless `terms` say otherwise, over made-up numbers of its price index. */
export function paper(terms, date = terms.maturityDate, rest = {}) {
  const index = terms.indexation?.index;
  const series = index && !terms.indexation.fixingLag ? { [index]: indexNumbers() } : {};
  return {
    rulebook: 'cetip21',
    date,
    instrument: { product: 'LCA', faceValue: '1000', ...terms },
    ...rest,
    market: { series, ...rest.market },
  };
}

export const valuesOf = (terms, date, market) => answerTo(paper(terms, date, { market })).values;

export const vnaOf = (terms, date, market) => valuesOf(terms, date, market).vna;

/** The events of the whole life. */
export const eventsOf = (terms, market) => answerTo(paper(terms, undefined, { market })).events;

export const couponsOf = (terms, market) => eventsOf(terms, market).map(({ interest }) => interest);

/** The interest and the amortization of each event, in one list, as the working prints them. */
export const paymentsOf = (terms, market) =>
  eventsOf(terms, market).flatMap(({ interest, amortization }) => [interest, amortization]);

export function expectAccepted(terms) {
  expect(() =>
    answerTo(paper(terms, terms.issueDate, { market: { assume: { 'ptax-usd': '5' } } })),
  ).not.toThrow();
}

export function expectViolation(terms, field, section) {
  expect(refusalOf(paper(terms, terms.issueDate))).toMatchObject({
    code: 'rule-violation',
    field: `instrument.${field}`,
    message: expect.stringContaining(section),
  });
}
