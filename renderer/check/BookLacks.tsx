// Says which market data and debentures a book's refused rows lack, and checks the book again when some of it arrives.
import { type ReactNode, useEffect, useMemo } from 'react';
import type { MissingData } from '../../core/base/refusal.ts';
import { formatCount, formatList } from '../../core/locale/format.ts';
import { describeSeries } from '../../core/market/series.ts';
import type { CheckedRow } from '../../electron/backend/book/outcome.ts';
import { call, useRevision } from '../api.ts';
import { LackAlert } from '../market/LackAlert.tsx';
import { type BookSource, checkAgain, rowAt, useBook } from './book-state.ts';
import { useUnknownCodes } from './use-unknown-codes.ts';

const MOST_ROWS_TRIED = 12;
const MOST_CODES_NAMED = 5;

/** A checked row keeps only the words of its refusal. So one row of each wording is calculated again, for its data. */
async function lacksOf(source: BookSource, rows: CheckedRow[]): Promise<MissingData[]> {
  const byWording = new Map(
    rows.flatMap(({ status, date, remark }, position) =>
      status === 'refused' && date ? [[remark.replace(/\d/g, ''), position] as const] : [],
    ),
  );
  const read = await Promise.all(
    [...byWording.values()].slice(0, MOST_ROWS_TRIED).map((row) => call('book.row', rowAt(source, row))),
  );
  const requests = read.flatMap((reply) => ('data' in reply ? (reply.data.request ?? []) : []));
  if (requests.length === 0) return [];
  const reply = await call('calculation.run', { requests, valuesOnly: true });
  const results = 'data' in reply ? reply.data : [];
  const missing = results.flatMap((result) => ('error' in result ? (result.error.missing ?? []) : []));
  return [...new Map(missing.map((one) => [one.series, one])).values()];
}

export function BookLacks({ source, rows }: { source: BookSource; rows: CheckedRow[] }): ReactNode {
  const lacks = useBook((book) => book.lacks) ?? [];
  const revision = useRevision();
  useEffect(() => {
    let isCurrent = true;
    void lacksOf(source, rows).then((now) => {
      if (!isCurrent) return;
      const before = useBook.getState().lacks;
      if (before && JSON.stringify(before) !== JSON.stringify(now)) checkAgain(source.date);
      else useBook.setState({ lacks: now });
    });
    return () => {
      isCurrent = false;
    };
  }, [source, rows, revision]);
  const remarks = useMemo(() => rows.map(({ remark }) => remark), [rows]);
  const codes = useUnknownCodes(remarks, source.date);
  if (lacks.length + codes.length === 0) return null;
  const papers =
    codes.length > MOST_CODES_NAMED
      ? formatCount(codes.length, 'debênture', 'debêntures')
      : formatList(codes);
  const names = [
    ...lacks.map(({ series }) => describeSeries(series).name),
    ...(papers ? [`as condições de ${papers}`] : []),
  ];
  return (
    <LackAlert missing={lacks} codes={codes}>
      Há linhas recusadas por falta de dados de mercado: {formatList(names)}.
    </LackAlert>
  );
}
