export type SeriesKind = 'rate' | 'index' | 'currency' | 'curve' | 'own';

export interface SeriesInfo {
  id: string;
  kind: SeriesKind;
  name: string;
  unit: string;
}

const INDEX_UNIT = 'número-índice';

/** The series that the product knows by name. Any `ptax-xxx` is a currency, and any other name a user's own. */
export const KNOWN_SERIES: readonly SeriesInfo[] = [
  { id: 'di', kind: 'rate', name: 'DI', unit: '% a.a.' },
  { id: 'selic', kind: 'rate', name: 'Selic', unit: '% a.a.' },
  { id: 'ipca', kind: 'index', name: 'IPCA', unit: INDEX_UNIT },
  { id: 'igpm', kind: 'index', name: 'IGP-M', unit: INDEX_UNIT },
  { id: 'igpdi', kind: 'index', name: 'IGP-DI', unit: INDEX_UNIT },
  { id: 'inpc', kind: 'index', name: 'INPC', unit: INDEX_UNIT },
  currencySeries('USD'),
  currencySeries('EUR'),
];

/** The id of the DI futures curve. It is not in `KNOWN_SERIES`, because each day has one value for each maturity. */
export const DI_CURVE = 'di-curve';

/** The ids of the publishers' tables. They cannot clash with a user's series, whose name cannot start with `@`. */
export const BOND_RATES = '@bond-rates';
export const ZERO_CURVES = '@zero-curves';
export const DEBENTURE_RATES = '@debenture-rates';
export const PUBLISHED_VNA = '@vna';
export const B3_CURVES = '@b3-curves';
export const DDI_SETTLEMENTS = '@ddi';
/** The forward curves that users paste, one item for each series. */
export const FORWARD_CURVES = '@forward-curves';
export const DEBENTURE_TERMS = '@debenture-terms';
export const DEBENTURE_AGENDAS = '@debenture-agendas';
export const AMORTIZATION_SCHEDULES = '@amortization-schedules';

/** The tables that make the catalogue of debentures. An item of each is a debenture's code. */
export const DEBENTURE_TABLES = [DEBENTURE_TERMS, DEBENTURE_AGENDAS, AMORTIZATION_SCHEDULES];

export const projectionsId = (index: string): string => `@projections ${index}`;
export const releasesId = (index: string): string => `@releases ${index}`;

/** The curves that are kept besides the DI's, by their code in B3's TaxaSwap. */
export const B3_CURVE_NAMES: ReadonlyMap<string, string> = new Map([
  ['DOC', 'cupom cambial limpo'],
  ['DOL', 'cupom cambial sujo'],
  ['PTX', 'dólar a termo'],
  ['EUC', 'cupom de euro'],
  ['EUR', 'euro a termo'],
  ['DIC', 'cupom de IPCA'],
]);

const TABLE_NAMES = new Map([
  [DI_CURVE, 'Curva do DI futuro'],
  [BOND_RATES, 'Taxas de títulos públicos'],
  [ZERO_CURVES, 'Curvas zero da ANBIMA'],
  [DEBENTURE_RATES, 'Taxas de debêntures'],
  [DEBENTURE_TERMS, 'Características de debêntures'],
  [DEBENTURE_AGENDAS, 'Agendas de debêntures'],
  [AMORTIZATION_SCHEDULES, 'Cronogramas de amortização'],
  [PUBLISHED_VNA, 'VNA da ANBIMA'],
  [B3_CURVES, 'Curvas de câmbio e de IPCA'],
  [DDI_SETTLEMENTS, 'Ajustes do cupom cambial (DDI)'],
  [FORWARD_CURVES, 'Curvas a termo coladas'],
  ...KNOWN_SERIES.filter(({ kind }) => kind === 'index').flatMap(({ id, name }): [string, string][] => [
    [projectionsId(id), `Projeções do ${name}`],
    [releasesId(id), `Divulgação do ${name}`],
  ]),
]);

export function currencySeries(currency: string): SeriesInfo {
  const code = currency.toUpperCase();
  return { id: `ptax-${code.toLowerCase()}`, kind: 'currency', name: `PTAX ${code}`, unit: `R$ por ${code}` };
}

export function describeSeries(id: string): SeriesInfo {
  const name = TABLE_NAMES.get(id);
  if (name) return { id, kind: 'curve', name, unit: '% a.a.' };
  if (/^ptax-[a-z]{3}$/.test(id)) return currencySeries(id.slice(-3));
  return KNOWN_SERIES.find((series) => series.id === id) ?? { id, kind: 'own', name: id, unit: '' };
}

/** Returns the known id that `id` misspells, if any, so that `DI` is never stored as a series that nothing reads. */
export function misspeltSeries(id: string): string | undefined {
  const squeeze = (name: string): string =>
    name
      .toLowerCase()
      .replace(/[\s_-]/g, '')
      .replace(/^cdi$/, 'di');
  const currency = /^ptax([a-z]{3})$/.exec(squeeze(id))?.[1];
  const meant = currency ? currencySeries(currency) : KNOWN_SERIES.find((known) => known.id === squeeze(id));
  return meant?.id === id ? undefined : meant?.id;
}

/** Why a number cannot be a value of the series, if it cannot. */
export function valueProblem({ kind }: SeriesInfo, value: string): string | undefined {
  if (kind === 'rate') {
    return Number(value) < 0 || Number(value) >= 1000
      ? 'a taxa deve estar entre 0 e 1.000% ao ano'
      : undefined;
  }
  // A commodity's price can be negative.
  return kind !== 'own' && Number(value) <= 0 ? 'o valor deve ser maior que zero' : undefined;
}
