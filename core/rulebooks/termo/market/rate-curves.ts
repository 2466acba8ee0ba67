// Reads the curves of interest, the pré and the cupom cambial, at any date.
import type { IsoDate } from '../../../calendar/dates.ts';
import { quoteOn } from '../../../factors/quotes.ts';
import { formatDate } from '../../../locale/format.ts';
import { missingDiCurve } from '../../../market/curves.ts';
import { DI_CURVE } from '../../../market/series.ts';
import { constant, type Figure } from '../../../trace/figure.ts';
import { rules } from '../rules.ts';
import { type CurveDay, CurveReader, ofAnotherDay } from './curve-reader.ts';
import type { Knot } from './knots.ts';

/** A value that a series gives for the day of a curve. */
export function seriesValue(day: CurveDay, series: string, curveDate: IsoDate, label: string): Figure {
  const quote = quoteOn(day, series, curveDate);
  const figure = day.trace.explained(
    quote,
    () => ({
      label,
      detail: `${series === 'di' ? 'DI' : 'PTAX'} de ${formatDate(curveDate)}`,
      source: rules.curveForward.source,
    }),
    [[undefined, quote]],
  );
  return curveDate === day.date ? figure : ofAnotherDay(day, curveDate, figure);
}

/** The pré up to `date`: by the latest curve that the user accepts or, with `curveDate`, by that day's. */
export function preTo(day: CurveDay, date: IsoDate, curveDate?: IsoDate): Figure {
  const curve = day.market.curve(curveDate ?? day.date);
  if (curveDate && curve?.date !== curveDate) throw missingDiCurve(curveDate);
  if (!curve || curve.date < day.since) throw missingDiCurve(day.date, curve?.date);
  return new CurveReader(day, curve, { series: DI_CURVE, vertex: 'Taxa pré', future: 'DI1' }).read(
    date,
    () => seriesValue(day, 'di', curve.date, 'Taxa pré do primeiro dia útil'),
    (r_1, r_2, { days, describe }) => day.trace.apply(rules.curvePre, { r_1, r_2, ...days }, describe),
  );
}

export function couponTo(
  { trace }: CurveDay,
  reader: CurveReader,
  date: IsoDate,
  firstDay: (knot: Knot) => Figure,
): Figure {
  const rule = reader.knots.hasThreePlaces ? rules.curveCoupon : rules.curveCouponAtTwo;
  return reader.read(date, firstDay, (c_1, c_2, { first, second, days, describe }) =>
    trace.apply(
      rule,
      {
        c_1,
        c_2,
        dc_1: constant(first.dc),
        dc_2: constant(second.dc),
        dc: constant(reader.termTo(date).dc),
        ...days,
      },
      describe,
    ),
  );
}
