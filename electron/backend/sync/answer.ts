import { describeSeries } from '../../../core/market/series.ts';
import { FORMATS } from '../formats/list.ts';
import { seriesIn } from '../import/series.ts';
import type { Observation } from '../store/series-store.ts';
import { jsonRows } from '../tables/json.ts';
import { refuseFile } from '../tables/table.ts';

/**
 * Reads a publisher's answer with the same formats as its files. Rows outside the requested range are dropped, because
 * the SGS has been seen to answer an empty range with earlier data.
 */
export function readAnswer(body: string, series: string, from: string, to: string): Observation[] {
  if (!/^\s*[[{]/.test(body)) throw refuseFile('Veio uma página de erro no lugar dos dados.');
  const rows = jsonRows(body);
  if (rows.length === 0) return [];
  const file = { text: body, sheets: () => [{ name: '', rows }], rows: () => rows };
  const [column] =
    FORMATS.find((format) => 'columns' in format && format.recognises(file, {}))?.columns?.(file) ?? [];
  if (!column) throw refuseFile('Ela não tem o formato esperado.');
  const { observations } = seriesIn(column, describeSeries(series), {}, () => undefined);
  return observations.filter(({ date }) => date >= from && date <= to);
}
