import { type SeriesInfo, valueProblem } from '../../../core/market/series.ts';
import { exceedsPlaces } from '../../../core/terms/conditions.ts';
import { decimal } from '../../../core/terms/fields.ts';

/** Why a number cannot be stored as a published value of the series, if it cannot. Stricter than a request's own values. */
export function storedValueProblem(series: SeriesInfo, value: string): string | undefined {
  if (!decimal.safeParse(value).success) return 'o número tem dígitos demais';
  if (series.kind === 'rate' && exceedsPlaces(value, 2)) {
    return 'a taxa é publicada em % ao ano com 2 casas, e esta parece ser diária ou um fator';
  }
  return valueProblem(series, value);
}
