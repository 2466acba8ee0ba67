import { styled } from '@mui/material';
import type { ReactNode } from 'react';
import { formatDecimal, formatForSpreadsheet } from '../../core/locale/format.ts';
import { color } from '../theme.ts';
import { copy } from './Notices.tsx';

const Copyable = styled('button')({
  all: 'unset',
  cursor: 'copy',
  fontVariantNumeric: 'tabular-nums',
  whiteSpace: 'nowrap',
  borderRadius: 3,
  '&:hover': { color: color('primary-main') },
  '&:focus-visible': { outline: `2px solid ${color('primary-main')}` },
});

interface Props {
  value: string;
  /** How it is shown, when not as a plain number. */
  children?: ReactNode;
  /** In a table, which is one stop for the Tab key. */
  isInTable?: boolean;
}

/** A number that copies with a click, ready for a Brazilian spreadsheet. */
export function Num({ value, children, isInTable }: Props): ReactNode {
  return (
    <Copyable
      type="button"
      title="Clique para copiar"
      tabIndex={isInTable ? -1 : undefined}
      onClick={() => copy(formatForSpreadsheet(value))}
    >
      {children ?? formatDecimal(value)}
    </Copyable>
  );
}
