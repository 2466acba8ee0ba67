import { Box, Stack, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import type { IsoDate } from '../../core/calendar/dates.ts';
import { formatCount, formatDate, formatList } from '../../core/locale/format.ts';
import { describeSeries } from '../../core/market/series.ts';
import { useQuery } from '../api.ts';
import { today } from '../valuation-date.ts';
import { LackAlert } from './LackAlert.tsx';

/** What keeps the portfolio from being valued on a day, if anything does. */
export function Lacks({ date }: { date: IsoDate }): ReactNode {
  const { data: lacks = [] } = useQuery('portfolio.lacks', { date });
  if (lacks.length === 0) return null;
  const sentences = lacks.map(
    ({ series, dates: [first = ''], contracts }) =>
      `${describeSeries(series).name}, desde ${formatDate(first)} (${formatCount(contracts, 'contrato', 'contratos')})`,
  );
  return (
    <LackAlert missing={lacks}>
      Para calcular a carteira {date === today() ? 'hoje' : `em ${formatDate(date)}`}, falta:{' '}
      {formatList(sentences)}.
    </LackAlert>
  );
}

/** How recent each of the publishers' tables is. They have no panel: the calculations and the studies read them. */
export function TableStates(): ReactNode {
  const { data: tables = [] } = useQuery('series.tables', {});
  return (
    <Box role="list" aria-label="Outros dados" sx={{ px: 1.25 }}>
      {tables.map(({ id, last, isCurrent }) => (
        <Stack
          key={id}
          role="listitem"
          direction="row"
          sx={{ justifyContent: 'space-between', gap: 1, py: 0.4 }}
        >
          <Typography variant="caption" noWrap title={describeSeries(id).name}>
            {describeSeries(id).name}
          </Typography>
          <Typography variant="caption" color={isCurrent ? 'textSecondary' : 'warning'} sx={{ flex: 'none' }}>
            {last === undefined ? 'Sem dados' : isCurrent ? 'Em dia' : `Até ${formatDate(last)}`}
          </Typography>
        </Stack>
      ))}
    </Box>
  );
}
