// An analyst's own calculator, which shares no formula with the product and can be told to make a mistake.
import { Decimal as DecimalJs } from 'decimal.js';
import { calendarAsOf, currentCalendar } from '../../calendar/calendar.ts';
import { addDays } from '../../calendar/dates.ts';

const Decimal = DecimalJs.clone({ precision: 40 });
const onePlus = (percent) => new Decimal(percent).div(100).plus(1);

/** `flip` is the number of the kind of cut that goes the other way. */
function cutter({ noCuts, flip }) {
  const names = [];
  const cut = (name, value, rule, isLast = false) => {
    if (!names.includes(name)) names.push(name);
    if (noCuts && !isLast) return value;
    const isRounded = (rule[0] === 'A') !== (names.indexOf(name) === flip);
    return value.toDecimalPlaces(
      Number(rule.slice(1)),
      isRounded ? Decimal.ROUND_HALF_UP : Decimal.ROUND_DOWN,
    );
  };
  return cut;
}

function daysOf(from, to, asOf, { noHolidays, otherNovember, calendarDays }) {
  const isAware = calendarAsOf(asOf).hasNovember20 !== Boolean(otherNovember);
  const calendar = calendarAsOf(isAware ? '2025-01-01' : '2020-01-01');
  const days = [];
  for (let day = from; day < to; day = addDays(day, 1)) {
    const isWeekday = new Date(day).getUTCDay() % 6 !== 0;
    if (calendarDays || (noHolidays ? isWeekday : calendar.isBusinessDay(day))) days.push(day);
  }
  return days;
}

function diFactor({ rulebook, instrument, date }, di, mistake, cut) {
  const terms = new Map();
  function termOf(rate) {
    const daily =
      rulebook === 'rta'
        ? cut(
            'TDI',
            cut(
              'power',
              onePlus(rate)
                .pow(cut('exponent', new Decimal(1).div(252), 'T9'))
                .minus(1),
              'A9',
            ),
            'T8',
          )
        : cut('TDI', onePlus(rate).pow(new Decimal(1).div(252)).minus(1), 'A8');
    return cut('term', daily.times(instrument.floating.percent).div(100).plus(1), 'T16');
  }
  let product = new Decimal(1);
  for (const day of daysOf(instrument.issueDate, date, date, mistake)) {
    const rate =
      di[currentCalendar().shift(day, -(mistake.lag ?? 0))] ?? di[currentCalendar().shift(day, -1)];
    if (!terms.has(rate)) terms.set(rate, termOf(rate));
    product = cut('product', product.times(terms.get(rate)), 'T16');
  }
  return cut('factor', product, 'A8');
}

function fixedFactor({ rulebook, instrument: { issueDate, maturityDate, fixed }, date }, mistake, cut) {
  const [elapsed, whole] = [date, maturityDate].map(
    (end) => new Decimal(daysOf(issueDate, end, date, mistake).length),
  );
  const [base, year] = [onePlus(fixed.rate), mistake.calendarDays ?? 252];
  if (rulebook === 'rta')
    return cut('factor', cut('power', base.pow(cut('exponent', elapsed.div(year), 'T9')), 'A9'), 'A8');
  if (mistake.oneStep) return cut('factor', base.pow(elapsed.div(year)), 'A9');
  const period = cut('period', base.pow(cut('exponent', whole.div(year), 'T9')), 'A9');
  return cut('factor', period.pow(cut('part', elapsed.div(whole), 'T9')), 'A9');
}

/** A paper that pays at maturity, an LTN, or the antecipação of a dollar forward bought. */
export function byHand(official, di, mistake = {}) {
  const request = { ...official, date: calendarAsOf(official.date).shift(official.date, mistake.shift ?? 0) };
  const { rulebook, instrument, date, anticipation } = request;
  const cut = cutter(mistake);
  const years = () =>
    new Decimal(daysOf(date, instrument.maturityDate, date, mistake).length).div(mistake.calendarDays ?? 252);
  if (rulebook === 'anbima')
    return cut(
      'pu',
      new Decimal(1000).div(onePlus(request.rate).pow(cut('exponent', years(), 'T14'))),
      'T6',
      true,
    ).toFixed(6);
  if (rulebook === 'termo') {
    const discount = cut('discount', onePlus(anticipation.discountRate).pow(years()), 'A9');
    const difference = cut(
      'difference',
      new Decimal(anticipation.parity).minus(instrument.forwardRate).div(discount),
      'T6',
    );
    return cut('settlement', difference.times(anticipation.notional), 'T2', true).toFixed(2);
  }
  const factor = instrument.floating
    ? diFactor(request, di, mistake, cut)
    : fixedFactor(request, mistake, cut);
  if (rulebook === 'rta') return cut('value', factor.times(instrument.faceValue), 'T2', true).toFixed(2);
  return cut('interest', factor.minus(1).times(instrument.faceValue), 'T8', true)
    .plus(instrument.faceValue)
    .toFixed(8);
}
