import { zipSync } from 'fflate';
import { delimitedRows } from './delimited.ts';
import { jsonRows } from './json.ts';
import { chosenRows } from './sheet-choice.ts';
import { refuseFile, type Row, type Worksheet } from './table.ts';
import { decodeText } from './text.ts';
import { isEmptyZip, isZip, unzip, zipInProgram } from './zip.ts';

/** B3 puts a zip inside a zip. No real file goes deeper, so deeper ones are refused. */
const DEEPEST_ZIP = 2;

const isOldWorkbook = (bytes: Uint8Array): boolean => bytes[0] === 0xd0 && bytes[1] === 0xcf;

/** The sheets of a workbook, or the text of any other file, zipped or not. */
export async function unpack(bytes: Uint8Array, depth = 1): Promise<Worksheet[] | string> {
  if (isEmptyZip(bytes))
    throw refuseFile(
      'O arquivo compactado está vazio. É o que a B3 entrega em um dia sem pregão, ou antes de publicar.',
    );
  const zip = isZip(bytes) ? bytes : zipInProgram(bytes);
  if (!zip && !isOldWorkbook(bytes)) return decodeText(bytes);
  const entries = zip && unzip(zip);
  if (!entries || '[Content_Types].xml' in entries) {
    const { worksheetsOf } = await import('./workbook.ts');
    // The workbook is zipped again without compression, so that the library inflates nothing whose size was not
    // checked.
    return worksheetsOf(entries ? zipSync(entries, { level: 0 }) : bytes);
  }
  // When B3 corrects a day's report, it adds a file with a later name, so the last name is the one to read.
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
  return unpack(inner, depth + 1);
}

/** A fixed-width export may pad a name with NULs. Anywhere else they mean a binary file, or a damaged one. */
const PADDING = /(?<=[\p{L} .)])\0{1,255}(?=["\t;|,\r\n])/gu;

export function textRows(padded: string): Row[] {
  const text = padded.includes('\0') ? padded.replace(PADDING, '') : padded;
  if (text.includes('\0'))
    throw refuseFile('O arquivo não é de texto nem uma planilha. Use CSV, JSON, XLSX ou XLS.');
  if (/^\s*</.test(text))
    throw refuseFile(
      'O arquivo é uma página de internet, provavelmente de erro, e não uma tabela. Baixe-o de novo.',
    );
  // ANBIMA's files are separated by at signs.
  if (/^([^@\n]+@){7}/m.test(text.slice(0, 1000))) return delimitedRows(text.replaceAll('@', '\t'));
  return /^\s*[[{]/.test(text) ? jsonRows(text) : delimitedRows(text);
}

export async function tableRows(bytes: Uint8Array): Promise<Row[]> {
  const content = await unpack(bytes);
  return typeof content === 'string' ? textRows(content) : chosenRows(content);
}
