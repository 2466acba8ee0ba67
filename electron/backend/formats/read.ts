// Gives a user's file to the format that recognises it.
import { attempt, Refusal, type RefusalData } from '../../../core/base/refusal.ts';
import { describeSeries, DI_CURVE } from '../../../core/market/series.ts';
import type { Book, BookOptions } from '../book/layout.ts';
import { seriesNamedIn } from '../import/captions.ts';
import type { Column, DatedCell, ReadOptions } from '../import/column.ts';
import { columnOf, type ColumnOutline, outlineOf } from '../import/layout.ts';
import { seriesIn } from '../import/series.ts';
import { chosenRows } from '../tables/sheet-choice.ts';
import { refuseFile, type Row } from '../tables/table.ts';
import { textRows, unpack } from '../tables/unpack.ts';
import { DI_FUTURES_TABLE } from './di-futures-table.ts';
import type { Format, OpenedFile, Reading } from './format.ts';
import { FORMATS, type Job, serves } from './list.ts';

const PLACES: Record<Job, string> = {
  import: 'em Dados de mercado, ou com “aferir import”',
  book: 'em Conferência, ou com “aferir book”',
};

async function open(bytes: Uint8Array, sheet?: string): Promise<OpenedFile> {
  const content = await unpack(bytes);
  let known: Row[] | undefined;
  if (typeof content !== 'string')
    return { text: '', rows: () => (known ??= chosenRows(content, sheet)), sheets: () => content };
  const rows = (): Row[] => (known ??= textRows(content));
  return { text: content, rows, sheets: () => [{ name: '', rows: rows() }] };
}

/** A format that refuses the file while examining it counts as not recognising it. */
const knownFormat = (file: OpenedFile, { fileName }: ReadOptions): Format | undefined =>
  FORMATS.find((one) => attempt(() => one.recognises(file, { fileName })) === true);

/** If no format for the job recognises the file, and one refused it while examining it, that refusal is the answer. */
function formatFor(job: Job, file: OpenedFile, options: ReadOptions = {}): Format | undefined {
  let refusal: RefusalData | undefined;
  for (const format of FORMATS.filter((one) => serves(one, job))) {
    const answer = attempt(() => format.recognises(file, options));
    if (answer === true)
      return format.isLastResort && knownFormat(file, options) !== format ? undefined : format;
    if (answer !== false) refusal ??= answer.error;
  }
  if (refusal) throw new Refusal(refusal);
  return undefined;
}

/**
 * The format that imports a file, or none for a plain table. A named series may be only the one that was on the screen,
 * so a publisher's file is still recognised. It is taken for a plain table only if the user also names a column, or if
 * its format is like a series and it does read as that one.
 */
function importFormat(file: OpenedFile, options: ReadOptions): Format | undefined {
  const format = formatFor('import', file, options);
  if (options.series === DI_CURVE) return format?.market && !format.isLikeSeries ? format : DI_FUTURES_TABLE;
  if (options.series === undefined || !format?.market) return format;
  if ((options.column ?? options.dateColumn) !== undefined) return undefined;
  const asSeries =
    format.isLikeSeries && attempt(() => readColumns([columnOf(file.rows(), options)], options));
  return asSeries && !('error' in asSeries) ? undefined : format;
}

/** What a file is, and where it can be used. An unknown one has no name and no jobs. */
export interface Identity {
  jobs: Job[];
  name?: string;
  /** A sentence that names the file and says where to use it. */
  advice?: string;
  screen?: Format['screen'];
}

const identityAs = (name: string, jobs: Job[], elsewhere?: string): Identity => ({
  jobs,
  name,
  advice: `O arquivo é ${name}. Use-o ${elsewhere ?? jobs.map((job) => PLACES[job]).join(', ou ')}.`,
});

function identityOf(file: OpenedFile, options: ReadOptions): Identity {
  const format = knownFormat(file, options);
  if (format) {
    const closer = attempt(() => format.nameOf?.(file));
    const name = typeof closer === 'string' ? closer : format.name;
    const jobs = (Object.keys(PLACES) as Job[]).filter((job) => serves(format, job));
    return { ...identityAs(name, jobs, format.elsewhere), screen: format.screen };
  }
  // A plain table is known only if it names its series and reads whole, since a book has dates and numbers too.
  const reading = attempt(() => readColumns([columnOf(file.rows(), {})], {}));
  const [only] = 'error' in reading ? [] : reading.series;
  return only
    ? identityAs(`uma tabela da série ${describeSeries(only.series).name}`, ['import'])
    : { jobs: [] };
}

/**
 * Runs `work`. If it is refused and the file is meant for another job, the refusal says what the file is and where to
 * use it.
 */
function doing<Outcome>(job: Job, file: OpenedFile, options: ReadOptions, work: () => Outcome): Outcome {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const { jobs, advice } = identityOf(file, options);
    throw advice && !jobs.includes(job) ? refuseFile(advice) : error;
  }
}

export const identify = async (bytes: Uint8Array, options: ReadOptions = {}): Promise<Identity> =>
  identityOf(await open(bytes), options);

/** What a user can choose from in a file, whether or not it can be read without a choice. */
export interface Outline {
  sheets: string[];
  columns: ColumnOutline[];
}

export async function outline(bytes: Uint8Array, options: ReadOptions): Promise<Outline> {
  let sheets: string[] = [];
  try {
    const file = await open(bytes, options.sheet);
    if (file.text === '') sheets = file.sheets().flatMap(({ name }) => name || []);
    return { sheets, columns: importFormat(file, options)?.market ? [] : outlineOf(file.rows()) };
  } catch (error) {
    // Reading the file gives the same refusal, which is shown from there.
    if (error instanceof Refusal) return { sheets, columns: [] };
    throw error;
  }
}

export async function readBook(bytes: Uint8Array, options: BookOptions = {}): Promise<Book> {
  const file = await open(bytes);
  return doing('book', file, options, () => {
    const book = formatFor('book', file, options)?.book?.(file, options);
    if (book) return book;
    throw refuseFile(
      'O arquivo não tem um cabeçalho com as colunas Produto e Vencimento, ou com a coluna Código, nem é um PU Histórico do SND, um arquivo de preços da ANBIMA ou a tabela do Tesouro Direto. Parta do modelo.',
    );
  });
}

/** A file that no format recognises is read as a plain table of dates and values. */
export async function readMarketFile(bytes: Uint8Array, options: ReadOptions): Promise<Reading> {
  const file = await open(bytes, options.sheet);
  function read(): Reading {
    const format = importFormat(file, options);
    return format?.market?.(file, options) ?? readColumns(columnsIn(file, format, options), options);
  }
  // A user who names a series or a column may be taking it from any table, so the refusal keeps its original reason.
  return (options.series ?? options.column ?? options.dateColumn) === undefined
    ? doing('import', file, options, read)
    : read();
}

/** A format knows its own columns. If the user chooses others, the file is read as a plain table. */
function columnsIn(file: OpenedFile, format: Format | undefined, options: ReadOptions): Column[] {
  const own = format?.columns?.(file, options);
  if (own && (options.column ?? options.dateColumn) === undefined) return own;
  const plain = columnOf(file.rows(), options);
  const byLine = new Map(plain.entries.map((entry) => [entry.line, entry]));
  const isChosen = ({ line, date, value }: DatedCell): boolean =>
    value.isNull === true ||
    (byLine.get(line)?.value.text === value.text && byLine.get(line)?.date.text === date.text);
  return own?.every(({ entries }) => entries.every(isChosen)) ? own : [plain];
}

function readColumns(all: Column[], options: ReadOptions): Reading {
  const columns = chosen(all, options.series);
  const notes = new Set(columns.map(({ layout }) => `${layout}.`));
  const series = columns.map((column) => {
    const id = options.series ?? column.series ?? seriesNamedIn(column.captions);
    if (!id) throw refuseFile('O arquivo não diz de que série é.', 'series');
    return seriesIn(column, describeSeries(id), options, (note) => notes.add(note));
  });
  return { series, curves: [], notes: [...notes] };
}

/** From a bulletin of many currencies, this picks the one asked for, or all of them if none was. */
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
