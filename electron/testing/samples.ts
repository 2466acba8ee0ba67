// A small made-up file of each format. The fuzz tests spoil them, and fail if a format has none.
import { historyText } from '../../core/infer/testing/made-up.ts';
import { MARKET, TODAY } from '../../core/rulebooks/termo/testing/curves.ts';
import { agenda, characteristics, SCHEDULE } from './debentures.ts';
import { priceReport } from './price-report.ts';
import { projectionsPage, releaseCalendar } from './publishers.ts';

/** The day that the samples are of, and on which their papers are valued. */
export const DAY = '2025-02-11';

const lines = (...texts) => texts.join('\n');

const swapLine = (curve, days, rate) =>
  `0000010010120250211T1${curve.padEnd(20)}${days}+${rate.padStart(14, '0')}F00030`;

const PROJECTIONS = [
  ['Fevereiro de 2025', '30/01/25', '0,35', '04/02/25'],
  ['Janeiro de 2025', '20/01/25', '-0,10', '21/01/25'],
];

/** Each is `[text, options]`, where the options are those that a user gives with such a file. */
export const SAMPLES = {
  'a table': ['Data;Valor\n12/01/2024;11,65\n15/01/2024;11,60\n16/01/2024;11,60\n', { series: 'di' }],
  'an index': ['Mês\tÍndice\njan/24\t6801,72\nfev/24\t6858,17\nmar/24\t6869,14', { series: 'ipca' }],
  'the SGS': [
    '[\n{"data":"12/01/2024"\n,"valor":"0.043739"\n},\n{"data":"15/01/2024"\n,"valor":0.043561\n}\n]',
    { series: 'di' },
  ],
  Olinda: ['{"value":[{"cotacaoVenda":4.89160\n,"dataHoraCotacao":"2024-01-02 13:05:50.319"}]}'],
  'a PTAX bulletin': [
    lines(
      '15/01/2024;220;A;USD;4,8759;4,8765;1,0000;1,0000',
      '15/01/2024;978;B;EUR;5,3391;5,3407;1,0950;1,0952',
    ),
  ],
  SIDRA: [
    '[{"V":"Valor","D2N":"Variável","D3C":"Mês (Código)"},\n{"V":"6801.72","D2N":"IPCA - Número-índice","D3C":"202401"}]',
  ],
  Ipeadata: [
    '{"value":[{"SERCODIGO":"IGP12_IGPM12","VALDATA":"2018-12-01T00:00:00-02:00","VALVALOR":707.441}]}',
  ],
  "IBGE's history": [
    lines(
      'SÉRIE HISTÓRICA DO IPCA;;;',
      'ANO;MÊS;NÚMERO ÍNDICE;(%)',
      '1994;JAN;141,31;41,31',
      ';FEV;198,22;40,27',
    ),
  ],
  "IBGE's calendar": [releaseCalendar([['2025-02', '2025-03-12']]).replaceAll(',', '\n,')],
  "B3's DI": ['{"taxa":"13,15","dataTaxa":"11/02/2025"}'],
  "B3's DI history": [
    lines(
      'Data\tNr. Operações\tVolume\tMédia\tFator Diário\tModa\tTaxa SELIC',
      '02/06/1997\t423\t1\t2,24',
      '12/06/2013\t24\t2018533,84\t7,72\t1,00029514\t7,7\t7,9',
    ),
  ],
  "CETIP's daily DI": ['000000782      \n', { fileName: '20120824.txt' }],
  'a price report': [priceReport(TODAY, MARKET)],
  TaxaSwap: [
    lines(
      swapLine('PRE', '0003000020', '133500000'),
      swapLine('PRE', '0036500252', '149100000'),
      swapLine('DOC', '0003000020', '52500000'),
      swapLine('PTX', '0003000020', '58100000'),
    ),
  ],
  'reference rates': [
    lines(
      'Descrição da Taxa;Dias Úteis;Dias Corridos;Preço/Taxa',
      'DI x pré;1;1;13,15',
      'DI x pré;5;7;13,16',
      'Cupom limpo;5;7;5,25',
    ),
    { date: DAY },
  ],
  'a curve': [
    'Data;Vencimento;Taxa\n2024-01-02;2025-01-02;10,05\n2024-01-02;2026-01-02;9,70',
    { series: 'di-curve' },
  ],
  'DI futures': ['Contrato;Taxa\nDI1F26;14,89\nDI1F27;15,02', { date: DAY }],
  'bond rates': [
    lines(
      'Titulo;Data Referencia;Data Vencimento;Tx. Compra;Tx. Indicativas;PU',
      'LTN;20250211;20260101;14,90;14,8911;883,918248',
      'NTN-F;20250211;20270101;--;14,99;935,5',
    ),
  ],
  'debenture rates': [
    lines(
      'Código;Repac./  Venc.;Índice/ Correção;Taxa Indicativa;PU',
      'ABCD11;15/01/2028;PREFIXADO 10%;15,2;921,10',
      'EFGH12;02/10/2030;DI + 1,6%;--;N/D',
    ),
    { fileName: 'db250211.txt' },
  ],
  'a CurvaZero': [
    '04/03/2026;Beta 1;Beta 2;Beta 3;Beta 4;Lambda 1;Lambda 2\nPREFIXADOS;0,134567;0;0;0;1,5;0,5\n\nVertices;ETTJ IPCA;ETTJ PREF\n126;;13,4567\n1.008;;13,4567',
  ],
  'the VNA': [
    lines(
      'Data de Referência :  11/02/2025',
      'Titulo;Código Selic;VNA;Índice;Ref;Válido a partir de',
      'NTN-B;760199;4.400,1;0,16;F;11/02/2025',
      'NTN-C;770100;6.400,1;0,35;P;04/02/2025',
    ),
  ],
  'the indicators': [
    lines(
      'Data e Hora da Última Atualização: 12/02/2025 - 09:29 h;;',
      'DI-B3;11/02/2025;13,15',
      'IPCA (jan/25);Número Índice;7.111,86',
      'IPCA1;Projeção (fev/25);1,30',
    ),
  ],
  'the projections': [projectionsPage(PROJECTIONS, PROJECTIONS)],
  "the Treasury's prices": [
    lines(
      'Tipo Titulo;Data Vencimento;Data Base;Taxa Compra Manha;Taxa Venda Manha;PU Compra Manha;PU Venda Manha',
      'Tesouro Prefixado;01/01/2026;11/02/2025;14,80;14,92;885,02;883,72',
    ),
  ],
  'the catalogue': [characteristics({ 'Juros Criterio Novo - Prazo': '252' }), { date: '2025-01-02' }],
  'an indexed catalogue': [
    characteristics({
      indice: 'IPCA',
      'Juros Criterio Novo - Prazo': '252',
      'Amortizacao - Taxa': '33,3333',
    }),
    { date: '2025-01-02' },
  ],
  'an agenda': [
    agenda('03/02/2025', [
      ['15/01/2026', 'Juros', 'PRE', '10'],
      ['15/01/2026', 'Amortização', 'Percentual', '33,3333'],
      ['15/01/2027', 'Amortização', 'Percentual', '50'],
      ['15/01/2028', 'Vencimento', '', ''],
    ]),
  ],
  schedules: [SCHEDULE.replaceAll(',', ';'), { date: '2025-01-02' }],
  'a history': [lines(...historyText('PREF11').replaceAll('PREF11', 'ABCD11').split('\n').slice(0, 4))],
  'a sheet': [
    lines(
      'Nome;Código;Produto;Regra;Emissão;Vencimento;Valor nominal;Indexador;Taxa;Critério;Quantidade;Taxa de mercado;Valor informado',
      'Pré;LCA01;LCA;RTA;15/01/2024;15/01/2026;1.000,00;Pré;12,5;360;10;;1.125,00',
      'Prefixada;LTN28;LTN;;;01/01/2028;;;;;5;13,5;700,10',
    ),
  ],
  'a sheet with lists': [
    lines(
      'Produto;Regra;Emissão;Vencimento;Valor nominal;Remuneração;Datas de juros;Novas taxas;Amortizações extraordinárias;Resgate antecipado em;Quantidade;Tipo de titular;Data da compra;PU de compra',
      'Debênture;CETIP21;15/01/2024;15/01/2026;1.000,00;12% a.a.;15/07/2024 / 15/01/2025;15/07/2024 = 8,5;10/09/2024 = 20% + prêmio 0,5%;10/11/2025 = prêmio 1%;10;Pessoa física;01/03/2024;1.010,00',
    ),
  ],
  'a sheet of forwards': [
    lines(
      'Produto;Ponta;Emissão;Vencimento;Moeda base;Moeda cotada;Nocional;Taxa a termo;Fluxos',
      'TARF;Comprador;02/01/2025;01/07/2025;USD;BRL;1.000.000,00;5,90;02/06/2025 = 500.000,00 / 01/07/2025 = 500.000,00',
    ),
  ],
  "a user's own sheet": [
    lines(
      'Posição em 11/02/2025',
      'Papel;Dt. Aplicação;Dt. Vcto;Valor aplicado (R$ mil);Taxa;Saldo bruto',
      'CDB Banco Alfa;15/01/2024;15/01/2026;250,00;1% a.m.;284.120,15',
      'Total;;;250,00;;284.120,15',
    ),
  ],
  "a custodian's position": [
    lines('Ativo;Quantidade;Valor da posição', 'ABCD11;100;100.717,38', 'LCA01;10;11.000,00'),
  ],
  'a saved calculation': ['{"format": "aferir-calculation", "request": {"rulebook": "rta"}}'],
  requests: ['{"rulebook": "rta"}'],
  'a backup': ['SQLite format 3\0'],
};

/** The input of an import, for the sample of that name or for a changed copy of its text. */
export function sampleFile(name, text = SAMPLES[name][0]) {
  return { fileName: 'teste', ...SAMPLES[name][1], content: Buffer.from(text).toString('base64') };
}
