import { describe, test } from 'vitest';
import { expectAccepted, expectViolation } from './testing/papers.ts';

const LCA = { issueDate: '2020-03-20', maturityDate: '2024-03-20', fixed: { rate: '10' } };
const DAY_COUNTS = ['252', '252-months', '360', '360-months', '365', '365-months'];

const at = (rate, dayCount) => ({ fixed: { rate, dayCount } });
const inMonths = at('10', '360-months');
const di = (terms) => ({ fixed: undefined, floating: { index: 'di', ...terms } });
const every = (everyMonths, from, day) => ({ interestSchedule: { from, everyMonths, day } });
const inDays = (form) => ({ interestSchedule: { from: '2021-03-20', [form]: 400 } });
const on = (...dates) => ({ interestSchedule: { dates } });
const parts = (schedule, terms) => ({ amortization: { base: 'vne', schedule, ...terms } });
const listed = (base, ...rows) => ({
  amortization: { base, installments: rows.map(([date, percent]) => ({ date, percent })) },
});
const incorporating = (incorporationDate) => ({ incorporationDate });
const ipca = (frequency, terms) => ({ indexation: { index: 'ipca', frequency, ...terms } });

/** Each row's terms go over `common`, and those over a plain fixed-rate LCA. */
function conditions(title, common, { accepts, refuses }) {
  describe(title, () => {
    test.each(accepts)('accepts %s', (_, terms) => expectAccepted({ ...LCA, ...common, ...terms }));
    test.each(refuses)('refuses %s', (_, terms, field, section) =>
      expectViolation({ ...LCA, ...common, ...terms }, field, section),
    );
  });
}

const everyCriterion = DAY_COUNTS.map((dayCount) => [dayCount, at('10', dayCount)]);

for (const [title, common] of [
  ['a fixed rate', {}],
  ['a spread', { floating: { index: 'selic' } }],
]) {
  conditions(`§1.3 and §4.4, ${title}`, common, {
    accepts: [
      ...everyCriterion,
      ['periods in business days', inDays('everyBusinessDays')],
      ['periods in calendar days', inDays('everyCalendarDays')],
      ['a broken last period', { ...inMonths, ...every(5, '2020-07-03') }],
      [
        'any dates under a criterion in days',
        { ...on('2020-07-03', '2020-07-04'), ...incorporating('2020-05-11') },
      ],
      [
        'an incorporation on an anniversary',
        { ...inMonths, ...every(6, '2021-01-10'), ...incorporating('2020-06-10') },
      ],
      ['28/02 and 30/03 after 30/04', { ...inMonths, ...on('2020-04-30', '2021-02-28', '2021-03-30') }],
    ],
    refuses: [
      ['zero', at('0'), 'fixed.rate', '§1.3'],
      ['a negative rate', at('-1'), 'fixed.rate', '§1.3'],
      ['five places', at('10.00001'), 'fixed.rate', '§4.1'],
      ['a rate by the month', { fixed: { rate: '1', period: 'month' } }, 'fixed.period', '§4.5'],
      ['the linear criterion', at('10', '360-linear'), 'fixed.dayCount', '§4.5.5'],
      ['an incorporation with no periodic payment', incorporating('2021-03-20'), 'incorporationDate', '§1.3'],
      [
        'an incorporation on the only coupon',
        { ...on('2021-03-20'), ...incorporating('2021-03-20') },
        'incorporationDate',
        '§1.3',
      ],
      [
        'an incorporation after an amortization',
        { ...parts({ dates: ['2021-03-20'] }), ...incorporating('2021-04-20') },
        'incorporationDate',
        '§1.3',
      ],
      [
        'an incorporation off the anniversary',
        { ...inMonths, ...every(6, '2021-01-10'), ...incorporating('2020-06-20') },
        'incorporationDate',
        '§4.4',
      ],
      [
        '31/03 after 30/04',
        { ...inMonths, ...on('2020-04-30', '2021-03-31') },
        'interestSchedule.dates.1',
        '§4.4',
      ],
      [
        'standard months over periods in days',
        { ...inMonths, ...inDays('everyCalendarDays') },
        'interestSchedule',
        '§4.4',
      ],
    ],
  });
}

conditions('§1.3 and §5, a floating rate alone', di(), {
  accepts: [
    ['less than 100%', di({ percent: '0.01' })],
    ['more than 100%', di({ percent: '250' })],
    ['any dates', on('2020-03-21', '2020-03-22', '2021-12-25')],
    ['a lag on a CRA', { product: 'CRA', ...di({ lag: 2 }) }],
    ['a lag on a debenture', { product: 'DEBENTURE', ...di({ lag: 2 }) }],
  ],
  refuses: [
    ['0%', di({ percent: '0' }), 'floating.percent', '§1.3'],
    ['a negative percentage', di({ percent: '-5' }), 'floating.percent', '§1.3'],
    ['three places', di({ percent: '99.999' }), 'floating.percent', '§5.1.2'],
    ['a lag on an LCA', di({ lag: 2 }), 'floating.lag', '§5.1.2'],
    ['a lag on the Selic', di({ index: 'selic', lag: 2 }), 'floating.lag', '§5.1.2'],
    ['an index as well', ipca('monthly'), 'indexation', '§1.4'],
    ['no remuneration at all', { floating: undefined }, 'fixed', '§1.2'],
  ],
});

conditions('§2.2 and §4.3, a monthly correction', ipca('monthly'), {
  accepts: [
    ...everyCriterion,
    ['a term of exactly a year', { maturityDate: '2021-03-20' }],
    ['an unmatched start', { issueDate: '2020-03-05', ...every(12, '2021-03-20') }],
    ['a broken last period of 12 months', every(24, '2021-03-20')],
    ['variable periods of 12 months or more', on('2021-04-20', '2022-11-20')],
    [
      'an incorporation on the first anniversary',
      { ...every(12, '2021-03-20'), ...incorporating('2020-04-20') },
    ],
    ['monthly amortizations after a year, with no coupons', parts({ from: '2021-03-20', everyMonths: 1 })],
    [
      'an incorporation before those',
      { ...parts({ from: '2021-03-20', everyMonths: 1 }), ...incorporating('2020-09-20') },
    ],
    [
      'a short debenture with monthly coupons',
      { product: 'DEBENTURE', maturityDate: '2020-09-20', ...every(1, '2020-04-03') },
    ],
    ['a percentage of the IPCA on an LCA', ipca('monthly', { percent: '90' })],
    [
      'UDM for the index and the coupons',
      {
        ...ipca('monthly', { anniversaryDay: 31 }),
        ...every(13, '2021-04-30', 31),
        maturityDate: '2023-06-30',
      },
    ],
  ],
  refuses: [
    [
      'a term a day short of a year',
      { issueDate: '2020-03-21', maturityDate: '2021-03-20' },
      'maturityDate',
      '§2.2',
    ],
    ['an incorporation with no periodic payment', incorporating('2021-03-20'), 'incorporationDate', '§4.3.2'],
    ['a first coupon within a year', every(12, '2021-02-20'), 'interestSchedule.from', '§2.2'],
    ['coupons every 11 months', every(11, '2021-03-20'), 'interestSchedule.everyMonths', '§2.2'],
    ['a last period under 12 months', every(12, '2021-04-20'), 'maturityDate', '§2.2'],
    ['coupons off maturity’s day', every(12, '2021-03-21'), 'interestSchedule.from', '§4.3'],
    [
      'a day for the coupons that is not the index’s',
      { maturityDate: '2022-04-30', ...inMonths, ...every(13, '2021-04-30', 31) },
      'interestSchedule.day',
      '§4.3.1',
    ],
    ['coupons in business days', inDays('everyBusinessDays'), 'interestSchedule', '§4.3.3'],
    [
      'amortizations in calendar days',
      parts({ from: '2021-03-20', everyCalendarDays: 365 }),
      'amortization.schedule',
      '§2.2',
    ],
    [
      'an incorporation off the anniversary',
      { ...every(12, '2021-03-20'), ...incorporating('2020-09-21') },
      'incorporationDate',
      '§4.3',
    ],
    [
      'a variable date off the anniversary',
      on('2021-03-20', '2022-06-21'),
      'interestSchedule.dates.1',
      '§4.3',
    ],
    ['a variable date within the first year', on('2021-02-20'), 'interestSchedule.dates.0', '§2.2'],
    ['variable dates 11 months apart', on('2021-03-20', '2022-02-20'), 'interestSchedule.dates.1', '§2.2'],
    [
      'monthly amortizations beside coupons',
      { ...every(12, '2021-03-20'), ...parts({ from: '2021-03-20', everyMonths: 1 }) },
      'amortization.schedule.everyMonths',
      '§2.2',
    ],
    [
      'an amortization within the first year',
      parts({ from: '2021-02-20', everyMonths: 1 }),
      'amortization.schedule.from',
      '§2.2',
    ],
    [
      'an amortization off the anniversary',
      listed('vna', ['2021-05-21', '10']),
      'amortization.installments.0.date',
      '§2.2',
    ],
    ['a daily pro rata', ipca('daily'), 'indexation.frequency', '§2.2'],
    [
      'a percentage on a CRA',
      { product: 'CRA', ...ipca('monthly', { percent: '90' }) },
      'indexation.percent',
      '§2.3',
    ],
    [
      'a percentage of the IGP-M',
      ipca('monthly', { index: 'igpm', percent: '90' }),
      'indexation.percent',
      '§2.3',
    ],
    [
      'the last known change',
      ipca('monthly', { beforeRelease: 'last-known' }),
      'indexation.beforeRelease',
      '§2.6',
    ],
    [
      'the last available index with a lag',
      ipca('monthly', { lastAvailable: true, lag: 2 }),
      'indexation.lastAvailable',
      '§2.6',
    ],
  ],
});

for (const frequency of ['annual-issue', 'annual-maturity']) {
  conditions(`§2.4, ${frequency}`, ipca(frequency), {
    accepts: [
      ...everyCriterion,
      ['periods in days', inDays('everyBusinessDays')],
      [
        'monthly coupons from the first month',
        { ...inMonths, ...every(1, '2020-04-03'), maturityDate: '2023-09-20' },
      ],
      [
        'variable dates, with maturity off their anniversary',
        { ...inMonths, ...on('2020-05-03', '2020-06-03') },
      ],
      [
        'an incorporation on any day under a criterion in days',
        { ...every(6, '2021-01-10'), ...incorporating('2020-06-23') },
      ],
    ],
    refuses: [
      [
        'an incorporation off the anniversary',
        { ...inMonths, ...every(6, '2021-01-10'), ...incorporating('2020-06-23') },
        'incorporationDate',
        '§4.4',
      ],
      [
        'a variable date off the anniversary',
        { ...inMonths, ...on('2020-05-03', '2020-06-04') },
        'interestSchedule.dates.1',
        '§4.4',
      ],
      [
        'another anniversary day',
        ipca(frequency, { anniversaryDay: 15 }),
        'indexation.anniversaryDay',
        '§2.4',
      ],
    ],
  });
}

conditions(
  '§2.4, a short first year',
  { ...ipca('annual-maturity'), maturityDate: '2023-09-20' },
  {
    accepts: [['variable dates from the second anniversary', on('2021-09-20')]],
    refuses: [
      ['a variable coupon before it', on('2021-09-19'), 'interestSchedule.dates.0', '§2.4'],
      [
        'a variable amortization before it',
        listed('vna', ['2021-03-20', '10']),
        'amortization.installments.0.date',
        '§2.4',
      ],
    ],
  },
);

// 360 days from issue to maturity.
conditions(
  '§3 and §4.5.5, a currency',
  { product: 'CPR', maturityDate: '2021-03-15', indexation: { index: 'usd', fixingLag: 1 } },
  {
    accepts: [['a negative linear rate just within the bound', at('-99.9999', '360-linear')]],
    refuses: [
      ['one at the bound', at('-100', '360-linear'), 'fixed.rate', '§4.5.5'],
      ['an LCA', { product: 'LCA' }, 'indexation.index', '§3'],
    ],
  },
);

conditions(
  'amortizations',
  {},
  {
    accepts: [
      [
        'thirds written as 33.3334',
        parts({ dates: ['2021-03-20', '2022-03-20'] }, { percents: Array(3).fill('33.3334') }),
      ],
    ],
    refuses: [
      [
        '99% of the VNE',
        listed('vne', ['2021-03-20', '50'], ['2024-03-20', '49']),
        'amortization.installments',
        'Anexo I',
      ],
      [
        'a last instalment before maturity',
        listed('vne', ['2021-03-20', '50'], ['2022-03-20', '50']),
        'amortization.installments',
        '§9',
      ],
      [
        'the whole balance before maturity',
        listed('vna', ['2021-03-20', '100']),
        'amortization.installments',
        'Anexo I',
      ],
      ['five places', listed('vna', ['2021-03-20', '10.00001']), 'amortization.installments', '§7.1'],
      [
        'equal parts of the balance',
        parts({ from: '2021-03-20', everyMonths: 12 }, { base: 'vna' }),
        'amortization.percents',
        'Anexo I',
      ],
      [
        'fewer percentages than dates',
        parts({ from: '2021-03-20', everyMonths: 12 }, { percents: ['50', '50'] }),
        'amortization.percents',
        'Anexo I',
      ],
    ],
  },
);
