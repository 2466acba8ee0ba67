import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { addMonths } from '../core/calendar/dates.ts';
import { type Line, milliseconds, run, runWatched, seconds } from './measure.ts';
import { aferir, fileOf, randomBelow, SHARED } from './workspace.ts';

export const BOOK_DATE = '2025-02-17';

const HEADER =
  'Nome;Produto;Regra;Emissão;Vencimento;Valor nominal;Indexador;Percentual;Taxa;Correção;Primeiros juros;Juros a cada (meses);Taxa de mercado;Ponta;Moeda base;Taxa a termo';

/** A made-up book with equal parts of six products. Terms are of two to ten years, and ages are random. */
function rowsOf(count: number): string[] {
  const random = randomBelow(7);
  return Array.from({ length: count }, (_, index) => {
    const months = 24 + 12 * random(9);
    const [start, day] = [addMonths(BOOK_DATE, -1 - random(months - 1)), 15 + random(14)];
    const after = (elapsed: number): string => `${addMonths(start, elapsed)}-${day}`;
    const life = `${after(0)};${after(months)}`;
    const [rate, percent, face] = [
      `${1 + random(12)},${10 + random(90)}`,
      `${85 + random(40)},${10 + random(90)}`,
      `${1000 + random(9_000_000)},00`,
    ];
    const kinds = [
      `LCA;RTA;${life};${face};DI;${percent}`,
      `CDCA;CETIP21;${life};${face};Pré;;${rate}`,
      `Debênture;CETIP21;${life};1000;DI;100;${rate};;${after(6)};6`,
      `CRA;CETIP21;${life};1000;IPCA;;${rate};Mensal;${after(12)};12`,
      `NTN-F;ANBIMA;;${2026 + random(10)}-01-01;;;;;;;;${rate}`,
      `NDF;Termo;${life};${face};;;;;;;;Compra;USD;5,${1000 + random(9000)}`,
    ];
    return `Contrato ${index};${kinds[index % kinds.length] ?? ''}`;
  });
}

export const bookOf = (count: number): string => fileOf(`book-${count}.csv`, [HEADER, ...rowsOf(count)]);

const DIFFERING_ROWS = 1000;

/** The book's bonds, each with a PU that is a little off for no reason, so that the search has to try everything. */
function differingBook(): string {
  const bonds = rowsOf(2 * DIFFERING_ROWS)
    .filter((row) => !row.includes(';NDF;'))
    .slice(0, DIFFERING_ROWS);
  const valued = run(aferir('book', fileOf('bonds.csv', [HEADER, ...bonds]), '--date', BOOK_DATE), 'pipe');
  const [titles = [], ...outcomes] = valued.stdout
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(';'));
  const random = randomBelow(3);
  const rows = bonds.map((row, position) => {
    const pu = Number(outcomes[position]?.[titles.indexOf('Aferir')]?.replace(',', '.'));
    const claim = (pu * (1 + (random(2000) - 999.5) / 1e6)).toFixed(6).replace('.', ',');
    return `${claim};${row}`;
  });
  return fileOf('differing.csv', [`PU;${HEADER}`, ...rows]);
}

export function* differingRows(): Generator<Line> {
  const { ms, cores } = runWatched(aferir('book', differingBook(), '--date', BOOK_DATE));
  yield {
    work: `\`book\`, ${DIFFERING_ROWS} mixed bonds that all differ`,
    figure: `${milliseconds(ms / DIFFERING_ROWS)} a row, on ${cores.toFixed(1)} cores`,
    target: 'Under 15 ms a row',
  };
}

export function* books(): Generator<Line> {
  for (const count of [10_000, 100_000]) {
    const { ms, megabytes, cores } = runWatched(aferir('book', bookOf(count), '--date', BOOK_DATE));
    yield {
      work: `\`book\`, ${count} mixed contracts`,
      figure: `${seconds(ms)}, ${megabytes} MB, ${cores.toFixed(1)} cores`,
      target: count > 10_000 ? 'Under 15 s and 500 MB' : '',
    };
  }
}

const DEBENTURES = `${SHARED}/data/published/debentures`;
const ANBIMA_DAY = '2026-06-03';

/** One real day of ANBIMA's debenture prices, each row priced by its code. A sixth of them differ and get a search. */
export function* debentures(): Generator<Line> {
  const tables = [
    'snd-characteristics-2026-08-06.csv',
    'amortization-schedules-2026.csv',
    '../di-curve/di1-rates-2026.csv',
  ];
  run(aferir('import', ...tables.map((name) => `${DEBENTURES}/${name}`)));
  const [header = '', ...rows] = readFileSync(`${DEBENTURES}/anbima/debentures-2026-06.csv`, 'utf8').split(
    '\n',
  );
  const day = rows.filter((row) => row.startsWith(ANBIMA_DAY));
  const market = fileOf('projection.json', [
    JSON.stringify({ projections: { ipca: { '2026-05': '0.50' } } }),
  ]);
  const [node = '', ...args] = aferir('book', fileOf('debentures.csv', [header, ...day]), '--market', market);
  const start = performance.now();
  // Some rows are refused, so the exit status is 1.
  const { stderr } = spawnSync(node, args, { encoding: 'utf8', maxBuffer: Infinity });
  if (!stderr.includes('conferem')) throw new Error(stderr);
  yield {
    work: `\`book\`, ${day.length} debentures of one day by their codes, causes included`,
    figure: seconds(performance.now() - start),
    target: 'Under 15 s',
  };
}
