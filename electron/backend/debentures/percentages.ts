import { Decimal, sumOf } from '../../../core/decimal/decimal.ts';

/** A schedule prints four places, so its percentage is within this of the true one. */
const HALF_A_UNIT = '0.00005';

function recovered(listed: string[], places: number): { percents: string[]; fitsAll: boolean } {
  const rounded = (value: Decimal): Decimal => value.toDecimalPlaces(places, Decimal.ROUND_HALF_UP);
  let [left, fitsAll] = [new Decimal(100), true];
  const percents = listed.map((ofIssue, position) => {
    const fits = (percent: Decimal): boolean =>
      left.times(percent).div(100).minus(ofIssue).abs().lte(HALF_A_UNIT);
    const equalPart = rounded(new Decimal(100).div(listed.length - position));
    const percent =
      places > 2 && fits(equalPart)
        ? equalPart
        : rounded(new Decimal(ofIssue).times(100).div(sumOf(listed.slice(position))));
    fitsAll &&= fits(percent);
    left = left.minus(left.times(percent).div(100));
    return percent.toFixed();
  });
  return { percents, fitsAll };
}

/**
 * A deed gives each instalment as a percentage of the balance, and ANBIMA Data lists it as one of the issue value.
 * This finds the deed's: with two places if those give the whole list back, and otherwise with four.
 */
export function percentagesOfBalance(ofIssue: string[]): string[] {
  const short = recovered(ofIssue, 2);
  return (short.fitsAll ? short : recovered(ofIssue, 4)).percents;
}
