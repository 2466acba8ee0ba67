// The report of a reconciliation: its totals, and the rows that need attention, grouped by cause.
import { z } from 'zod';
import { own } from '../../../core/base/own.ts';
import type { CauseCode } from '../../../core/check/attempt.ts';
import { formatCount, formatDate, formatDecimal, formatSpan } from '../../../core/locale/format.ts';
import { amountOf, difference, total } from '../../../core/portfolio/money.ts';
import { describeValue } from '../../../core/products/labels.ts';
import { isSettled, type Outcome, STATUS_NAMES, summaryOf, titleOf } from '../book/outcome.ts';
import type { Report, ReportGroup, ReportRow, Sums } from '../export/report.ts';
import { impersonal, imprint } from './document-words.ts';

const figure = z
  .string()
  .regex(/^-?\d+(\.\d+)?$/)
  .optional();

/** A checked row may carry more than the report reads. */
export const reportedRows = z.array(
  z.object({
    line: z.int(),
    name: z.string(),
    code: z.string().optional(),
    status: z.enum(Object.keys(STATUS_NAMES) as [Outcome['status'], ...Outcome['status'][]]),
    date: z.string().optional(),
    figure: z.string().optional(),
    quantity: z.int().optional(),
    claimed: figure,
    result: figure,
    difference: figure,
    cause: z.string().optional(),
    remark: z.string(),
    caveat: z.string().optional(),
    isOnlyTheirs: z.boolean().optional(),
    heldBeyond: figure,
  }),
);

type Checked = z.output<typeof reportedRows>[number];

const CAUSE_NAMES: Record<CauseCode | 'quantity' | 'doubtful-terms' | 'other-figure', string> = {
  quantity: 'Quantidade diferente da que está na carteira',
  'doubtful-terms': 'Condições em dúvida',
  'other-figure': 'Valor de outro dia, a mercado, ou de um PU mais curto',
  'no-intermediate-rounding': 'Conta feita sem os cortes intermediários',
  'rounding-mode': 'Arredondamento no lugar de truncamento, ou o inverso',
  'one-step-factor': 'Fator de juros calculado em um só passo',
  'date-shift': 'Valor de outra data',
  'rate-lag': 'Outra defasagem do DI ou da Selic',
  'index-lag': 'Índice de outro mês, projeção no lugar dele, ou outra periodicidade',
  calendar: 'Outro calendário de feriados',
  'day-count': 'Outro critério de contagem de dias',
  'missed-event': 'Pagamento ou amortização não considerado',
  'amortization-base': 'Amortização sobre outra base',
  'other-rulebook': 'Outra regra de cálculo',
  'net-of-tax': 'Valor líquido de imposto',
};

/** Rows that differ go by their likeliest cause. Any other row that needs attention goes by its status. */
function groupNameOf({ status, cause, isOnlyTheirs }: Checked): string {
  if (isOnlyTheirs) return 'No arquivo, e não na carteira';
  if (status === 'agrees' || status === 'valued') return `${STATUS_NAMES[status]}, com ressalva`;
  if (status !== 'differs') return STATUS_NAMES[status];
  return own<string>(CAUSE_NAMES, cause ?? '') ?? 'Sem causa conhecida';
}

const OF_A_UNIT = ['pu', 'puPar', 'updatedValue'];
const OF_A_POSITION = ['amount', 'netAmount', 'settlement'];

/** What a value of the row comes to in reais. A rate, a factor or a PU with no quantity comes to nothing. */
function inReais({ figure: name = '', quantity }: Checked, value: string | undefined): string | undefined {
  if (value === undefined) return undefined;
  if (quantity && OF_A_UNIT.includes(name)) return amountOf(value, quantity);
  // A registry's updated value with no quantity is that of the whole contract.
  return name === 'updatedValue' || OF_A_POSITION.includes(name) ? amountOf(value, 1) : undefined;
}

function amountsOf(row: Checked): Pick<Sums, 'claimed' | 'result' | 'difference'> {
  // A claim that agrees may have fewer places than the result, and the places that it lacks are no difference.
  const isEqual = row.status === 'agrees' || row.status === 'inconclusive';
  const result = inReais(row, row.result);
  if (row.status === 'absent' && result)
    return { claimed: '0.00', result, difference: difference('0.00', result) };
  const claimed =
    row.claimed !== undefined && isEqual && !row.isOnlyTheirs ? result : inReais(row, row.claimed);
  const ours = row.isOnlyTheirs ? '0.00' : result && total([result, row.heldBeyond]);
  return claimed && ours ? { claimed, result: ours, difference: difference(claimed, ours) } : {};
}

function sumsOf(name: string, rows: Checked[], addsUp: boolean): Sums {
  const amounts = addsUp ? rows.map(amountsOf).filter(({ claimed }) => claimed) : [];
  const sum = (part: 'claimed' | 'result' | 'difference'): string | undefined =>
    amounts.length > 0 ? total(amounts.map((one) => one[part])) : undefined;
  return {
    name,
    count: rows.length,
    summed: amounts.length,
    claimed: sum('claimed'),
    result: sum('result'),
    difference: sum('difference'),
  };
}

const reportRow = (row: Checked): ReportRow => ({
  line: row.line,
  name: titleOf(row),
  date: formatDate(row.date ?? ''),
  figure: row.figure ? describeValue(row.figure).label : '',
  claimed: row.claimed,
  result: row.result,
  difference: row.difference,
  inReais: amountsOf(row).difference,
  remark: impersonal(row.remark),
});

/** The same paper on several days, as in a history, makes no portfolio to add up. */
function isOnePosition(rows: Checked[]): boolean {
  return [...Map.groupBy(rows, titleOf).values()].every((same) =>
    same.every(({ date }) => date === same[0]?.date),
  );
}

const OF_THE_PORTFOLIO =
  'Nas somas, o calculado é o que a carteira tem: vale a quantidade dela, e zero para o que só o arquivo traz.';

function contentOf(name: string, rows: Checked[], notes: string[]): Report {
  const addsUp = isOnePosition(rows.filter(({ date }) => date));
  const sizeOf = (value = '0'): number => Math.abs(Number(value));
  const groups = [
    ...Map.groupBy(
      rows.filter((row) => !isSettled(row)),
      groupNameOf,
    ),
  ]
    .map(([title, some]): ReportGroup & { differs: boolean } => ({
      ...sumsOf(title, some, addsUp),
      differs: some[0]?.status === 'differs',
      rows: some.map(reportRow).sort((a, b) => sizeOf(b.inReais) - sizeOf(a.inReais) || a.line - b.line),
    }))
    .sort(
      (a, b) =>
        Number(b.differs) - Number(a.differs) ||
        sizeOf(b.difference) - sizeOf(a.difference) ||
        b.count - a.count,
    );
  const whole = sumsOf('Total', rows, addsUp);
  const dates = rows.flatMap(({ date }) => date ?? []).sort();
  const [first, last] = [dates[0], dates.at(-1)];
  const leftOut = whole.count - whole.summed;
  const coverage = addsUp
    ? leftOut > 0 &&
      `As somas deixam de fora ${formatCount(leftOut, 'linha', 'linhas')} de ${formatDecimal(whole.count)}: as que não têm valor informado ou calculado, e as que não dão um valor em reais, como um PU sem quantidade.`
    : 'Há linhas do mesmo papel em datas diferentes, e por isso os valores não são somados.';
  const isAgainstPortfolio =
    addsUp && rows.some(({ isOnlyTheirs, heldBeyond }) => isOnlyTheirs ?? heldBeyond);
  return {
    title: name,
    summary: `${formatCount(rows.length, 'linha', 'linhas')}${first && last ? `, ${formatSpan(first, last)}` : ''}: ${summaryOf(rows)}.`,
    notes: [coverage, isAgainstPortfolio && OF_THE_PORTFOLIO, ...notes].filter((note) => note !== false),
    statuses: [...Map.groupBy(rows, ({ status }) => STATUS_NAMES[status])].map(([title, some]) =>
      sumsOf(title, some, addsUp),
    ),
    whole,
    groups,
    imprint: imprint(),
  };
}

export async function reportOf(asked: {
  format: 'pdf' | 'xlsx';
  name: string;
  rows: Checked[];
  notes: string[];
}): Promise<Uint8Array> {
  const { reportPdf, reportWorkbook } = await import('../export/report.ts');
  return (asked.format === 'pdf' ? reportPdf : reportWorkbook)(
    contentOf(asked.name, asked.rows, asked.notes),
  );
}
