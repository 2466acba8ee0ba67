import { describe, expect, test } from 'vitest';
import { eventsOf } from './testing/papers.ts';

// The figures are those of testing/worked-schedules.py.
const coupons = (dayCount, interestSchedule, maturityDate, issueDate = '2021-01-20') =>
  eventsOf({ issueDate, maturityDate, fixed: { rate: '11.2345', dayCount }, interestSchedule }).map(
    ({ date, interest }) => [date, interest],
  );

describe('on a uniform schedule with a broken last period', () => {
  test('in business days', () => {
    expect(coupons('252', { from: '2021-03-01', everyBusinessDays: 30 }, '2021-06-15')).toEqual([
      ['2021-03-01', '11.04559800'],
      ['2021-04-13', '12.75571600'],
      ['2021-05-26', '12.75571600'],
      ['2021-06-15', '5.50763200'],
    ]);
  });

  test('in calendar days, through a Saturday and a holiday', () => {
    expect(coupons('360', { from: '2021-03-01', everyCalendarDays: 47 }, '2021-06-15')).toEqual([
      ['2021-03-01', '11.90029600'],
      ['2021-04-17', '13.99736000'],
      ['2021-06-03', '13.99736000'],
      ['2021-06-15', '3.55531800'],
    ]);
  });
});

describe('on a variable schedule, with the start and maturity off its anniversary', () => {
  test.each([
    ['252-months', '15.03387600', '45.36140400', '22.21320200'],
    ['360-months', '14.99426200', '45.36140400', '22.23197900'],
    ['365-months', '14.78735000', '44.72632200', '21.92411800'],
    ['252', '14.04020300', '45.80316400', '22.21320200'],
  ])('%s', (dayCount, first, second, last) => {
    expect(coupons(dayCount, { dates: ['2021-08-10', '2021-03-10'] }, '2021-10-25')).toEqual([
      ['2021-03-10', first],
      ['2021-08-10', second],
      ['2021-10-25', last],
    ]);
  });
});

describe('from 30 April, for a paper that starts and ends on a 31st', () => {
  const onDay = (day) =>
    coupons('360-months', { from: '2021-04-30', everyMonths: 1, day }, '2021-05-31', '2021-01-31');

  test('UDM makes every period whole', () => {
    expect(onDay(31)).toEqual([
      ['2021-04-30', '26.97501200'],
      ['2021-05-31', '8.91201100'],
    ]);
  });

  test.each([30, undefined])('day %s leaves a stub at each end', (day) => {
    expect(onDay(day)).toEqual([
      ['2021-04-30', '26.66085800'],
      ['2021-05-30', '8.91201100'],
      ['2021-05-31', '0.28625200'],
    ]);
  });
});
