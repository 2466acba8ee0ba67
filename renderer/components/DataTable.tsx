import { Box, styled } from '@mui/material';
import { useVirtualizer } from '@tanstack/react-virtual';
import {
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  useEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import type { Table as Written } from '../../electron/backend/export/table.ts';
import { color, HAIRLINE } from '../theme.ts';
import { CaveatMark, NoteMark } from './Caveat.tsx';
import { type CaveatOf, type Column, leastWidth, tableOf } from './columns.tsx';
import { HeaderCell, type Order, sorted, TableTools } from './TableHeader.tsx';

const HEADER_HEIGHT = 32;
const TOOLS_WIDTH = 52;
const TOOLS_AND_ACTIONS_WIDTH = 76;

const MOVES: Record<string, number> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  End: Infinity,
  Home: -Infinity,
};

const tint = (shade: string): { backgroundImage: string } => ({
  backgroundImage: `linear-gradient(${shade}, ${shade})`,
});

const Table = styled('table')({
  width: '100%',
  borderSpacing: 0,
  tableLayout: 'fixed',
  fontSize: 12.5,
  '& th, & td': {
    padding: '0 8px',
    borderBottom: HAIRLINE,
    textAlign: 'left',
    whiteSpace: 'nowrap',
    overflow: 'hidden',
    textOverflow: 'ellipsis',
  },
  '& th:first-of-type, & td:first-of-type': { paddingLeft: 16 },
  '& th': {
    position: 'sticky',
    top: 0,
    zIndex: 1,
    height: HEADER_HEIGHT,
    fontSize: 11.5,
    lineHeight: 1.15,
    fontWeight: 550,
    whiteSpace: 'normal',
    color: color('text-secondary'),
    background: color('background-default'),
  },
  '& .numeric': { textAlign: 'right', textOverflow: 'clip' },
  '& td.wraps': { whiteSpace: 'normal', overflowWrap: 'anywhere', paddingBlock: 4, lineHeight: 1.35 },
  '& .tools': {
    padding: 0,
    whiteSpace: 'nowrap',
    textAlign: 'right',
    textOverflow: 'clip',
  },
  // A row's marks stay in view when the table scrolls sideways. Their cell covers the others with the row's own ground.
  '& td.tools': { position: 'sticky', right: 0, background: 'inherit' },
  '& th.tools': { right: 0 },
  '& tbody tr': { backgroundColor: color('background-paper') },
  '& tbody tr.heading': { fontWeight: 600, backgroundColor: color('background-default') },
  '& tr.pickable': { cursor: 'pointer' },
  '& tbody tr:hover': tint(color('action-hover')),
  '& tbody tr[aria-current=true]': tint('rgba(var(--mui-palette-primary-mainChannel) / 0.1)'),
  '& tr.caveat': { color: color('warning-main') },
});

interface Props<Row> {
  label: string;
  columns: Column<Row>[];
  rows: readonly Row[];
  rowHeight?: number;
  /** Without a maximum height, the table fills its container. */
  maxHeight?: number;
  caveatOf?: CaveatOf<Row>;
  /** The index of the selected row in `rows`. The arrow keys move the selection. */
  selected?: number;
  onSelect?: (row: Row, position: number) => void;
  /** This is called on Enter, and on a click anywhere in a row except on its buttons and links. */
  onOpen?: (row: Row) => void;
  /** What is worth knowing about a row that has no caveat. */
  noteOf?: (row: Row) => string | undefined;
  /** Up to two buttons at the end of a row. `isCurrent` is true in the row that the arrow keys are on. */
  actionsOf?: (row: Row, isCurrent: boolean) => ReactNode;
  /** The rows that head a group. The first cell of each takes the room of `span` columns. */
  headings?: { is: (row: Row) => boolean; span: number };
  /** What is copied and downloaded, where that is more than the rows and columns shown. */
  asTable?: () => Written;
}

function markOf(caveat: string | undefined, note: string | undefined): ReactNode {
  return caveat ? <CaveatMark text={caveat} /> : note && <NoteMark text={note} />;
}

/** Draws only the rows in view, so that thousands scroll as smoothly as ten. The arrow keys move through them. */
export function DataTable<Row>({
  label,
  columns,
  rows: given,
  rowHeight = 28,
  maxHeight,
  caveatOf,
  noteOf,
  actionsOf,
  headings,
  asTable,
  selected,
  onSelect,
  onOpen,
}: Props<Row>): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const [order, setOrder] = useState<Order>();
  const [cursor, setCursor] = useState<number>();
  const isHeading = headings?.is;
  const rows = useMemo(() => sorted(given, columns, order, isHeading), [given, columns, order, isHeading]);
  const widths = useMemo(() => columns.map((column) => leastWidth(column, given)), [columns, given]);
  const toolsWidth = actionsOf ? TOOLS_AND_ACTIONS_WIDTH : TOOLS_WIDTH;
  const wraps = columns.some((column) => column.wraps);
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    scrollMargin: HEADER_HEIGHT,
    scrollPaddingStart: HEADER_HEIGHT,
    overscan: 8,
  });
  // Rows are measured only while a column wraps, and their measures must not outlive that column.
  useEffect(() => (wraps ? () => virtualizer.measure() : undefined), [wraps, virtualizer]);

  const current = onSelect ? selected : (cursor ?? selected);
  // A row that is selected from the start is shown among its neighbours. After that, the table moves as little as it can.
  const [opensAt] = useState(selected);
  useEffect(() => {
    if (current === undefined || current < 0) return;
    virtualizer.scrollToIndex(current, { align: current === opensAt ? 'center' : 'auto' });
  }, [current, opensAt, virtualizer]);

  function moveTo(row: Row, position: number): void {
    if (onSelect) onSelect(row, position);
    else setCursor(position);
  }
  function onKeyDown(event: KeyboardEvent): void {
    const opened =
      event.key === 'Enter' && event.target === event.currentTarget ? rows[current ?? -1] : undefined;
    const position = Math.max(0, Math.min(rows.length - 1, (current ?? -1) + (MOVES[event.key] ?? NaN)));
    const row = opened ?? rows[position];
    if (row === undefined || (event.target as Element).closest('input, select, textarea')) return;
    event.preventDefault();
    // A button of the row that is left behind may scroll out of the page, and would take the focus with it.
    scroller.current?.focus({ preventScroll: true });
    if (opened === undefined) moveTo(row, position);
    else onOpen?.(opened);
  }
  function onClick({ target }: MouseEvent, row: Row, position: number): void {
    moveTo(row, position);
    if (!(target as Element).closest('a, button')) onOpen?.(row);
  }

  function cellsOf(row: Row): ReactNode {
    const span = headings?.is(row) ? headings.span : 1;
    return columns.toSpliced(1, span - 1).map((column, position) => (
      <td
        key={column.header}
        colSpan={position === 0 && span > 1 ? span : undefined}
        className={column.isNumeric ? 'numeric' : column.wraps ? 'wraps' : undefined}
        title={column.isNumeric || column.wraps ? undefined : column.text(row)}
      >
        {column.cell ? column.cell(row) : column.text(row)}
      </td>
    ));
  }

  const inView = virtualizer.getVirtualItems();
  const above = (inView[0]?.start ?? HEADER_HEIGHT) - HEADER_HEIGHT;
  const below = virtualizer.getTotalSize() - ((inView.at(-1)?.end ?? HEADER_HEIGHT) - HEADER_HEIGHT);
  const spacer = (height: number): ReactNode => height > 0 && <tr aria-hidden style={{ height }} />;
  return (
    <Box
      ref={scroller}
      role="region"
      aria-label={label}
      tabIndex={0}
      onKeyDown={onKeyDown}
      sx={{ overflow: 'auto', ...(maxHeight ? { maxHeight } : { flex: 1, minHeight: 0 }) }}
    >
      <Table
        aria-rowcount={rows.length + 1}
        style={{ minWidth: widths.reduce((sum, width) => sum + width, toolsWidth) }}
      >
        <thead>
          <tr>
            {columns.map((column, position) => (
              <HeaderCell
                key={column.header}
                column={{ ...column, width: column.width || column.isNumeric ? widths[position] : undefined }}
                order={order}
                onOrder={setOrder}
              />
            ))}
            <TableTools
              width={toolsWidth}
              label={label}
              table={asTable ?? (() => tableOf(columns, rows, caveatOf))}
            />
          </tr>
        </thead>
        <tbody>
          {spacer(above)}
          {inView.map(({ index }) => {
            const row = rows[index] as Row;
            const caveat = caveatOf?.(row);
            return (
              <tr
                key={index}
                ref={wraps ? virtualizer.measureElement : undefined}
                data-index={index}
                aria-rowindex={index + 2}
                aria-current={index === current}
                className={[
                  (onSelect ?? onOpen) && 'pickable',
                  caveat && 'caveat',
                  isHeading?.(row) && 'heading',
                ]
                  .filter(Boolean)
                  .join(' ')}
                style={{ height: rowHeight }}
                onClick={(event) => onClick(event, row, index)}
              >
                {cellsOf(row)}
                <td className="tools">
                  {markOf(caveat, noteOf?.(row))}
                  {actionsOf?.(row, index === current)}
                </td>
              </tr>
            );
          })}
          {spacer(below)}
        </tbody>
      </Table>
    </Box>
  );
}
