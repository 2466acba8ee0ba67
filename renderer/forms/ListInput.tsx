import RemoveIcon from '@mui/icons-material/Close';
import { FormHelperText, IconButton, styled } from '@mui/material';
import { type ClipboardEvent, Fragment, type ReactNode, useState } from 'react';
import { color, HAIRLINE } from '../theme.ts';
import { cellPath, isBlankRow, pasteRows } from './draft.ts';
import type { Complaint, OnChange } from './inputs.tsx';
import { NOTATIONS, readingNote, tidied } from './notation.ts';
import { applies, type Draft, type ListField, resolve, rowsAt, type TextField } from './spec.ts';

const Sheet = styled('fieldset')({
  gridColumn: '1 / -1',
  minWidth: 0,
  margin: 0,
  padding: 0,
  border: 0,
  '& legend': { padding: '0 2px 3px', fontSize: 11.5, color: color('text-secondary') },
  '& .rows': { maxHeight: 260, overflowY: 'auto', border: HAIRLINE, borderRadius: 6 },
  '& .row': { display: 'flex', alignItems: 'center', paddingRight: 26, position: 'relative' },
  '& .row + .row, & p + .row': { borderTop: HAIRLINE },
  '& .row > span, & input': { flex: 1, minWidth: 0, padding: '5px 0 5px 9px' },
  '& .row > .date': { minWidth: 90 },
  '& .head': {
    position: 'sticky',
    top: 0,
    zIndex: 1,
    fontSize: 11,
    color: color('text-secondary'),
    background: color('background-default'),
  },
  '& input': {
    border: 0,
    font: 'inherit',
    fontVariantNumeric: 'tabular-nums',
    color: 'inherit',
    background: 'none',
  },
  '& input[aria-invalid=true]': {
    color: color('error-main'),
    boxShadow: `inset 0 -2px ${color('error-main')}`,
  },
  '& button': { position: 'absolute', right: 2 },
  '& .rows p': { margin: '0 9px 4px' },
});

interface Props {
  list: ListField;
  draft: Draft;
  complaints: ReadonlyMap<string, Complaint>;
  /** Of the list as a whole. */
  message?: string;
  onChange: OnChange;
}

/** Rows that grow as they are typed, and take a block of cells pasted from a spreadsheet. */
export function ListInput({ list, draft, complaints, message, onChange }: Props): ReactNode {
  const [focused, setFocused] = useState<string>();
  const label = resolve(list.label, draft);
  const columns = list.columns.filter((column) => applies(column, draft));
  const rows = rowsAt(draft, list.path);
  const shown = isBlankRow(rows.at(-1) ?? { none: 'yet' }) ? rows : [...rows, {}];
  const setCell = (line: number, { path }: TextField, text: string): void =>
    onChange(list.path, shown.with(line, { ...shown[line], [path]: text }));

  function onPaste(event: ClipboardEvent, line: number, column: TextField): void {
    const text = event.clipboardData.getData('text');
    if (!/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    onChange(
      list.path,
      pasteRows(
        shown,
        columns.slice(columns.indexOf(column)).map(({ path }) => path),
        line,
        text,
      ),
    );
  }

  // Blank rows are not sent, so the backend counts only the others.
  const filled = shown.flatMap((row, line) => (isBlankRow(row) ? [] : [line]));
  function errorAt(line: number, column: TextField): string | undefined {
    const complaint = complaints.get(cellPath(list, filled.indexOf(line), column));
    return complaint?.waitsForBlur && focused === `${line} ${column.path}` ? undefined : complaint?.message;
  }

  return (
    <Sheet>
      <legend>{label}</legend>
      <div className="rows">
        <div className="row head" aria-hidden>
          {columns.map((column) => (
            <span key={column.path} className={column.kind}>
              {resolve(column.label, draft)}
            </span>
          ))}
        </div>
        {shown.map((row, line) => {
          const error = columns.map((column) => errorAt(line, column)).find(Boolean);
          const note =
            error ?? columns.map((column) => readingNote(column.kind, row[column.path] ?? '')).find(Boolean);
          return (
            <Fragment key={line}>
              <div className="row">
                {columns.map((column) => {
                  const text = row[column.path] ?? '';
                  return (
                    <input
                      key={column.path}
                      className={column.kind}
                      aria-label={`${label}: ${resolve(column.label, draft)}, linha ${line + 1}`}
                      aria-invalid={errorAt(line, column) !== undefined}
                      placeholder={column.placeholder ?? NOTATIONS[column.kind].placeholder}
                      value={text}
                      onChange={({ target }) => setCell(line, column, target.value)}
                      onPaste={(event) => onPaste(event, line, column)}
                      onFocus={() => setFocused(`${line} ${column.path}`)}
                      onBlur={() => {
                        setFocused(undefined);
                        if (tidied(column.kind, text) !== text)
                          setCell(line, column, tidied(column.kind, text));
                      }}
                    />
                  );
                })}
                {!isBlankRow(row) && (
                  <IconButton
                    aria-label={`${label}: remover a linha ${line + 1}`}
                    onClick={() => onChange(list.path, shown.toSpliced(line, 1))}
                  >
                    <RemoveIcon sx={{ fontSize: 14 }} />
                  </IconButton>
                )}
              </div>
              {note && <FormHelperText error={error !== undefined}>{note}</FormHelperText>}
            </Fragment>
          );
        })}
      </div>
      <FormHelperText error={message !== undefined}>
        {message ?? list.hint ?? 'Digite, ou cole as células de uma planilha.'}
      </FormHelperText>
    </Sheet>
  );
}
