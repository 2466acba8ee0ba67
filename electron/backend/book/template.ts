import { formatList } from '../../../core/locale/format.ts';
import { codesOf, type Family, PRODUCTS } from '../../../core/products/catalogue.ts';
import { tablesAsWorkbook } from '../export/table.ts';
import {
  BOOK_KEYS,
  BOOK_PRODUCTS,
  type BookKey,
  CHOICES,
  HEADERS,
  HELP_SHEET,
  LIST_EXAMPLES,
} from './columns.ts';

const firstOf = (family: Family): string => PRODUCTS[codesOf(family)[0]].name;

const EXAMPLES: Partial<Record<BookKey, string>>[] = [
  {
    name: 'Exemplo: LCA em DI',
    product: firstOf('agribusiness'),
    rulebook: 'RTA',
    issueDate: '21/12/2018',
    maturityDate: '01/06/2021',
    faceValue: '1000000,00',
    index: 'DI',
    percent: '92,52',
    date: '19/03/2019',
  },
  {
    name: 'Exemplo: debênture pré',
    product: firstOf('debenture'),
    issueDate: '15/01/2024',
    maturityDate: '15/01/2029',
    faceValue: '1000,00',
    index: 'Pré',
    rate: '12,5',
    firstInterest: '15/07/2024',
    interestMonths: '6',
    events: '15/01/2028 = 50% / 15/01/2029 = 50%',
    amortizationBase: 'VNE',
    date: '03/02/2025',
  },
  {
    name: 'Exemplo: LTN',
    product: firstOf('federal'),
    maturityDate: '01/01/2026',
    marketRate: '14,8911',
    date: '11/02/2025',
    claim: '883,918248',
  },
  {
    name: 'Exemplo: termo de dólar',
    product: firstOf('currency-forward'),
    issueDate: '02/01/2025',
    maturityDate: '01/07/2025',
    faceValue: '1000000,00',
    side: 'Comprador',
    baseCurrency: 'USD',
    forwardRate: '5,20',
    fixingDate: '30/06/2025',
    date: '01/07/2025',
  },
];

const HINTS: Partial<Record<BookKey, string>> = {
  ...Object.fromEntries(
    Object.entries({ ...CHOICES, product: BOOK_PRODUCTS }).map(([key, words]) => [
      key,
      formatList(Object.keys(words), 'ou'),
    ]),
  ),
  ...LIST_EXAMPLES,
  purchaseDate: 'Com o tipo de titular, dá o imposto. Em branco, é a emissão',
  purchasePrice: 'Em branco, é o valor nominal unitário',
  purchaseRate: 'De um título público, dá o valor na curva',
  faceValue: 'De um só título. Em um termo, o valor base',
  code: 'Basta ele, se o papel está na carteira ou no catálogo de debêntures',
  rate: 'A taxa prefixada ou o spread, em %, ou a taxa inteira, como 98,5% do CDI ou IPCA + 6,2%',
  baseCurrency: 'Como USD ou EUR. Em um termo de mercadoria, a moeda do preço vai aqui',
  underlying: 'O nome da sua série de preços. A moeda do preço vai em “Moeda base”',
  position: 'Opcional: o valor de todos os títulos da linha',
  lag: 'Do DI, da cotação ou do fixing de cada fluxo, em dias úteis; de um índice de preços, em meses',
  firstAmortization: 'Para parcelas iguais, com a coluna seguinte',
  events: 'Datas com percentuais ou valores, como no exemplo. No RTA, são as liquidações antecipadas',
  marketRate: 'Para o preço ANBIMA',
  date: 'Se ficar em branco, vale a data escolhida na conferência',
  claim: 'Opcional, com todas as casas que você tiver',
};

/** The spreadsheet to fill in, with an example of each family and a sheet that explains the columns. */
export function bookTemplate(): Uint8Array {
  // These only give another place for what a column of the template already takes.
  const keys = BOOK_KEYS.filter((key) => !['spread', 'remuneration', 'invested'].includes(key));
  return tablesAsWorkbook({
    Contratos: {
      columns: keys.map((key) => ({ header: HEADERS[key][0], isNumeric: true })),
      rows: EXAMPLES.map((example) => keys.map((key) => example[key] ?? '')),
    },
    [HELP_SHEET]: {
      columns: [{ header: 'Coluna' }, { header: 'O que aceita' }],
      rows: keys.flatMap((key) => (HINTS[key] ? [[HEADERS[key][0], HINTS[key]]] : [])),
    },
  });
}
