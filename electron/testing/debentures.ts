// A made-up debenture in the SND's tables: 1,000 at 10% a year over 360 days, paid yearly, and amortized in thirds.

const TERMS = {
  'Codigo do Ativo': 'ABCD11',
  Empresa: 'AÇÚCAR DO VALE S.A.',
  ISIN: 'BRABCDDBS001',
  'Data de Emissao': '15/01/2024',
  'Data de Vencimento': '15/01/2028',
  'Valor Nominal na Emissao': '1000',
  'Valor Nominal Atual': '1000',
  'Data Ult. VNA': '02/01/2025',
  indice: 'PRÉ',
  'Amortizacao - Taxa': '-',
  'Amortizacao - Cada': '0012',
  'Amortizacao - Unidade': 'MES',
  'Amortizacao - Carencia': '15/01/2026',
  'Tipo de Amortizacao': 'Percentual variável sobre o valor nominal atualizado em períodos uniformes',
  'Juros Criterio Novo - Taxa': '10',
  'Juros Criterio Novo - Prazo': '360',
  'Juros Criterio Novo - Cada': '0012',
  'Juros Criterio Novo - Unidade': 'MES',
  'Juros Criterio Novo - Carencia': '15/01/2025',
};

/** The table of characteristics, with a row for each set of changes. */
export function characteristics(...changes) {
  const rows = (changes.length > 0 ? changes : [{}]).map((some) => ({ ...TERMS, ...some }));
  const headers = [...new Set(rows.flatMap(Object.keys))];
  return [headers, ...rows.map((row) => headers.map((header) => row[header] ?? ''))]
    .map((cells) => cells.join('\t'))
    .join('\r\n');
}

/** Percentages of the issue value, as ANBIMA Data lists them. */
export const SCHEDULE =
  'code,date,percent\nABCD11,2026-01-15,33.3333\nABCD11,2027-01-15,33.3334\nABCD11,2028-01-15,33.3334';

/** `events` are `[day, name, type, percent]`. */
export const agenda = (day, events) =>
  [
    `Agenda de eventos - Gerado em ${day} 08:00:00`,
    'Data do Evento\tData do Pagamento\tEmissor\tAtivo\tEvento\tTipo\tTaxa/Percentual\tLiquidação',
    ...events.map(([date, ...rest]) => [date, date, 'AÇÚCAR DO VALE S.A.', 'ABCD11', ...rest].join('\t')),
  ].join('\r\n');
