// The publishers that a sync asks. Each has two settings: its address, and whether it is asked at all.

export const SOURCES = {
  sgs: { name: 'Banco Central (SGS)', address: 'https://api.bcb.gov.br' },
  olinda: { name: 'Banco Central (Olinda)', address: 'https://olinda.bcb.gov.br' },
  sidra: { name: 'IBGE (SIDRA)', address: 'https://apisidra.ibge.gov.br' },
  ipeadata: { name: 'Ipeadata', address: 'https://www.ipeadata.gov.br' },
  ibge: { name: 'IBGE (calendário)', address: 'https://servicodados.ibge.gov.br' },
  b3: { name: 'B3', address: 'https://www.b3.com.br' },
  anbima: { name: 'ANBIMA', address: 'https://www.anbima.com.br' },
  snd: { name: 'SND', address: 'https://www.debentures.com.br' },
};

export type SourceId = keyof typeof SOURCES;

export const SOURCE_IDS = Object.keys(SOURCES) as SourceId[];

export type SourceSettings<Address, Switch> = Record<`${SourceId}Address`, Address> &
  Record<`${SourceId}Enabled`, Switch>;

export const forEachSource = <Address, Switch>(
  address: (id: SourceId) => Address,
  isEnabled: Switch,
): SourceSettings<Address, Switch> =>
  Object.fromEntries([
    ...SOURCE_IDS.map((id) => [`${id}Address`, address(id)]),
    ...SOURCE_IDS.map((id) => [`${id}Enabled`, isEnabled]),
  ]) as SourceSettings<Address, Switch>;
