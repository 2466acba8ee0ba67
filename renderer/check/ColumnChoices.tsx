import { NativeSelect, OutlinedInput, Table, TableBody, TableCell, TableHead, TableRow } from '@mui/material';
import type { ReactNode } from 'react';
import { formatDate } from '../../core/locale/format.ts';
import { BOOK_KEYS, type BookKey, HEADERS } from '../../electron/backend/book/columns.ts';
import type { Section, SheetColumn } from '../../electron/backend/book/layout.ts';
import type { Mapping } from '../../electron/backend/book/mapping.ts';

const UNDECIDED = 'undecided';

const PERIODS = {
  year: 'ao ano',
  semester: 'ao semestre',
  quarter: 'ao trimestre',
  month: 'ao mês',
  day: 'ao dia',
};
const SCALES = new Map([
  [-2, 'em pontos-base'],
  [3, 'em milhares'],
  [6, 'em milhões'],
]);

export const KEYS_BY_NAME = BOOK_KEYS.toSorted((a, b) => HEADERS[a][0].localeCompare(HEADERS[b][0], 'pt-BR'));

const SPARE_USES = {
  code: 'Outro código do papel',
  quantity: 'Somada à quantidade',
  claim: 'Outro valor, que não é conferido',
  side: 'Diz quais linhas são vendas',
};

function remarkOn({ danger, doubt, spare, period, dayCount, scale = 0, sample }: SheetColumn): string {
  if (danger) return 'Pode mudar o preço';
  if (sample === undefined) return 'Vazia';
  if (spare) return SPARE_USES[spare];
  const units = [period && PERIODS[period], dayCount && `base ${dayCount}`, SCALES.get(scale)];
  return [...units, doubt && 'suposição: confira'].filter(Boolean).join(', ');
}

interface Props {
  section: Section;
  chosen: Mapping['columns'];
  onChoose: (header: string, key: BookKey | '') => void;
}

/** One header of the sheet, with a choice of what each of its columns is. */
export function ColumnChoices({ section: { sheet, columns }, chosen, onChoose }: Props): ReactNode {
  return (
    <Table
      size="small"
      aria-label={sheet ? `Colunas da aba ${sheet}` : 'Colunas'}
      sx={{ tableLayout: 'fixed', '& td, & th': { py: 0.375, fontSize: 12.5, overflowWrap: 'anywhere' } }}
    >
      <TableHead sx={{ height: 32, bgcolor: 'background.default' }}>
        <TableRow>
          <TableCell>{sheet ? `Na aba “${sheet}”` : 'Na planilha'}</TableCell>
          <TableCell>Primeiro valor</TableCell>
          <TableCell sx={{ width: 270 }}>Lida como</TableCell>
          <TableCell sx={{ width: 160 }}>Observação</TableCell>
        </TableRow>
      </TableHead>
      <TableBody>
        {columns.map((column) => {
          const { header, sample = '', danger } = column;
          const key = chosen.find((one) => one.header === header)?.key ?? (danger ? UNDECIDED : column.key);
          return (
            <TableRow key={header}>
              <TableCell component="th" scope="row" sx={{ fontWeight: 550 }}>
                {header}
              </TableCell>
              <TableCell sx={{ color: 'text.secondary' }}>
                {sample.replace(/^\d{4}-\d\d-\d\d$/, (day) => formatDate(day)).slice(0, 60)}
              </TableCell>
              <TableCell>
                <NativeSelect
                  fullWidth
                  value={key}
                  error={key === UNDECIDED}
                  input={<OutlinedInput size="small" />}
                  inputProps={{ 'aria-label': `Coluna ${header}` }}
                  onChange={({ target }) => onChoose(header, target.value as BookKey | '')}
                >
                  {key === UNDECIDED && <option value={UNDECIDED}>Não entendida</option>}
                  <option value="">Não usar</option>
                  {KEYS_BY_NAME.map((one) => (
                    <option key={one} value={one}>
                      {HEADERS[one][0]}
                    </option>
                  ))}
                </NativeSelect>
              </TableCell>
              <TableCell sx={{ color: (danger ?? column.doubt) ? 'warning.main' : 'text.secondary' }}>
                {remarkOn(column)}
              </TableCell>
            </TableRow>
          );
        })}
      </TableBody>
    </Table>
  );
}
