import { FormHelperText, styled } from '@mui/material';
import { type ClipboardEvent, type KeyboardEvent, memo, type ReactNode, useState } from 'react';
import { useOwnNotice } from '../components/Notices.tsx';
import { useStable } from '../components/use-stable.ts';
import { color, HAIRLINE } from '../theme.ts';
import { cellPath, isBlankRow } from './draft.ts';
import type { Complaint, OnChange } from './inputs.tsx';
import { type ListCell, ListRow } from './ListRow.tsx';
import { appended, layOver, likeliestMapping, type Mapping, readTable } from './paste.ts';
import type { PastedTable } from './pasted-table.ts';
import { PasteNote } from './PasteNote.tsx';
import { RuleInput } from './RuleInput.tsx';
import { applies, type Draft, type Filled, type ListField, resolve, type Row, rowsAt } from './spec.ts';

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

const Hint = memo(FormHelperText);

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
  /** For each line of the table, whether it goes to the list's sibling. */
  isForSibling: boolean[];
  siblingBefore: readonly Row[];
  siblingAfter: readonly Row[];
}

const textOf = (rows: readonly Row[]): string => JSON.stringify(rows.filter((row) => !isBlankRow(row)));

/** Rows that grow as they are typed, and take a block of cells pasted from a spreadsheet. */
export function ListInput({ list, draft, complaints, filled, message, onChange }: Props): ReactNode {
  const label = resolve(list.label, draft);
  const rows = rowsAt(draft, list.path);
  const shown = isBlankRow(rows.at(-1) ?? { none: 'yet' }) ? rows : [...rows, {}];
  const onType = useStable((line: number, path: string, text: string) =>
    onChange(list.path, shown.with(line, { ...shown[line], [path]: text })),
  );
  const notify = useOwnNotice();
  const putBack = useStable((line: number, row: Row) => onChange(list.path, rows.toSpliced(line, 0, row)));
  const onRemove = useStable((line: number) => {
    onChange(list.path, shown.toSpliced(line, 1));
    notify('Linha removida.', () => putBack(line, shown[line] ?? {}));
  });

  const targets = list.columns
    .filter((column) => applies(column, draft))
    .map((column) => ({ ...column, label: resolve(column.label, draft) }));
  const { sibling } = list;
  const siblingRows = sibling ? rowsAt(draft, sibling.path) : [];
  const [pastes, setPastes] = useState<Paste[]>([]);
  const [refused, setRefused] = useState<{ reason: string; rows: string }>();
  const refusal = refused && refused.rows === textOf(rows) ? refused.reason : undefined;
  // Once a cell is changed, Ctrl+Z belongs to that change, until the list is again as it was pasted.
  const paste = pastes
    .slice(-1)
    .find(
      ({ after, siblingAfter }) =>
        textOf(after) === textOf(rows) && textOf(siblingAfter) === textOf(siblingRows),
    );
  const sentCount = paste?.isForSibling.filter(Boolean).length ?? 0;

  function lay(laid: Omit<Paste, 'after' | 'siblingAfter'>, earlier = pastes.slice(0, -1)): void {
    const { table, mapping, isForSibling, siblingBefore } = laid;
    const own = table.lines.filter((_cells, line) => !isForSibling[line]);
    const others = table.lines.filter((_cells, line) => isForSibling[line]);
    const after = layOver(laid.before, laid.start, { lines: own }, targets, mapping);
    const moved = layOver([], 0, { lines: others }, targets, mapping);
    const siblingAfter =
      sibling && moved.length > 0 ? appended(siblingBefore, moved, sibling.columns) : siblingBefore;
    setPastes([...earlier, { ...laid, after, siblingAfter }]);
    onChange(list.path, after);
    if (sibling && moved.length > 0) onChange(sibling.path, siblingAfter);
  }

  const onPaste = useStable((event: ClipboardEvent, start: number, path: string) => {
    const text = event.clipboardData.getData('text');
    if (!/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    const read = readTable(text, targets);
    const sorted = sibling?.sort(read) ?? { table: read, isForSibling: [] };
    setRefused('refusal' in sorted ? { reason: sorted.refusal, rows: textOf(rows) } : undefined);
    if ('refusal' in sorted) return;
    const column = targets.findIndex((target) => target.path === path);
    const mapping = likeliestMapping(sorted.table, targets, column);
    lay({ ...sorted, before: shown, siblingBefore: siblingRows, start, mapping }, pastes);
  });

  function undo(): void {
    setPastes(pastes.slice(0, -1));
    if (paste) onChange(list.path, paste.before);
    if (paste && sibling && sentCount > 0) onChange(sibling.path, paste.siblingBefore);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (!paste || !(event.ctrlKey || event.metaKey) || event.shiftKey || event.key.toLowerCase() !== 'z')
      return;
    event.preventDefault();
    // The same keys would also take back the notice on the screen.
    event.stopPropagation();
    undo();
  }

  // Blank rows are not sent, so the backend counts only the others.
  const sentLines = shown.flatMap((row, line) => (isBlankRow(row) ? [] : [line]));
  const sent = new Map(sentLines.map((line, position) => [line, position]));
  const cellsOf = (row: Row, line: number): ListCell[] =>
    targets.map((column) => {
      const { path, label: header, kind, placeholder } = column;
      const [text, whole] = [row[path] ?? '', cellPath(list, sent.get(line) ?? -1, column)];
      const given = text === '' ? filled?.[whole] : undefined;
      const standIn = text === '' ? (given ?? column.fallback?.(draft, row)) : undefined;
      const complaint = complaints.get(whole);
      return { path, label: header, kind, text, placeholder, standIn, source: given?.source, complaint };
    });

  return (
    <Sheet onKeyDown={onKeyDown}>
      <legend>{label}</legend>
      {list.rule && <RuleInput rule={list.rule} path={list.path} draft={draft} onChange={onChange} />}
      <div className="rows">
        <div className="row head" aria-hidden>
          {targets.map((column) => (
            <span key={column.path} className={column.kind}>
              {column.label}
            </span>
          ))}
        </div>
        {shown.map((row, line) => (
          <ListRow
            key={line}
            listLabel={label}
            line={line}
            cells={cellsOf(row, line)}
            isBlank={isBlankRow(row)}
            onType={onType}
            onPaste={onPaste}
            onRemove={onRemove}
          />
        ))}
      </div>
      {refusal && (
        <Hint error role="alert">
          Nada foi colado. {refusal}
        </Hint>
      )}
      {(message ?? !paste) && (
        <Hint error={message !== undefined}>
          {message ?? list.hint ?? 'Digite, ou cole a tabela de uma planilha, com ou sem cabeçalho.'}
        </Hint>
      )}
      {paste && !refusal && (
        <PasteNote
          {...paste}
          targets={targets}
          sent={sibling && sentCount > 0 ? { count: sentCount, label: sibling.label } : undefined}
          onRemap={(mapping) => lay({ ...paste, mapping })}
          onUndo={undo}
        />
      )}
    </Sheet>
  );
}
