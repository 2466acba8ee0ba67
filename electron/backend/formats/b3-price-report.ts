import { isIsoDate } from '../../../core/calendar/dates.ts';
import { DDI } from '../../../core/market/curves.ts';
import { DDI_SETTLEMENTS } from '../../../core/market/series.ts';
import { type CurveVertex, publicationsOf } from '../import/b3-curves.ts';
import { curveReading, DDI_FUTURE, DI_FUTURE, maturityOf } from '../import/di-curve.ts';
import { refuseFile } from '../tables/table.ts';
import type { Format } from './format.ts';

export const B3_PRICE_REPORT: Format = {
  name: 'o boletim de preços da B3 (SPRD)',
  recognises: ({ text }) => text.includes('<PricRpt>'),
  market({ text }, options) {
    const vertices = verticesIn(text);
    const of = (future: string): CurveVertex[] => vertices.filter(({ curve }) => curve === future);
    const reading = curveReading(of('DI1'), 'Boletim de preços da B3 (BVBG.187)', options);
    // A user who asks for one series gets the DI curve alone.
    const items =
      options.series === undefined
        ? publicationsOf(of(DDI).filter(({ day, maturity }) => maturity > day))
        : [];
    return items.length > 0 ? { ...reading, publications: { series: DDI_SETTLEMENTS, items } } : reading;
  },
};

/** The XML is megabytes long and the three tags wanted are never nested, so it is searched and not parsed. */
function verticesIn(xml: string): CurveVertex[] {
  const vertices = xml.split('<PricRpt>').flatMap((report, line) => {
    const tag = (name: string): string =>
      new RegExp(`<${name}(?: [^>]*)?>([^<]*)<`).exec(report)?.[1]?.trim() ?? '';
    const [ticker, day, rate] = [tag('TckrSymb'), tag('Dt'), tag('AdjstdQtTax')];
    // The cupom sujo, unlike the DI, can be negative.
    const isWanted = DDI_FUTURE.test(ticker) || (DI_FUTURE.test(ticker) && !rate.startsWith('-'));
    return isWanted && isIsoDate(day) && /^-?\d+(\.\d+)?$/.test(rate)
      ? [{ line, day, rate, curve: ticker.slice(0, 3), maturity: maturityOf(ticker, day) }]
      : [];
  });
  if (!/>\s*$/.test(xml.slice(-20)) || !xml.slice(-200).includes('</Document>'))
    throw refuseFile('O boletim da B3 está incompleto. Baixe-o de novo.');
  // A few messages bear the next day's date. They would make a curve of that day with most of its vertices missing.
  const days = [...Map.groupBy(vertices, ({ day }) => day).values()];
  return days
    .reduce((most, one) => (one.length > most.length ? one : most), [])
    .sort((a, b) => a.maturity.localeCompare(b.maturity));
}
