import type { Problem } from '../../../base/refusal.ts';
import type { CurrencyForward } from '../terms.ts';
import { atMostPlaces, violation } from './checks.ts';

/** Whether each source of quotes forbids, allows or requires a cross rate (§1.4). */
const SOURCES: Record<
  CurrencyForward['source'],
  { name: string; crossRate: 'forbidden' | 'optional' | 'required' }
> = {
  sisbacen: { name: 'Sisbacen', crossRate: 'forbidden' },
  'sisbacen-feeder': { name: 'Sisbacen/Feeder', crossRate: 'required' },
  feeder: { name: 'Feeder', crossRate: 'optional' },
  spot: { name: 'Spot', crossRate: 'forbidden' },
  bloomberg: { name: 'Bloomberg', crossRate: 'optional' },
  'bloomberg-sisbacen': { name: 'Bloomberg/Sisbacen', crossRate: 'required' },
  reuters: { name: 'Reuters', crossRate: 'optional' },
};

/** Checks the two currencies, the source, and the series that the source needs. */
export function* pairProblems(forward: CurrencyForward): Generator<Problem> {
  const { baseCurrency, quoteCurrency, source, crossRate } = forward;
  const { name, crossRate: use } = SOURCES[source];
  const hasDollar = baseCurrency === 'USD' || quoteCurrency === 'USD';
  if (baseCurrency === quoteCurrency)
    yield violation('instrument.quoteCurrency', 'A moeda cotada deve ser diferente da moeda base', '§1.1');
  yield* atMostPlaces('instrument.notional', forward.notional, 2, '§1.2');
  yield* atMostPlaces('instrument.forwardRate', forward.forwardRate, 8, '§1.2');
  if (source === 'spot' && !hasDollar)
    yield violation('instrument.source', 'A fonte Spot só vale para o dólar dos Estados Unidos', '§1.4');

  if (crossRate && use === 'forbidden')
    yield violation('instrument.crossRate', `A fonte ${name} não permite cross rate`, '§1.4');
  else if (!crossRate && use === 'required')
    yield violation('instrument.crossRate', `A fonte ${name} exige cross rate`, '§1.4');
  else if (crossRate && hasDollar)
    yield violation('instrument.crossRate', 'Não há cross rate quando uma das moedas é o dólar', '§1.5');
  else yield* seriesProblems(forward, name, use === 'required');
}

function* seriesProblems(
  { source, quoteCurrency, baseCurrency, crossRate, paritySeries, quoteSeries }: CurrencyForward,
  name: string,
  isDollarPtax: boolean,
): Generator<Problem> {
  function check(
    field: string,
    given: unknown,
    need: 'needed' | 'allowed' | 'unused',
    what: string,
  ): Problem[] {
    if (need === 'needed' && !given)
      return [violation(`instrument.${field}`, `Com a fonte ${name}, informe a série ${what}`, '§1.4')];
    if (need !== 'unused' || !given) return [];
    return [
      violation(
        `instrument.${field}`,
        `Com a fonte ${name} e estas moedas, não se informa a série ${what}`,
        '§1.4',
      ),
    ];
  }
  const isDirect = source !== 'sisbacen' && !crossRate;
  const isInformed = source === 'feeder' || source === 'spot';
  const isInReais = quoteCurrency === 'BRL';
  yield* check('paritySeries', paritySeries, isDirect ? 'needed' : 'unused', 'da paridade');
  yield* check(
    'quoteSeries',
    quoteSeries,
    !isDirect || isInReais ? 'unused' : isInformed ? 'needed' : 'allowed',
    'da moeda cotada em reais',
  );
  if (!crossRate) return;
  yield* check(
    'crossRate.quoteSeries',
    crossRate.quoteSeries,
    isInReais ? 'unused' : 'needed',
    'da moeda cotada contra o dólar',
  );
  yield* check(
    'crossRate.dollarSeries',
    crossRate.dollarSeries,
    isDollarPtax ? 'unused' : 'needed',
    'do dólar em reais',
  );
  if (baseCurrency === 'BRL')
    yield violation('instrument.baseCurrency', 'Com cross rate, a moeda base é estrangeira', '§1.5');
  if (isInReais && crossRate.quoteType === 'B')
    yield violation('instrument.crossRate.quoteType', 'O real é uma moeda do tipo A', '§1.4');
}
