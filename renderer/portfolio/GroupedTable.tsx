// A table whose rows stand under headings that add them up, and that fold.
import { Typography } from '@mui/material';
import { type ReactNode, useMemo } from 'react';
import type { Field, WrittenTable } from '../../core/portfolio/tables.ts';
import { type Group, remarkOn, type Total } from '../../core/portfolio/totals.ts';
import { CaveatStar, NoteMark } from '../components/Caveat.tsx';
import { type Column, numberColumn } from '../components/columns.tsx';
import { DataTable } from '../components/DataTable.tsx';

export const ROW_HEIGHT = 25;

/** A column of the rows. With `totalOf`, it has a figure in the headings too. */
export type Summed<Row> = Column<Row> & Pick<Field<Row>, 'totalOf'>;

/** A total is in bold, and has more points between its digits than the column's width allows for. */
const TOTAL_EXTRA_WIDTH = 13;

/** A figure that may be wrong has a star, and one that could not be worked out has a mark in its place. */
export function figureColumn<Row>(field: Field<Row>): Summed<Row> {
  const plain = numberColumn<Row>(field.header, field.of);
  return {
    ...plain,
    extraWidth: TOTAL_EXTRA_WIDTH,
    totalOf: field.totalOf,
    sortKey: (row) => Number(field.of(row) ?? -Number.MAX_VALUE),
    cell(row) {
      const [caveat, problem] = [field.caveatOf?.(row), field.problemOf?.(row)];
      if (problem) return <NoteMark text={problem} />;
      return (
        <>
          {plain.cell?.(row)}
          {caveat && field.of(row) !== undefined && <CaveatStar text={caveat} />}
        </>
      );
    },
  };
}

/** A total has a mark when it leaves a row out or rests on a doubtful one. */
export const totalField = <Row,>(header: string, totalOf: (row: Row) => Total | undefined): Field<Row> => ({
  header,
  of: (row) => totalOf(row)?.value,
  caveatOf(row) {
    const total = totalOf(row);
    const remark = total && remarkOn(total);
    return remark ? `Neste total: ${remark}.` : undefined;
  },
});

interface Heading {
  name: string;
  count: number;
  remark: string;
  isOpen: boolean;
  totals: Map<string, Total | undefined>;
}

type Line<Row> = { row: Row; heading?: undefined } | { heading: Heading };

const isHeading = (line: Line<unknown>): boolean => line.heading !== undefined;

function HeadingCell({ name, count, remark, isOpen }: Heading): ReactNode {
  return (
    <>
      <span
        role="img"
        aria-label={isOpen ? 'Aberto' : 'Fechado'}
        style={{ display: 'inline-block', width: 14 }}
      >
        {isOpen ? '▾' : '▸'}
      </span>
      {name} · {count}
      <Typography component="span" variant="caption" color="warning" sx={{ ml: 1 }}>
        {remark}
      </Typography>
    </>
  );
}

function overLines<Row>(column: Summed<Row>, position: number): Column<Line<Row>> {
  const { header, isNumeric, width, leastWidth, extraWidth, wraps } = column;
  const total = figureColumn(totalField<Heading>(header, ({ totals }) => totals.get(header)));
  const ofHeading: Column<Heading> =
    position === 0
      ? {
          header,
          text: ({ name, remark }) => `${name} ${remark}`,
          cell: (heading) => <HeadingCell {...heading} />,
        }
      : total;
  return {
    header,
    isNumeric,
    width,
    leastWidth,
    wraps,
    extraWidth,
    text: (line) => (line.heading ? ofHeading.text(line.heading) : column.text(line.row)),
    cell: (line) =>
      line.heading ? ofHeading.cell?.(line.heading) : (column.cell?.(line.row) ?? column.text(line.row)),
    sortKey: column.sortKey && ((line) => (line.heading ? '' : (column.sortKey?.(line.row) ?? ''))),
  };
}

interface Props<Row> {
  label: string;
  columns: Summed<Row>[];
  /** A group with no name has no heading. */
  groups: Group<Row>[];
  /** What a heading says of its totals, such as the rows that they leave out. It must not change between renders. */
  remarkOf: (rows: Row[]) => string;
  closed: readonly string[];
  onToggle: (name: string) => void;
  onOpen: (row: Row) => void;
  caveatOf: (row: Row) => string | undefined;
  noteOf?: (row: Row) => string | undefined;
  actionsOf?: (row: Row, isCurrent: boolean) => ReactNode;
  asTable: () => WrittenTable;
}

export function GroupedTable<Row>({
  columns,
  groups,
  remarkOf,
  closed,
  onToggle,
  onOpen,
  caveatOf,
  noteOf,
  actionsOf,
  ...table
}: Props<Row>): ReactNode {
  const lineColumns = useMemo(() => columns.map(overLines), [columns]);
  const summed = useMemo(
    () =>
      groups.map(({ name, rows }) => ({
        rows: rows.map((row) => ({ row })),
        heading: name && {
          name,
          count: rows.length,
          remark: remarkOf(rows),
          totals: new Map(columns.map(({ header, totalOf }) => [header, totalOf?.(rows)])),
        },
      })),
    [groups, columns, remarkOf],
  );
  const lines = useMemo(
    () =>
      summed.flatMap(({ heading, rows }): Line<Row>[] => {
        if (!heading) return rows;
        const isOpen = !closed.includes(heading.name);
        return [{ heading: { ...heading, isOpen } }, ...(isOpen ? rows : [])];
      }),
    [summed, closed],
  );
  return (
    <DataTable
      {...table}
      columns={lineColumns}
      rows={lines}
      rowHeight={ROW_HEIGHT}
      headings={{
        is: isHeading,
        span: Math.max(
          1,
          columns.findIndex(({ totalOf }) => totalOf),
        ),
      }}
      caveatOf={(line) => (line.heading ? undefined : caveatOf(line.row))}
      noteOf={(line) => (line.heading ? undefined : noteOf?.(line.row))}
      actionsOf={actionsOf && ((line, isCurrent) => !line.heading && actionsOf(line.row, isCurrent))}
      onOpen={(line) => (line.heading ? onToggle(line.heading.name) : onOpen(line.row))}
    />
  );
}

export const toggled = (names: readonly string[], name: string): string[] =>
  names.includes(name) ? names.filter((other) => other !== name) : [...names, name];
