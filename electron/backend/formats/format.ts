import { describeSeries } from '../../../core/market/series.ts';
import type { Book, BookOptions } from '../book/layout.ts';
import type { Column, ReadOptions } from '../import/column.ts';
import type { MarketBatch } from '../store/market-writer.ts';
import type { Publication } from '../store/publication-store.ts';
import type { Row, Worksheet } from '../tables/table.ts';

/** A user's file, unzipped and decoded. */
export interface OpenedFile {
  /** The text is empty if the file is a workbook. */
  text: string;
  /** Returns the file's rows, or refuses a file that is not a table. */
  rows(): Row[];
  /** Returns every sheet, for a format that may have several. */
  sheets(): Worksheet[];
}

export interface Reading extends MarketBatch {
  /** Notes in Portuguese on how the file was read, and on what was left out or converted. */
  notes: string[];
}

/** One kind of file. It has a reader for each job that the file can serve. */
export interface Format {
  /** What a user calls it, with its article, as in "o PU Histórico do SND". */
  name: string;
  /** A closer name for one file, as in "o PU Histórico de PALF38". */
  nameOf?(file: OpenedFile): string | undefined;
  /** Decides from the file's content. Its name may confirm the content, and is never enough alone. */
  recognises(file: OpenedFile, options: Pick<ReadOptions, 'fileName'>): boolean;
  /** A user's table of one series may have the same headers. So if a series is named, the file is first tried as that. */
  isLikeSeries?: boolean;
  /** It is known by so little that it takes a file only if no other format knows it, for any job. */
  isLastResort?: boolean;
  /** Extracts the file's series, with their dates and numbers still as text. Import and sync both use it. */
  columns?(file: OpenedFile, options?: ReadOptions): Column[];
  /** Reads market data that has more than one value a day, such as a curve. */
  market?(file: OpenedFile, options: ReadOptions): Reading;
  /** Reads the file as a book, whose rows are to be checked. */
  book?(file: OpenedFile, options: BookOptions): Book;
  /** For a file that serves neither import nor the book, this says where to use it. It ends the sentence "Use-o…". */
  elsewhere?: string;
  /** The screen that takes such a file, if the app has one. */
  screen?: 'check' | 'infer' | 'backups';
}

/** The rows of one of ANBIMA's daily files, as the store takes them. */
export const publicationReading = (series: string, items: Publication[]): Reading => ({
  series: [],
  curves: [],
  publications: { series, items: items.sort((a, b) => a.date.localeCompare(b.date)) },
  notes: [`${describeSeries(series).name}.`],
});
