import RemoveIcon from '@mui/icons-material/Close';
import { FormHelperText, IconButton } from '@mui/material';
import { type ClipboardEvent, memo, type ReactNode, useState } from 'react';
import { type Complaint, STAND_IN } from './inputs.tsx';
import { NOTATIONS, readingNote, tidied } from './notation.ts';
import type { Filled, TextKind } from './spec.ts';

export interface ListCell {
  /** Its column's path. */
  path: string;
  label: string;
  kind: TextKind;
  text: string;
  placeholder?: string;
  /** What a blank cell shows. */
  standIn?: Filled;
  /** Where that came from, if it is to be said under the row. */
  source?: string;
  complaint?: Complaint;
}

interface Props {
  listLabel: string;
  line: number;
  cells: ListCell[];
  isBlank: boolean;
  onType: (line: number, path: string, text: string) => void;
  onPaste: (event: ClipboardEvent, line: number, path: string) => void;
  onRemove: (line: number) => void;
}

/**
 * A schedule may have hundreds of rows, so a key press draws only the one that changed. The handlers are not compared,
 * and must never change.
 */
export const ListRow = memo(
  function ListRow({ listLabel, line, cells, isBlank, onType, onPaste, onRemove }: Props): ReactNode {
    const [focused, setFocused] = useState<string>();
    // A cell that the user has just cleared stays empty until they leave it.
    const [edited, setEdited] = useState<string>();
    const errorOf = ({ path, complaint }: ListCell): string | undefined =>
      complaint?.waitsForBlur && focused === path ? undefined : complaint?.message;
    const error = cells.map(errorOf).find(Boolean);
    const note = error ?? cells.map(({ kind, text }) => readingNote(kind, text)).find(Boolean);
    const sources = new Set(cells.flatMap(({ source }) => source ?? []));

    function input(cell: ListCell): ReactNode {
      const { path, label, kind, text, placeholder, standIn } = cell;
      return (
        <input
          key={path}
          className={kind}
          aria-label={`${listLabel}: ${label}, linha ${line + 1}`}
          aria-invalid={errorOf(cell) !== undefined}
          title={standIn?.source}
          style={standIn && STAND_IN}
          placeholder={standIn?.text ?? placeholder ?? NOTATIONS[kind].placeholder}
          value={standIn && edited !== path ? standIn.text : text}
          onChange={({ target }) => {
            setEdited(path);
            onType(line, path, target.value);
          }}
          onPaste={(event) => onPaste(event, line, path)}
          onFocus={({ target }) => {
            setFocused(path);
            if (standIn) target.select();
          }}
          onBlur={() => {
            setFocused(undefined);
            setEdited(undefined);
            if (tidied(kind, text) !== text) onType(line, path, tidied(kind, text));
          }}
        />
      );
    }
    return (
      <>
        <div className="row">
          {cells.map(input)}
          {!isBlank && (
            <IconButton
              aria-label={`${listLabel}: remover a linha ${line + 1}`}
              onClick={() => onRemove(line)}
            >
              <RemoveIcon sx={{ fontSize: 14 }} />
            </IconButton>
          )}
        </div>
        {note && <FormHelperText error={error !== undefined}>{note}</FormHelperText>}
        {!note && sources.size > 0 && <p className="sources">{[...sources].join(' · ')}</p>}
      </>
    );
  },
  (before, after) => JSON.stringify(before) === JSON.stringify(after),
);
