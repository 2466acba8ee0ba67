import { zipSync } from 'fflate';
import { describeSeries, DI_CURVE } from '../../../core/market/series.ts';
import type { MarketBatch } from '../store/market-writer.ts';
import { seriesNamedIn } from './captions.ts';
import type { Column, ReadOptions } from './column.ts';
import {
  hasDiFutures,
  isPriceReport,
  isSwapFile,
  priceReportCurves,
  swapCurves,
  tableCurves,
} from './curves.ts';
import { delimitedRows } from './delimited.ts';
import { jsonRows } from './json.ts';
import { columnOf } from './layout.ts';
import { publishedColumns } from './publishers.ts';
import { seriesIn } from './series.ts';
import { refuseFile, type Row } from './table.ts';
import { decodeText } from './text.ts';
import { isZip, unzip } from './zip.ts';

export interface Reading extends MarketBatch {
  /** How the file was read, and what was left out or converted. In Portuguese. */
  notes: string[];
}

/** B3 puts a zip inside a zip. Deeper than that, nobody means well. */
const DEEPEST_ZIP = 2;

const isOldWorkbook = (bytes: Uint8Array): boolean => bytes[0] === 0xd0 && bytes[1] === 0xcf;

/** Any file of market data, by what it holds and not by its name. */
export async function readMarketFile(bytes: Uint8Array, options: ReadOptions, depth = 1): Promise<Reading> {
  if (!isZip(bytes) && !isOldWorkbook(bytes)) return readText(decodeText(bytes), options);
  const entries = isZip(bytes) ? unzip(bytes) : undefined;
  if (!entries || '[Content_Types].xml' in entries) {
    const { workbookRows } = await import('./workbook.ts');
    // Packed again uncompressed, so that the library inflates nothing whose size was not checked.
    return readRows(workbookRows(entries ? zipSync(entries, { level: 0 }) : bytes), options);
  }
  // B3 sends a day's report again under a later name when it corrects it.
  const names = Object.keys(entries)
    .filter((name) => !name.endsWith('/') && !name.startsWith('__MACOSX'))
    .sort();
  const inner = entries[names.at(-1) ?? ''];
  if (
    !inner ||
    depth > DEEPEST_ZIP ||
    (names.length > 1 && !names.every((name) => name.startsWith('BVBG')))
  ) {
    throw refuseFile('O arquivo compactado deve ter um único arquivo dentro.');
  }
  return readMarketFile(inner, options, depth + 1);
}

function readText(text: string, options: ReadOptions): Reading {
  if (text.includes('\0'))
    throw refuseFile('O arquivo não é de texto nem uma planilha. Use CSV, JSON, XLSX ou XLS.');
  if (isPriceReport(text))
    return curveReading(priceReportCurves(text), 'Boletim de preços da B3 (BVBG.187)', options);
  if (isSwapFile(text)) return curveReading(swapCurves(text), 'TaxaSwap da B3, curva PRE', options);
  if (/^\s*</.test(text))
    throw refuseFile(
      'O arquivo é uma página de internet, provavelmente de erro, e não uma série. Baixe-o de novo.',
    );
  return readRows(/^\s*[[{]/.test(text) ? jsonRows(text) : delimitedRows(text), options);
}

function curveReading(
  curves: Reading['curves'],
  layout: string,
  { series = DI_CURVE }: ReadOptions,
): Reading {
  if (series !== DI_CURVE)
    throw refuseFile(
      `O arquivo é da curva do DI futuro, e não da série ${describeSeries(series).name}.`,
      'series',
    );
  return { series: [], curves, notes: [`${layout}.`] };
}

function readRows(rows: Row[], options: ReadOptions): Reading {
  if (options.series === DI_CURVE || (options.series === undefined && hasDiFutures(rows)))
    return curveReading(tableCurves(rows, options), 'Tabela de vencimentos e taxas', options);
  const columns = chosen(publishedColumns(rows) ?? [columnOf(rows, options)], options.series);
  const notes = new Set(columns.map(({ layout }) => `${layout}.`));
  const series = columns.map((column) => {
    const id = options.series ?? column.series ?? seriesNamedIn(column.captions);
    if (!id) throw refuseFile('O arquivo não diz de que série é.', 'series');
    return seriesIn(column, describeSeries(id), options, (note) => notes.add(note));
  });
  return { series, curves: [], notes: [...notes] };
}

/** Of a bulletin of many currencies, the one asked for, or else all. */
function chosen(columns: Column[], series: string | undefined): Column[] {
  if (columns.length < 2 || series === undefined) return columns;
  const wanted = columns.filter((column) => column.series === series);
  if (wanted.length === 0)
    throw refuseFile(
      `O boletim traz várias moedas, e nenhuma é a série ${describeSeries(series).name}.`,
      'series',
    );
  return wanted;
}
