import RemoveIcon from '@mui/icons-material/Close';
import { FormHelperText, IconButton, styled } from '@mui/material';
import { type ClipboardEvent, Fragment, type KeyboardEvent, type ReactNode, useState } from 'react';
import { color, HAIRLINE } from '../theme.ts';
import { cellPath, isBlankRow } from './draft.ts';
import { type Complaint, type OnChange, STAND_IN } from './inputs.tsx';
import { NOTATIONS, readingNote, tidied } from './notation.ts';
import { layOver, likeliestMapping, type Mapping, type PastedTable, readTable } from './paste.ts';
import { PasteNote } from './PasteNote.tsx';
import { RuleInput } from './RuleInput.tsx';
import {
  applies,
  type Draft,
  type Filled,
  type ListField,
  resolve,
  type Row,
  rowsAt,
  type TextField,
} from './spec.ts';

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
  '& .row > span, & .row input': { flex: 1, minWidth: 0, padding: '5px 0 5px 9px' },
  '& .row > .date': { minWidth: 90 },
  '& .head': {
    position: 'sticky',
    top: 0,
    zIndex: 1,
    fontSize: 11,
    color: color('text-secondary'),
    background: color('background-default'),
  },
  '& .row input': {
    border: 0,
    font: 'inherit',
    fontVariantNumeric: 'tabular-nums',
    color: 'inherit',
    background: 'none',
  },
  '& .row input[aria-invalid=true]': {
    color: color('error-main'),
    boxShadow: `inset 0 -2px ${color('error-main')}`,
  },
  '& button': { position: 'absolute', right: 2 },
  '& .rows p': { margin: '0 9px 4px' },
  '& .rows .sources': { marginTop: -4, fontSize: 10.5, lineHeight: 1.2, color: color('text-secondary') },
});

interface Props {
  list: ListField;
  draft: Draft;
  complaints: ReadonlyMap<string, Complaint>;
  filled?: Record<string, Filled | undefined>;
  /** Of the list as a whole. */
  message?: string;
  onChange: OnChange;
}

/** A paste, with what it takes to undo it or to lay it again with other columns. */
interface Paste {
  before: readonly Row[];
  start: number;
  table: PastedTable;
  mapping: Mapping;
  after: readonly Row[];
}

const textOf = (rows: readonly Row[]): string => JSON.stringify(rows.filter((row) => !isBlankRow(row)));

/** Rows that grow as they are typed, and take a block of cells pasted from a spreadsheet. */
export function ListInput({ list, draft, complaints, filled, message, onChange }: Props): ReactNode {
  const [focused, setFocused] = useState<string>();
  // A cell that the user has just cleared stays empty until they leave it.
  const [edited, setEdited] = useState<string>();
  const label = resolve(list.label, draft);
  const columns = list.columns.filter((column) => applies(column, draft));
  const rows = rowsAt(draft, list.path);
  const shown = isBlankRow(rows.at(-1) ?? { none: 'yet' }) ? rows : [...rows, {}];
  const setCell = (line: number, { path }: TextField, text: string): void =>
    onChange(list.path, shown.with(line, { ...shown[line], [path]: text }));

  const targets = columns.map((column) => ({ ...column, label: resolve(column.label, draft) }));
  const [pastes, setPastes] = useState<Paste[]>([]);
  // Once a cell is changed, Ctrl+Z belongs to that change, until the list is again as it was pasted.
  const paste = pastes.slice(-1).find(({ after }) => textOf(after) === textOf(rows));

  function lay(laid: Omit<Paste, 'after'>, earlier = pastes.slice(0, -1)): void {
    const after = layOver(laid.before, laid.start, laid.table, targets, laid.mapping);
    setPastes([...earlier, { ...laid, after }]);
    onChange(list.path, after);
  }

  function onPaste(event: ClipboardEvent, start: number, column: TextField): void {
    const text = event.clipboardData.getData('text');
    if (!/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    const table = readTable(text, targets);
    lay(
      { before: shown, start, table, mapping: likeliestMapping(table, targets, columns.indexOf(column)) },
      pastes,
    );
  }

  function undo(): void {
    setPastes(pastes.slice(0, -1));
    if (paste) onChange(list.path, paste.before);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (!paste || !(event.ctrlKey || event.metaKey) || event.shiftKey || event.key.toLowerCase() !== 'z')
      return;
    event.preventDefault();
    undo();
  }

  // Blank rows are not sent, so the backend counts only the others.
  const sent = shown.flatMap((row, line) => (isBlankRow(row) ? [] : [line]));
  function errorAt(line: number, column: TextField): string | undefined {
    const complaint = complaints.get(cellPath(list, sent.indexOf(line), column));
    return complaint?.waitsForBlur && focused === `${line} ${column.path}` ? undefined : complaint?.message;
  }
  const standInAt = (line: number, column: TextField): Filled | undefined =>
    filled?.[cellPath(list, sent.indexOf(line), column)] ?? column.fallback?.(draft, shown[line] ?? {});

  return (
    <Sheet onKeyDown={onKeyDown}>
      <legend>{label}</legend>
      {list.rule && <RuleInput rule={list.rule} path={list.path} draft={draft} onChange={onChange} />}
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
          const sources = columns.flatMap((column) =>
            row[column.path] ? [] : (filled?.[cellPath(list, sent.indexOf(line), column)]?.source ?? []),
          );
          return (
            <Fragment key={line}>
              <div className="row">
                {columns.map((column) => {
                  const [text, cell] = [row[column.path] ?? '', `${line} ${column.path}`];
                  const standIn = text === '' ? standInAt(line, column) : undefined;
                  return (
                    <input
                      key={column.path}
                      className={column.kind}
                      aria-label={`${label}: ${resolve(column.label, draft)}, linha ${line + 1}`}
                      aria-invalid={errorAt(line, column) !== undefined}
                      title={standIn?.source}
                      style={standIn && STAND_IN}
                      placeholder={standIn?.text ?? column.placeholder ?? NOTATIONS[column.kind].placeholder}
                      value={standIn && edited !== cell ? standIn.text : text}
                      onChange={({ target }) => {
                        setEdited(cell);
                        setCell(line, column, target.value);
                      }}
                      onPaste={(event) => onPaste(event, line, column)}
                      onFocus={({ target }) => {
                        setFocused(cell);
                        if (standIn) target.select();
                      }}
                      onBlur={() => {
                        setFocused(undefined);
                        setEdited(undefined);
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
              {!note && sources.length > 0 && <p className="sources">{[...new Set(sources)].join(' · ')}</p>}
            </Fragment>
          );
        })}
      </div>
      {(message ?? !paste) && (
        <FormHelperText error={message !== undefined}>
          {message ?? list.hint ?? 'Digite, ou cole a tabela de uma planilha, com ou sem cabeçalho.'}
        </FormHelperText>
      )}
      {paste && (
        <PasteNote
          {...paste}
          targets={targets}
          onRemap={(mapping) => lay({ ...paste, mapping })}
          onUndo={undo}
        />
      )}
    </Sheet>
  );
}
