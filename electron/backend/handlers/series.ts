import { z } from 'zod';
import { invalidInput } from '../../../core/base/refusal.ts';
import { addMonths } from '../../../core/calendar/dates.ts';
import { curvesUpTo } from '../../../core/engine/day-curves.ts';
import { formatDate } from '../../../core/locale/format.ts';
import { consecutiveSpans, describeOrigin, DOUBT_NOTES, doubtAbout } from '../../../core/market/quotes.ts';
import { forwardPrices, seriesId } from '../../../core/market/schema.ts';
import {
  B3_CURVES,
  BOND_RATES,
  DDI_SETTLEMENTS,
  DEBENTURE_RATES,
  describeSeries,
  DI_CURVE,
  FORWARD_CURVES,
  projectionsId,
  PUBLISHED_VNA,
  releasesId,
  valueProblem,
} from '../../../core/market/series.ts';
import { date } from '../../../core/schema/fields.ts';
import { localDate } from '../base/clock.ts';
import { TYPED } from '../store/sources.ts';
import { latestDue, missingBetween } from '../sync/gaps.ts';
import { handler, nothing } from './handler.ts';

const named = z.strictObject({ series: seriesId });

export const handlers = {
  'series.list': handler(nothing, ({ series, curves }) => {
    const days = curves.dates();
    const [first, last] = [days[0], days.at(-1)];
    const stored = [
      ...series.coverage(),
      ...(first && last ? [{ id: DI_CURVE, first, last, count: days.length }] : []),
    ];
    // How many days or months have been published since the last one stored.
    return stored.map((one) => ({
      ...one,
      behind: missingBetween(new Set([one.last]), one.last, latestDue(describeSeries(one.id), localDate()))
        .length,
    }));
  }),

  /** The last day or month of each of the publishers' tables, and whether a later one must have come out. */
  'series.tables': handler(nothing, ({ publications, releases }) => {
    const today = localDate();
    const daily = [B3_CURVES, BOND_RATES, DEBENTURE_RATES, PUBLISHED_VNA].map((id) => ({
      id,
      last: publications.dates(id).at(-1),
      due: latestDue(describeSeries(id), today),
    }));
    // The month that needs a projection, and then a release date, is the one after the last that is surely out.
    const underWay = (index: string): string => addMonths(latestDue(describeSeries(index), today), 1);
    const monthly = [
      ...['ipca', 'igpm'].map((index) => ({
        id: projectionsId(index),
        last: releases.projections(index).at(-1)?.month,
        due: underWay(index),
      })),
      { id: releasesId('ipca'), last: releases.dates('ipca').at(-1)?.month, due: underWay('ipca') },
    ];
    return [...daily, ...monthly].map(({ id, last, due }) => ({ id, last, isCurrent: (last ?? '') >= due }));
  }),

  'series.read': handler(named, (store, { series }) => {
    const replaced = store.series.replaced(series);
    return [...store.series.readMarked(series)].map(([day, quote]) => {
      const doubt = doubtAbout(quote, series, day);
      return {
        date: day,
        value: quote.value,
        origin: describeOrigin(quote.origin),
        replaced: replaced.get(day),
        caveat: doubt && `Valor ${DOUBT_NOTES[doubt]}.`,
      };
    });
  }),

  'series.gaps': handler(named, (store, { series }) => {
    const stored = store.series.read(series);
    const dates = [...stored.keys()];
    const [first, last] = [dates[0], dates.at(-1)];
    return first && last ? consecutiveSpans(missingBetween(stored, first, last)) : [];
  }),

  /** The latest curve that is not after the date. */
  'curve.read': handler(z.strictObject({ date }), ({ curves }, input) => {
    const curve = curves.latest(input.date);
    return { curve: curve && { ...curve, origin: describeOrigin(curve.origin) }, dates: curves.dates() };
  }),

  /** The latest of each curve that prices a forward, and every day that has some curve. */
  'curve.plot': handler(z.strictObject({ date }), ({ curves, publications, market }, input) => {
    const others = [B3_CURVES, DDI_SETTLEMENTS, FORWARD_CURVES].flatMap((id) => publications.dates(id));
    return {
      curves: curvesUpTo(market(), input.date, curves.pastedSeries()),
      dates: [...new Set([...curves.dates(), ...others])].sort(),
    };
  }),

  /** Stores a series' forward curve of one day, in the place of any other of that day. */
  'curve.paste': handler(named.extend({ date, vertices: forwardPrices }), ({ writer }, input) => {
    const series = describeSeries(input.series);
    if (series.kind !== 'own' && series.kind !== 'currency')
      throw invalidInput('Só uma mercadoria ou uma moeda tem curva de preços a termo.', 'series');
    for (const [index, vertex] of input.vertices.entries()) {
      const early =
        vertex.date < input.date ? `${formatDate(vertex.date)} é anterior ao dia da curva` : undefined;
      const problem = early ?? valueProblem(series, vertex.price);
      if (problem) throw invalidInput(`Linha ${index + 1}: ${problem}.`, 'vertices');
    }
    // The count makes a curve that only lost a vertex differ from the stored one.
    const prices = Object.fromEntries(input.vertices.map((vertex) => [vertex.date, vertex.price]));
    const fields = { ...prices, count: String(input.vertices.length) };
    const items = [
      { date: input.date, item: input.series, value: input.vertices.at(-1)?.price ?? '', fields },
    ];
    const batch = { series: [], curves: [], publications: { series: FORWARD_CURVES, items } };
    return { id: writer.record(batch, TYPED, () => undefined).id };
  }),
};
