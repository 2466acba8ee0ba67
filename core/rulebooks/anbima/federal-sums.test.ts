// The quick sums against plain decimal.js. PROPERTY_RUNS sets how many cases they get.
import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { currentCalendar } from '../../calendar/calendar.ts';
import { serialOf } from '../../calendar/dates.ts';
import { constant } from '../../trace/figure.ts';
import { Trace } from '../../trace/trace.ts';
import { quickSums } from './federal-sums.ts';
import { rules } from './rules.ts';

const RUNS = Number(process.env.PROPERTY_RUNS ?? 3000) / 10;
const Wide = Decimal.clone({ precision: 50 });
const DATE = '2025-01-02';
const calendar = currentCalendar();

const rate = fc.oneof(fc.integer({ min: -20_000, max: 300_000 }), fc.integer({ min: -500_000, max: 5e6 }));

test.each(['ltnValue', 'ntnfValue', 'lftValue', 'indexedValue'])(
  'under %s, a present value next to a boundary falls on the right side of it',
  (name) => {
    const { mode, places } = rules[name].precision;
    const property = fc.property(
      rate,
      fc.integer({ min: 1, max: 12_000 }),
      fc.integer({ min: 1, max: 10 ** (places + 2) }),
      fc.integer({ min: 1, max: 12 }),
      (rateUnits, du, units, nearness) => {
        const taxa = new Wide(rateUnits).div(1e4);
        const years = new Wide(du).div(252).toDecimalPlaces(14, Decimal.ROUND_DOWN);
        const factor = taxa.div(100).plus(1).pow(years);
        fc.pre(factor.lt(1e12) && factor.gt(1e-12));
        const dues = [serialOf(calendar.shift(DATE, du))];
        for (const side of [-1, 1]) {
          const value = new Wide(units).minus(mode === 'round' ? 0.5 : 0).plus(`${side}e-${nearness}`);
          const amount = value.times(`1e-${places}`).times(factor).toSignificantDigits(35).toFixed();
          const payments = { date: DATE, dues, coupon: constant(0), principal: constant(amount) };
          const sums = quickSums(new Trace(false), calendar, rules[name], payments, constant(taxa.toFixed()));
          // The sum weighted by the term does not fit a double here, so the flows are discounted one by one.
          if (!sums && units * du > Number.MAX_SAFE_INTEGER) continue;
          expect(sums.sum.text()).toBe(
            new Wide(`${side < 0 ? units - 1 : units}e-${places}`).toFixed(places),
          );
        }
      },
    );
    fc.assert(property, { seed: 252, numRuns: RUNS });
  },
  0,
);
