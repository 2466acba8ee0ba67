import { type Line, race, seconds } from './measure.ts';
import { aferir, SHARED } from './workspace.ts';

/** Real histories of five years or a little more. */
const HISTORIES = {
  CCPE15: 'a percentage of the DI, 1,412 rows',
  ITPO11: 'DI plus a spread with eight amortizations, 1,360 rows',
  RDVT11: 'IPCA with projections, 1,324 rows',
};

export function* inferences(): Generator<Line> {
  for (const [code, description] of Object.entries(HISTORIES)) {
    const [ms = NaN] = race(
      5,
      aferir('infer', `${SHARED}/data/published/debentures/pu-history-unselected/${code}.txt`),
    );
    yield { work: `\`infer\`, five years of ${description}`, figure: seconds(ms), target: 'Under 3 s' };
  }
}
