import type { ReactNode } from 'react';
import { addDays, type IsoDate } from '../../core/calendar/dates.ts';
import type { PlottedCurve } from '../../core/engine/day-curves.ts';
import { TimeChart } from '../components/TimeChart.tsx';

/** The cupom sujo of the first weeks can be hundreds of percent, which would flatten the rest of its line. */
const COUPON_PLOTTED_FROM = 30;

export const plotNote = ({ id }: PlottedCurve): string =>
  id === 'coupon' ? `O gráfico omite os primeiros ${COUPON_PLOTTED_FROM} dias.` : '';

/** Plots a curve up to its first point after `until`, with a line at `marked`. */
export function CurveChart({
  curve,
  until,
  marked,
}: {
  curve: PlottedCurve;
  until: IsoDate;
  marked?: IsoDate;
}): ReactNode {
  const from = addDays(curve.date, curve.id === 'coupon' ? COUPON_PLOTTED_FROM : 0);
  const all = curve.points.filter(({ date }) => date >= from);
  const points = all.filter((_point, index) => (all[index - 1]?.date ?? '') < until);
  const isInside = marked && marked >= (points[0]?.date ?? '') && marked <= (points.at(-1)?.date ?? '');
  return (
    points.length > 0 && (
      <TimeChart label={curve.name} points={points} marked={isInside ? marked : undefined} />
    )
  );
}
