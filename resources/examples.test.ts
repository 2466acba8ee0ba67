import { expect, test } from 'vitest';
import { answerTo } from '../core/testing/requests.ts';
import { EXAMPLES, requestFor } from './examples.ts';

test.each(EXAMPLES.filter(({ needs }) => !needs))(
  '$id works with an empty store, and gives the figure that its text prints',
  (example) => {
    const { printed } = example;
    const answer = answerTo(requestFor(example));
    expect(Object.keys(answer.values)).not.toEqual([]);
    if (printed) expect(printed.pick(answer)).toBe(printed.value);
  },
);
