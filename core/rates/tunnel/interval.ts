import { formatDate, formatDecimal, formatList } from '../../locale/format.ts';
import { constant, type Figure } from '../../trace/figure.ts';
import type { Trace } from '../../trace/trace.ts';
import type { Paper } from '../curve/bonds.ts';
import { rules, sourceOf } from '../rules.ts';
import type { Limits } from '../statistics.ts';
import { truncated } from '../study.ts';
import { type Percentile, rangeOf, type Scenarios } from './scenarios.ts';

export type Violation = 'above' | 'below';

const YIELD_PLACES = 8;
const PERCENTILE = 'O percentil p fica na posição p × (n + 1), interpolada, como em PERCENTIL.EXC.';

/** §14 and §15: a paper's limits for the day after that of the scenarios. */
export function intervalOf(
  trace: Trace,
  paper: Paper,
  scenarios: Scenarios,
  widening?: { k: Figure; s: Figure },
): Limits & { staticSpread: Figure } {
  const range = rangeOf(paper, scenarios);
  const inPercent = (fraction: number): string => truncated(fraction * 100, YIELD_PLACES);
  const staticSpread = trace.input(inPercent(range.staticSpread), () => ({
    label: 'Spread estático (%)',
    detail: 'o deslocamento da curva que dá o preço do título',
    source: sourceOf('§14'),
  }));
  const yieldOf = (percentile: Percentile, share: string): Figure =>
    trace.explained(
      constant(inPercent(percentile.yield)),
      () => ({
        label: `TIR no percentil ${formatDecimal(share)}% de ${scenarios.changed.length} cenários`,
        detail: `entre as variações de ${formatList(percentile.between.map(formatDate))}`,
        source: sourceOf('§14'),
        interpretation: PERCENTILE,
      }),
      [[undefined, staticSpread]],
    );
  const [low, high] = [yieldOf(range.low, '0.5'), yieldOf(range.high, '99.5')];
  return {
    staticSpread,
    low: widening
      ? trace.apply(rules.widenedLow, { TIR: low, ...widening })
      : trace.apply(rules.tunnelLow, { TIR: low }),
    high: widening
      ? trace.apply(rules.widenedHigh, { TIR: high, ...widening })
      : trace.apply(rules.tunnelHigh, { TIR: high }),
  };
}

export const violationOf = (rate: string, { low, high }: Limits): Violation | undefined =>
  high.value.lt(rate) ? 'above' : low.value.gt(rate) ? 'below' : undefined;
