import { expect } from 'vitest';
import { answerTo, storeWith } from '../../../testing/requests.ts';

/** A request for a debenture of 1000, unless `terms` say otherwise. */
export const paper = (terms, rest) => ({
  rulebook: 'anbima',
  date: '2022-03-21',
  instrument: { product: 'DEBENTURE', faceValue: '1000', ...terms },
  ...rest,
});

export const federal = (product, maturityDate, date, rest) => ({
  rulebook: 'anbima',
  date,
  instrument: { product, maturityDate },
  ...rest,
});

/** Amortization terms from `{ date: share }`. */
export const amortizing = (base, field, shares) => ({
  amortization: {
    base,
    installments: Object.entries(shares).map(([date, share]) => ({ date, [field]: share })),
  },
});

/** A store with these series and with `{ date: vertices }` as its curves. */
export function storeWithCurves(series, curves) {
  const origin = { kind: 'file', name: 'ajustes.csv', recordedOn: '2026-01-05' };
  return {
    ...storeWith(series),
    curve(day) {
      const date = Object.keys(curves)
        .sort()
        .findLast((stored) => stored <= day);
      return date && { date, vertices: curves[date], origin };
    },
  };
}

/** The interest and the amortization of each entry, in one line, with a bare 0 where nothing is due. */
export const payments = (entries) =>
  entries.flatMap(({ interest, amortization }) => [interest, amortization]).join(' ');

/** The two lines that `show_price` prints: VNA, factor, PU par, PU, % of par and duration; then the flows. */
export function expectPrice(request, [values, flows], store) {
  const answer = answerTo(request, {}, store);
  const { vna, interestFactor, puPar, pu, percentOfPar, duration } = answer.values;
  expect([
    [vna, interestFactor, puPar, pu, percentOfPar, duration].join(' '),
    payments(answer.flows),
  ]).toEqual([values, flows]);
  return answer;
}
