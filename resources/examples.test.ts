import { expect, test } from 'vitest';
import { answerTo } from '../core/testing/requests.ts';
import { EXAMPLES } from './examples.ts';

test.each(EXAMPLES)(
  '$id works with an empty store, and gives the figure that its text prints',
  ({ contract, date, printed }) => {
    const answer = answerTo({ ...contract.terms, date, market: { assume: contract.assumptions } });
    expect(Object.keys(answer.values)).not.toEqual([]);
    if (printed) expect(printed.pick(answer)).toBe(printed.value);
  },
);
