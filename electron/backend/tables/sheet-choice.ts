import { formatList, formatQuoted } from '../../../core/locale/format.ts';
import { folded } from '../../../core/locale/read.ts';
import { refuseFile, type Row, type Worksheet } from './table.ts';

const hasData = ({ rows }: Worksheet): boolean =>
  rows.some(({ cells }) => cells.filter(({ text }) => /\d/.test(text)).length > 1);

/** The rows of the sheet with this name, or this position from 1. With no choice, only one sheet may have data. */
export function chosenRows(sheets: Worksheet[], chosen?: string): Row[] {
  const namesOf = (some: Worksheet[]): string => formatList(some.map(({ name }) => formatQuoted(name)));
  if (chosen !== undefined) {
    const sheet = sheets.find(({ name }) => folded(name) === folded(chosen)) ?? sheets[Number(chosen) - 1];
    if (sheet) return sheet.rows;
    throw refuseFile(`A planilha não tem a aba ${formatQuoted(chosen)}, só ${namesOf(sheets)}.`, 'sheet');
  }
  const filled = sheets.filter(hasData);
  if (filled.length > 1)
    throw refuseFile(
      `A planilha tem dados em mais de uma aba: ${namesOf(filled)}. Escolha ou salve só a que interessa.`,
      'sheet',
    );
  return (filled[0] ?? sheets[0])?.rows ?? [];
}
