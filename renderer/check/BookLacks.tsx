// Says which market data a book's refused rows lack, and checks the book again when some of it arrives.
import { type ReactNode, useEffect } from 'react';
import type { MissingData } from '../../core/base/refusal.ts';
import { formatList } from '../../core/locale/format.ts';
import { describeSeries } from '../../core/market/series.ts';
import type { CheckedRow } from '../../electron/backend/book/outcome.ts';
import { call, useRevision } from '../api.ts';
import { LackAlert } from '../market/LackAlert.tsx';
import { type BookSource, checkAgain, rowAt, useBook } from './book-state.ts';

const MOST_ROWS_TRIED = 12;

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
  if (lacks.length === 0) return null;
  return (
    <LackAlert missing={lacks}>
      Há linhas recusadas por falta de dados de mercado:{' '}
      {formatList(lacks.map(({ series }) => describeSeries(series).name))}.
    </LackAlert>
  );
}
