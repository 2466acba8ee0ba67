import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Decimal } from '../../decimal/decimal.ts';
import { expectSoundMemory } from '../../testing/memory-checks.ts';
import { answerTo } from '../../testing/requests.ts';
import { products } from './testing/arbitraries.ts';

const runs = (numRuns) => ({ seed: 20161007, numRuns });
const valuesOf = (request) => answerTo(request, { valuesOnly: true }).values;
const byPrice = (request, price) => ({ ...request, rate: undefined, price });

describe.each(products)('%s', (_, requests) => {
  test('a price gives the largest rate of four places whose PU is not below it', () => {
    fc.assert(
      fc.property(requests, fc.constantFrom('0', '0.000001', '0.37'), (request, less) => {
        const price = new Decimal(valuesOf(request).pu).minus(less);
        const { rate, pu } = valuesOf(byPrice(request, price.toFixed()));
        const puAt = (at) => valuesOf({ ...request, rate: at.toFixed(4) }).pu;
        const found = new Decimal(rate);
        expect({
          keepsPrice: price.eq(pu),
          reachesOwnRate: found.gte(request.rate),
          isNotBelow: price.lte(puAt(found)),
          nextIsBelow: price.gt(puAt(found.plus('0.0001'))),
        }).toEqual({ keepsPrice: true, reachesOwnRate: true, isNotBelow: true, nextIsBelow: true });
      }),
      runs(15),
    );
  });

  test('the memory is sound, from a rate, from a price and from neither', () => {
    fc.assert(
      fc.property(requests, (request) => {
        expectSoundMemory(request);
        expectSoundMemory(byPrice(request, new Decimal(valuesOf(request).pu).toFixed(2)));
        expectSoundMemory({ ...request, rate: undefined });
      }),
      runs(5),
    );
  });
});
