import { styled } from '@mui/material';
import { memo, type ReactNode } from 'react';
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
  /** What to show instead of the plain formatted number. */
  children?: ReactNode;
  /** Inside a table the Tab key skips the number, because the whole table is a single stop. */
  isInTable?: boolean;
}

/** A number that copies with a click, ready for a Brazilian spreadsheet. */
export const Num = memo(function Num({ value, children, isInTable }: Props): ReactNode {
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
});
